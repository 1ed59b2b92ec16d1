// What keeps upstream's or the host's answers when browser semantics are asked for.
const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {test} = require('node:test')

/** jsdom 26 lets the last rule win, so it shows the button and a browser does not. */
const SCRIPT = `
  globalThis.window = require('../../harness').openWindow(
    'jsdom26',
    '<style>p .a { display: none } .a { display: block }</style><p><button class="a"></button>',
  )
  globalThis.document = window.document
  require('../../../dist/setup')
  const {configure, screen} = require('../../../dist')
  configure({semantics: 'browser'})
  configure({asyncUtilTimeout: 500})
  const {display} = window.getComputedStyle(document.querySelector('button'))
  console.log(screen.queryAllByRole('button').length, display)`

function run(mode) {
  const options = {cwd: __dirname, encoding: 'utf8', env: {...process.env, FERRET_DOM: mode}}
  const {stdout, stderr} = spawnSync(process.execPath, ['-e', SCRIPT], options)
  return {stdout, stderr}
}

test("the setup file gives the host's styles, and verify mode does not object", () => {
  assert.deepEqual(run('verify'), {stdout: '0 block\n', stderr: ''})
})

test('where upstream answers, configure warns once', () => {
  assert.deepEqual(run('js'), {
    stdout: '1 block\n',
    stderr: "semantics: 'browser' needs the native engine. Queries give upstream's answers.\n",
  })
})
