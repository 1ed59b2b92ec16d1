// The smallest real app: enough to show that an install works.
const assert = require('node:assert/strict')
const {fixture} = require('./app')

const SMOKE_DEPENDENCIES = {
  '@testing-library/react': '16.3.3',
  jsdom: '26.1.0',
  react: '19.3.1',
  'react-dom': '19.3.1',
}

/** Plug'n'Play needs its commands run through Yarn. */
function assertAnswers(app, manager = 'npm') {
  const [node, exec] = {
    npm: ['node', 'npx'],
    pnpm: ['node', 'pnpm exec'],
    yarn: ['yarn node', 'yarn run'],
    bun: ['node', 'bun run'],
  }[manager]
  const {output} = app.copy(fixture('smoke')).run(`${node} --test-reporter=tap smoke.test.cjs`)
  assert.match(output, /^# pass 2$/m)
  assert.doesNotMatch(output, /could not load|\bact\(/)
  assert.match(app.run(`${exec} ferret-dom doctor`).stdout, /One copy of ferret-dom answers/)
}

module.exports = {SMOKE_DEPENDENCIES, assertAnswers}
