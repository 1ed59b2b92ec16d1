// The matchers and their types in real Jest and Vitest.
const assert = require('node:assert/strict')
const path = require('node:path')
const {test} = require('node:test')
const {runTests} = require('../../install/support/runners')

/** Each way of getting `expect`, with the types that jest-dom has for it. */
const IMPORTS = {
  'globals.cts': "/// <reference types='jest' />\nimport '@testing-library/jest-dom'",
  'jest.cts':
    "import {expect} from '@jest/globals'\nimport '@testing-library/jest-dom/jest-globals'",
  'vitest.mts': "import {expect} from 'vitest'\nimport '@testing-library/jest-dom/vitest'",
}

module.exports = (app) => {
  app.copy(path.join(__dirname, 'fixtures'), 'matchers')

  for (const command of ['npx jest --roots matchers', 'npx vitest run --dir matchers']) {
    test(`the matchers work under ${command}`, () => assert.equal(runTests(app, command).length, 2))
  }

  test("the matchers are typed for each expect, beside jest-dom's", () => {
    for (const [file, imports] of Object.entries(IMPORTS)) {
      app.write({[`matchers/${file}`]: `${imports}\n${app.read('matchers/uses.ts')}`})
    }
    const compilerOptions = {
      module: 'node16',
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      types: [],
    }
    app.write({'matchers/tsconfig.json': {compilerOptions, files: Object.keys(IMPORTS)}})
    app.run(`node "${require.resolve('typescript/bin/tsc')}" -p matchers`)
  })
}
