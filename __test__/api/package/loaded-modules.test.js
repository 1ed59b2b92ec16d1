const assert = require('node:assert/strict')
const {test} = require('node:test')
const {inChildProcess} = require('./support')

const QUERY_CODE =
  /node_modules\/(aria-query|dom-accessibility-api|upstream-dom\/dist\/(index|queries|query-helpers|role-helpers|label-helpers|suggestions|screen|wait-for|get-queries-for-element|@))/

/** Passes and fails every kind of query, and returns the files that were loaded. */
async function exercise(openWindow) {
  const assert = require('node:assert/strict')
  globalThis.document = openWindow(
    'jsdom26',
    `<label>x<input value="x" placeholder="x" title="x" data-testid="x"></label><img alt="x">
     <button>Save</button>`,
  ).document
  const dom = require('ferret-dom')
  const {screen} = dom
  for (const path of ['role-helpers', 'label-helpers', 'suggestions', 'queries/all-utils']) {
    require(`ferret-dom/dist/${path}`)
  }

  const failure = {name: 'TestingLibraryElementError'}
  for (const kind of 'Text LabelText PlaceholderText AltText Title DisplayValue TestId'.split(
    ' ',
  )) {
    screen[`getBy${kind}`]('x')
    assert.throws(() => screen[`getBy${kind}`]('absent'), failure)
  }
  const button = screen.getByRole('button', {name: 'Save'})
  assert.throws(() => screen.getByRole('button', {name: 'absent'}), /Name "Save"/)
  assert.throws(() => screen.getByText('Save', {suggest: true}), /A better query is available/)
  await assert.rejects(screen.findByRole('dialog', {}, {timeout: 1}), failure)
  assert.deepEqual(dom.getRoles(document.body).button, [button])
  assert.equal(dom.isInaccessible(button), false)
  return Object.keys(require.cache).map((file) => file.replaceAll('\\', '/'))
}

function loadedQueryCode(mode) {
  const {result, stderr} = inChildProcess(exercise, {env: {FERRET_DOM: mode}})
  assert.ok(result, stderr)
  return result.filter((file) => QUERY_CODE.test(file))
}

test("upstream's query code, aria-query and dom-accessibility-api are never loaded", () => {
  assert.deepEqual(loadedQueryCode('native'), [])
})

test('the same check finds all three when upstream answers', () => {
  const loaded = loadedQueryCode('js').join('\n')
  for (const name of ['queries/role.js', 'aria-query', 'dom-accessibility-api']) {
    assert.ok(loaded.includes(name), name)
  }
})
