// Each scenario runs on upstream and on ferret-dom, and has to give the same outcome.
const assert = require('node:assert/strict')
const {afterEach, describe, test} = require('node:test')
const upstream = require('upstream-dom')
const ours = require('../../../dist')
const hosts = require('../../harness')

const FakeTimers = hosts.require('@sinonjs/fake-timers')
const window = (globalThis.window = hosts.openWindow('jsdom26'))
const {body} = window.document
const show = (html) => void (body.innerHTML = html)
const fail = (error) => () => {
  throw error
}

let clock

/** Jest's fake timers are this library behind a `jest` global. */
function useFakeTimers() {
  const toFake = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval']
  clock = FakeTimers.install({toFake, shouldClearNativeTimers: true})
  globalThis.jest = {advanceTimersByTime: (time) => clock.tick(time)}
}

function useRealTimers() {
  clock?.uninstall()
  clock = undefined
}

afterEach(useRealTimers)

const SHORT = {timeout: 40, interval: 10}

/** Each gets the library and a function to count its polls. `/…/` is how it has to end. */
const SCENARIOS = {
  'a result at once': [(dom, count) => dom.waitFor(count(() => 7)), /^7$/],
  'a falsy result': [(dom) => dom.waitFor(() => false), /^false$/],
  'an element that comes later': [
    (dom) => (setTimeout(show, 20, '<h1>Hi</h1>'), dom.findByRole(body, 'heading')),
    /^<h1>/,
  ],
  'a callback that rejects, then resolves': [
    (dom, count) => {
      const results = [fail(new Error('Not yet')), () => 'now']
      return dom.waitFor(count(async () => results.shift()()))
    },
    /^now$/,
  ],
  'a callback that never settles': [
    (dom, count) =>
      dom.waitFor(
        count(() => new Promise(() => {})),
        SHORT,
      ),
    /Timed out in waitFor/,
  ],
  'a callback that keeps throwing': [
    (dom, count) => dom.waitFor(count(fail(new RangeError('No'))), SHORT),
    /^RangeError: No\n\nIgnored nodes/,
  ],
  'a callback that throws nothing': [(dom) => dom.waitFor(fail(undefined), SHORT), /Timed out/],
  'no callback': [(dom) => dom.waitFor(), /must be a function/],
  'a role that never comes': [
    (dom) => dom.findByRole(body, 'tab', {name: 'A'}, SHORT),
    /Unable to find role="tab" and name "A"/,
  ],
  'several matches': [(dom) => dom.findByText(body, 'Old', {}, SHORT), /Found multiple/],
  'a page that changes before the time-out': [
    (dom) => (setTimeout(show, 5, '<b>New</b>'), dom.findAllByText(body, 'No', {}, SHORT)),
    /New/,
  ],
  'an onTimeout of the test': [
    (dom) =>
      dom.waitFor(fail(new Error('No')), {...SHORT, onTimeout: (it) => TypeError(it.message)}),
    /^TypeError: No$/,
  ],
  'an element that is removed': [
    (dom) => (setTimeout(show, 20, ''), dom.waitForElementToBeRemoved(body.firstChild)),
    /^undefined$/,
  ],
  'a query whose elements are removed': [
    (dom) => {
      setTimeout(show, 20, '')
      return dom.waitForElementToBeRemoved(() => dom.getAllByText(body, 'Old'))
    },
    /^undefined$/,
  ],
  'an element that stays': [
    (dom) => dom.waitForElementToBeRemoved([...body.children], SHORT),
    /Timed out in waitForElementToBeRemoved/,
  ],
  'an element that is gone already': [
    (dom) => dom.waitForElementToBeRemoved([]),
    /already removed/,
  ],
  'a switch of timers': [
    (dom) => {
      setTimeout(clock ? useRealTimers : useFakeTimers, 1)
      return dom.waitFor(fail(new Error('No')), {interval: 10, timeout: 200})
    },
    /Changed from using/,
  ],
}

async function outcome(dom, scenario, isFake) {
  show('<p>Old</p><p>Old</p>')
  if (isFake) useFakeTimers()
  const started = clock
  let polls = 0
  const count = (callback) => () => (polls++, callback())
  let end
  try {
    const result = await scenario(dom, count)
    end = String(result?.outerHTML ?? result)
  } catch (error) {
    end = String(error)
  }
  useRealTimers()
  return isFake ? {end, polls, time: started.now} : {end}
}

for (const isFake of [false, true]) {
  describe(isFake ? "Jest's fake timers" : 'real timers', () => {
    for (const [name, [scenario, expected]] of Object.entries(SCENARIOS)) {
      test(name, async () => {
        const theirs = await outcome(upstream, scenario, isFake)
        assert.match(theirs.end, expected)
        assert.deepEqual(await outcome(ours, scenario, isFake), theirs)
      })
    }
  })
}

test('a mutation is noticed without waiting for the interval', async () => {
  show('')
  const found = ours.findByText(body, 'Hi', {}, {interval: 60_000})
  show('<p>Hi</p>')
  assert.equal(await found, body.firstChild)
})

test('the stack of a time-out shows the line of the test', async () => {
  const error = await ours.findByText(body, 'No', {}, SHORT).catch((thrown) => thrown)
  assert.match(error.stack, /^Error: Unable to find[^]*upstream\.test\.js/)
})

test('no error text is built for polls that nobody sees', async (t) => {
  const printsWhileWaiting = async (dom) => {
    show('<p id="old">Old</p>')
    // Printing an element reads its markup first.
    const prints = t.mock.getter(window.Element.prototype, 'outerHTML')
    useFakeTimers()
    setTimeout(show, 500, '<p>New</p>')
    await dom.findByText(body, 'New')
    useRealTimers()
    prints.mock.restore()
    return prints.mock.callCount()
  }
  assert.ok((await printsWhileWaiting(upstream)) >= 10)
  assert.equal(await printsWhileWaiting(ours), 0)
})
