const assert = require('node:assert/strict')
const fs = require('node:fs')
const path = require('node:path')
const {test} = require('node:test')
const dom = require('ferret-dom')
const upstream = require('upstream-dom')
const {openWindow} = require('../../harness')
const {inChildProcess} = require('./support')

const ADDED = [
  'ariaSnapshot',
  'computeAccessibleDescription',
  'computeAccessibleName',
  'computeRole',
  'engine',
]

const shape = (module) =>
  Object.fromEntries(Object.entries(module).map(([name, value]) => [name, typeof value]))

const expectedShape = {
  ...shape(upstream),
  ...Object.fromEntries(ADDED.map((name) => [name, 'function'])),
}

test("exports upstream's 78 names, the five new ones, and nothing else", () => {
  assert.equal(Object.keys(upstream).length, 78)
  assert.deepEqual(shape(dom), expectedShape)
  assert.deepEqual(shape(dom.queries), shape(upstream.queries))
  assert.deepEqual(shape(dom.queryHelpers), shape(upstream.queryHelpers))
  assert.deepEqual(shape(dom.screen), {...shape(upstream.screen), logTree: 'function'})
})

test('the browser entry and FERRET_DOM=js have the same names', () => {
  assert.deepEqual(shape(require('ferret-dom/dist/browser')), expectedShape)
  const {result} = inChildProcess(() => Object.keys(require('ferret-dom')), {
    env: {FERRET_DOM: 'js'},
  })
  assert.deepEqual(result.sort(), Object.keys(expectedShape).sort())
})

test('require and import share one state', async () => {
  const {default: whole, ...named} = await import('ferret-dom')
  assert.equal(whole, dom)
  assert.deepEqual(named, {...dom})

  const {body} = openWindow('jsdom26', '<p data-qa="a"></p>').document
  dom.configure({testIdAttribute: 'data-qa'})
  assert.equal(named.getByTestId(body, 'a'), body.firstChild)
  dom.configure({testIdAttribute: 'data-testid'})
})

test('/jest exports only accelerate, and the preset only names the runtime', async () => {
  const {accelerate, ...others} = require('ferret-dom/jest')
  assert.deepEqual(others, {})
  assert.deepEqual({...(await import('ferret-dom/jest'))}, {accelerate})
  const runtime = require.resolve('ferret-dom/jest-runtime')
  assert.deepEqual(require('ferret-dom/jest-preset'), {runtime})
})

test('an export can be spied on', (t) => {
  t.mock.method(dom, 'waitFor', () => 'spied')
  assert.equal(require('ferret-dom').waitFor(), 'spied')
})

const upstreamDist = path.dirname(require.resolve('upstream-dom'))
const upstreamFiles = fs
  .readdirSync(upstreamDist, {recursive: true})
  .map((file) => file.replaceAll(path.sep, '/'))
  .filter((file) => file.endsWith('.js'))

test("each of upstream's dist paths resolves, with and without .js", () => {
  for (const file of upstreamFiles) {
    const request = `ferret-dom/dist/${file}`
    assert.equal(require.resolve(request.replace(/\.js$/, '')), require.resolve(request))
  }
  assert.equal(require('ferret-dom/dist/queries').getByRole, dom.getByRole)
})

test("each of upstream's modules has its names here, bound to our engine", async () => {
  for (const file of upstreamFiles.filter((file) => !/^(@|index)/.test(file))) {
    const ours = require(`ferret-dom/dist/${file}`)
    assert.deepEqual(shape(ours), shape(require(`upstream-dom/dist/${file}`)), file)
    const imported = await import(`ferret-dom/dist/${file}`)
    for (const name of Object.keys(ours).filter((name) => name in dom)) {
      assert.equal(ours[name], dom[name], `${name} in ${file}`)
      assert.equal(imported[name], dom[name], `${name} imported from ${file}`)
    }
  }
})

test('with FERRET_DOM=js the dist paths are bound to upstream', () => {
  const {result} = inChildProcess(
    () => require('ferret-dom/dist/role-helpers').getRoles === require('upstream-dom').getRoles,
    {env: {FERRET_DOM: 'js'}},
  )
  assert.equal(result, true)
})
