const path = require('node:path')
const {DOM, manifest} = require('../../install/support/app')

/** A project inside an installed app, with fixtures/compared as its suite. */
function comparedIn(app, folder, scripts) {
  app.copy(path.join(__dirname, 'fixtures', 'compared'), folder)
  const env = {PATH: app.path('node_modules/.bin') + path.delimiter + app.env.PATH}
  return app.with({folder, env}).write({'package.json': manifest({[DOM]: '*'}, {scripts})})
}

/** What `compare --json` says of fixtures/compared, in any runner. */
const DIFFERENCES = [
  ['broken.test.js', null, 'passed', 'failed', 'modules,styles,idle,tiering'],
  ['differs.test.js', '\x1b[2Jfails on ours', 'passed', 'failed', 'styles,modules,idle,tiering'],
]

const differencesIn = ({differences}) =>
  differences.map(({file, test, upstream, ferretDom, tryTurningOff}) => [
    file,
    test,
    ...[upstream, ferretDom, tryTurningOff].map(String),
  ])

module.exports = {DIFFERENCES, comparedIn, differencesIn}
