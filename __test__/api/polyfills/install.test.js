// What importing the polyfills does and leaves alone, and where they depart from a browser.
const assert = require('node:assert/strict')
const {execFileSync} = require('node:child_process')
const path = require('node:path')
const {mock, test} = require('node:test')
const hosts = require('../../harness')
const {describeEachHost} = require('../../harness/each-host')
const {open} = require('../edge-cases/support')
const {importPolyfills, nextTask, userEvent} = require('./support')

const PAGE = `<button id=t popovertarget=p></button><p id=p popover></p>
  <dialog id=d><button id=a></button><button id=b></button></dialog><button id=last></button>`

const $ = (id) => document.getElementById(id)

function run(code, {env, flags = []} = {}) {
  const options = {
    cwd: path.join(__dirname, '../../..'),
    env: {...process.env, ...env},
    encoding: 'utf8',
  }
  return execFileSync(process.execPath, [...flags, '-e', code], options).trim()
}

test('without a DOM, each form of the import loads nothing more and adds no global', () => {
  const code = `
    const before = Object.getOwnPropertyNames(globalThis).length
    const require = (await import('node:module')).createRequire(process.cwd() + '/')
    await import('ferret-dom/polyfills')
    require('ferret-dom/polyfills')
    require('./polyfills.js')
    console.log(Object.getOwnPropertyNames(globalThis).length - before, Object.keys(require.cache).length)`
  assert.equal(run(code, {flags: ['--input-type=module']}), '0 2')
})

test('under FERRET_DOM=js they work without the engine', () => {
  const code = `
    globalThis.window = require('./__test__/harness').openWindow('jsdom26', '<p popover role=note></p>')
    require('ferret-dom/polyfills')
    const {engine, queryAllByRole} = require('ferret-dom')
    const count = () => queryAllByRole(window.document.body, 'note').length
    const closed = count()
    window.document.querySelector('p').showPopover()
    console.log(engine(), closed, count(), require.resolve('./dist/core') in require.cache)`
  assert.equal(run(code, {env: {FERRET_DOM: 'js'}}), 'js 0 1 false')
})

test("a host's own members and a test's mocks stay", () => {
  const window = open('jsdom26', PAGE)
  window.HTMLElement.prototype.showPopover = () => 'own'
  const showModal = (window.HTMLDialogElement.prototype.showModal = mock.fn())
  const ariaLabel = () => Object.getOwnPropertyDescriptor(window.Element.prototype, 'ariaLabel').get
  const before = [ariaLabel(), window.getComputedStyle]
  importPolyfills()
  assert.deepEqual([ariaLabel(), window.getComputedStyle], before)
  assert.equal($('d').showModal, showModal)
  assert.equal($('p').showPopover(), 'own')
  assert.equal('hidePopover' in $('p'), false)
  assert.equal(typeof $('d').close, 'function')
})

test('a later window of happy-dom, which shares the members, uses its own timers', async () => {
  const first = open('happy-dom', PAGE)
  importPolyfills()
  await hosts.closeWindow(first)
  open('happy-dom', PAGE)
  const onClose = mock.fn()
  $('d').addEventListener('close', onClose)
  $('d').show()
  $('d').close()
  await nextTask()
  await nextTask()
  assert.equal(onClose.mock.callCount(), 1)
})

describeEachHost((host) => {
  test('a second import changes nothing', () => {
    const window = open(host, PAGE)
    importPolyfills()
    const {getComputedStyle} = window
    $('d').showModal()
    importPolyfills()
    assert.equal(window.getComputedStyle, getComputedStyle)
    assert.equal($('d').matches(':modal'), true)
    $('t').click()
    assert.equal($('p').matches(':popover-open'), true)
  })

  test('the markup shows only what a browser would show', () => {
    open(host, PAGE)
    importPolyfills()
    const before = document.documentElement.outerHTML
    $('d').showModal()
    $('p').showPopover()
    assert.equal(document.documentElement.outerHTML.replace(' open=""', ''), before)
    $('p').hidePopover()
    assert.equal(document.adoptedStyleSheets?.length ?? 0, 0)
  })

  test('focus in a popover or on a dialog outlasts the next frames', async () => {
    const window = open(host, '<p id=p popover><input id=i autofocus></p><dialog id=d></dialog>')
    importPolyfills()
    const focusedLater = async () => {
      // jsdom 31 checks the focused element on a timer.
      await new Promise((resolve) => window.setTimeout(resolve, 100))
      return document.activeElement.id
    }
    $('p').showPopover()
    document.body.prepend(document.createElement('hr'))
    assert.equal(await focusedLater(), 'i')
    $('d').showModal()
    assert.equal(await focusedLater(), 'd')
  })

  test('Tab passes through the body and comes back to the modal', async () => {
    open(host, PAGE)
    importPolyfills()
    const user = userEvent.setup({document})
    $('d').showModal()
    const visited = []
    for (const shift of [false, false, false, true, true]) {
      await user.tab({shift})
      visited.push(document.activeElement.id)
    }
    assert.deepEqual(visited, ['b', '', 'a', '', 'b'])
  })

  test('Escape closes one thing at a time, even with no user action between', async () => {
    open(host, PAGE)
    importPolyfills()
    $('d').showModal()
    $('p').showPopover()
    await userEvent.setup({document}).keyboard('{Escape}')
    assert.deepEqual([$('p').matches(':popover-open'), $('d').open], [false, true])
  })

  test('under fake timers, close fires once, on whichever clock comes first', async () => {
    const window = open(host, PAGE)
    importPolyfills()
    const fakeTimers = hosts.require('@sinonjs/fake-timers').withGlobal(window)
    const clock = fakeTimers.install({toFake: ['setTimeout', 'clearTimeout']})
    const onClose = mock.fn()
    $('d').addEventListener('close', onClose)
    const counts = []
    for (const waits of [
      [() => clock.tick(0), nextTask],
      [nextTask, () => clock.tick(0)],
    ]) {
      $('d').show()
      $('d').close()
      for (const wait of waits) {
        await wait()
        counts.push(onClose.mock.callCount())
      }
    }
    clock.uninstall()
    assert.deepEqual(counts, [1, 1, 2, 2])
  })
}, hosts.everyVersion)
