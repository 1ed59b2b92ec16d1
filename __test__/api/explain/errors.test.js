// When a query explains itself, and what becomes of the error.
const assert = require('node:assert/strict')
const {afterEach, test} = require('node:test')
const upstream = require('upstream-dom')
const hosts = require('../../harness')
const {ENVIRONMENTS, assertSameElements, dom, messageOf, runSuggestions} = require('./support')

const window = (globalThis.window = hosts.openWindow('jsdom26'))
const {body} = window.document
const {getElementError} = dom.getConfig()

afterEach(() =>
  dom.configure({
    explain: undefined,
    semantics: undefined,
    throwSuggestions: false,
    getElementError,
  }),
)

function open(html, config = {explain: true}) {
  dom.configure(config)
  body.innerHTML = html
  return dom.within(body)
}

const failureOf = (promise) => promise.then(assert.fail, (error) => error)
const SHORT_WAIT = {timeout: 30, interval: 5}

test('the message is whole: the first sentence is upstream’s, and there is no markup', () => {
  const {getByRole} = open('<main><button>Pay&nbsp;now</button></main>')
  assert.equal(
    messageOf(() => getByRole('button', {name: 'Pay now'})),
    `Unable to find an accessible element with the role "button" and name "Pay now"

  <button>Pay now</button>
    Its name differs only by U+00A0 (no-break space):
      wanted 'Pay now'
      actual 'Pay\\u00a0now'
    Try: getByRole('button', {name: 'Pay\\u00a0now'})`,
  )
})

for (const [config, explains] of [
  [{}, false],
  [{explain: true}, true],
  [{semantics: 'browser'}, true],
  [{semantics: 'browser', explain: false}, false],
]) {
  test(`with ${JSON.stringify(config)} the message is ${explains ? 'ours' : 'upstream’s'}`, () => {
    open('<p>Hi</p><p>Hi</p>', config)
    for (const text of ['hi', 'Hi']) {
      const [ours, theirs] = [dom, upstream].map((it) => messageOf(() => it.getByText(body, text)))
      if (explains) assert.match(ours, /Try: /)
      else assert.equal(ours, theirs)
    }
  })
}

test('a custom query keeps its own message', () => {
  open('<p>Hi</p>')
  const [, , get] = dom.buildQueries(
    () => [],
    String,
    () => 'None',
  )
  assert.match(
    messageOf(() => get(body)),
    /^None\n\nIgnored nodes/,
  )
})

test('a suggestion is in the variant of the query', async () => {
  const queries = open(`<nav><a href="/">Go</a></nav><main><a href="/">Go</a></main>
    <i title="t"></i><i title="t"></i>`)
  const all = messageOf(() => queries.getAllByText('go'))
  assert.match(all, /Try: getAllByText\('Go'\)/)
  for (const [find, tag, expected] of [
    [
      () => queries.findByRole('link', {}, SHORT_WAIT),
      'a',
      "await within(await findByRole('main'))",
    ],
    [() => queries.findByTitle('t', {}, SHORT_WAIT), 'i', "(await findAllByTitle('t'))[1]"],
  ]) {
    const {message} = await failureOf(find())
    assert.ok(message.includes(expected), message)
    assertSameElements(await runSuggestions(message, body), body.querySelectorAll(tag), message)
  }
})

test('a suggestion works with throwSuggestions', async () => {
  const {getByText} = open('<button>Save</button>', {explain: true, throwSuggestions: true})
  const message = messageOf(() => getByText('save'))
  assertSameElements(await runSuggestions(message, body), body.children, message)
})

test('a match outside the container, or the container itself, is pointed out', async () => {
  for (const environment of ENVIRONMENTS) {
    const page = environment.open('<main><p>Hi</p></main><div role="dialog">Sure?</div>')
    const [main, dialog] = page.children
    for (const [container, reason] of [
      [main, /it is outside the container/],
      [dialog, /it is the container/],
    ]) {
      const message = messageOf(() => dom.getByRole(container, 'dialog'))
      assert.match(message, reason)
      assertSameElements(await runSuggestions(message, container), [dialog], message)
    }
  }
})

test('a document, a fragment, a shadow root and a detached element explain too', () => {
  open('<button>Save</button><div></div>')
  const shadow = body.lastChild.attachShadow({mode: 'open'})
  const template = window.document.createElement('template')
  const detached = window.document.createElement('div')
  for (const holder of [shadow, template, detached]) holder.innerHTML = '<button>Save</button>'
  for (const container of [window.document, shadow, template.content, detached]) {
    assert.match(
      messageOf(() => dom.getByText(container, 'save')),
      /Try: getByText\('Save'\)/,
    )
  }
})

test('polls explain nothing, and the time-out explains once and adds no markup', async () => {
  const {getByText} = open('<p>Hi</p>')
  let calls = 0
  const matcher = () => void calls++
  dom.queryByText(body, matcher)
  const callsPerQuery = calls
  calls = 0
  const direct = messageOf(() => getByText(matcher))
  const callsToExplain = calls - callsPerQuery
  assert.ok(callsToExplain > 0)

  let polls = (calls = 0)
  const error = await failureOf(dom.waitFor(() => (polls++, getByText(matcher)), SHORT_WAIT))
  assert.equal(error.message, direct)
  assert.ok(error.stack.includes(direct))
  assert.equal(calls, polls * callsPerQuery + callsToExplain)
})

test('a configured getElementError gets the explanation, but not for each poll', async () => {
  const given = []
  const {getByText, findByText} = open('<p>Hi</p>', {
    explain: true,
    getElementError: (message) => new RangeError(`[${given[given.push(message) - 1]}]`),
  })
  assert.throws(() => getByText('hi'), /^RangeError: \[Unable[^]*Try: getByText\('Hi'\)\]$/)
  given.length = 0
  const error = await failureOf(findByText('hi', {}, SHORT_WAIT))
  assert.match(String(error), /^RangeError: \[Unable[^]*Try: await findByText\('Hi'\)\]$/)
  assert.equal(given.filter((message) => message.includes('Try:')).length, 1)
})

test('a matcher that throws while explaining does not hide the failure', () => {
  const {getByText} = open('<p>Hi</p><b>Ho</b>')
  const matcher = (_, element) => element.closest('p').id === 'x'
  assert.match(
    messageOf(() => getByText(matcher, {selector: 'p'})),
    /^Unable to find an element with the text[^]*No explanation could be made: TypeError/,
  )
})

test('the message stays a few lines on a large page with long texts', () => {
  const row = (index) => `<li><button title="${'x'.repeat(500)}">Row ${index}</button></li>`
  const rows = Array.from({length: 500}, (_, index) => row(index)).join('')
  const queries = open(`<ul>${rows}</ul><p>${'long '.repeat(20_000)}</p>`)
  for (const query of [
    () => queries.getByRole('button'),
    () => queries.getByRole('button', {name: 'Row'}),
    () => queries.getByTitle(/x/),
    () => queries.getByText('long '.repeat(19_999)),
  ]) {
    const message = messageOf(query)
    assert.match(message, /Try: /)
    assert.ok(message.length < 1500, message)
  }
})
