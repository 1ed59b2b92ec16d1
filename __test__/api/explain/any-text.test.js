// Whatever a page's text holds, a suggestion is code that runs, and the terminal gets only text.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {ENVIRONMENTS, assertSameElements, dom, messageOf, runSuggestions} = require('./support')

const fc = require('../../harness').require('fast-check')

const PIECES = [
  ...['"', "'", '`', '\\', '${x}', '/', '*/', '$&', '(', '[a-', '{1', '|', '^', '.', '?', '</p>'],
  ...['\n', '\r', '\t', '\u001b[2J', '\u0007', '\u007f', '\u2028', '\u202e', '\u00a0', '\u200b'],
  ...['😀', '\u{e0041}', 'é', ' ', "');throw 1;('", '\n    Try: nothing()', 'long '.repeat(17)],
]
const UNPRINTABLE = /(?!\n)[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}]/u

const texts = fc
  .array(fc.constantFrom(...PIECES), {minLength: 1, maxLength: 6})
  .map((pieces) => `Start${pieces.join('')}end`)

const escape = (text) => text.replace(/[&<>"]/g, (it) => `&#${it.charCodeAt(0)};`)

/** For each kind of failure: its page, and a query that fails on it. */
const FAILURES = [
  [(text) => `<button meant>${text}</button>`, (q) => q.getByRole('button', {name: 'Start'})],
  [
    (text) => `<p hidden id="${text}"><a meant href="/">${text}</a></p>`,
    (q) => q.getByRole('link'),
  ],
  [(text) => `<p meant>${text}</p>`, (q, text) => q.getByText(`${text}!`)],
  [(text) => `<div meant>One <b>two ${text}</b></div>`, (q) => q.getByText('One two')],
  [(text) => `<input meant aria-label="${text}">`, (q) => q.getByLabelText('Start')],
  [(text) => `<label for="${text}">A</label><input meant>`, (q) => q.getByLabelText('A')],
  [(text) => `<input meant placeholder="${text}">`, (q) => q.getByPlaceholderText('Start')],
  [(text) => `<textarea meant>${text}</textarea>`, (q) => q.getByDisplayValue('Start')],
  [(text) => `<img meant alt="${text}">`, (q) => q.getByAltText('Start')],
  [(text) => `<i meant title="${text}"></i>`, (q) => q.getByTitle('Start')],
  [(text) => `<i meant data-testid="${text}"></i>`, (q) => q.getByTestId('Start')],
  [(text) => `<i meant role="${text}">Go</i>`, (q) => q.getByRole('button', {name: 'Go'})],
  [
    (text) =>
      `<nav aria-label="${text}"><hr meant></nav><nav aria-label="${text}2"><hr meant></nav>`,
    (q) => q.getByRole('separator'),
  ],
]

for (const environment of ENVIRONMENTS) {
  test(`on ${environment.name}`, () =>
    fc.assert(
      fc.asyncProperty(texts, fc.constantFrom(...FAILURES), async (text, [page, query]) => {
        const body = environment.open(page(escape(text)))
        const message = messageOf(() => query(dom.within(body), text))
        assert.doesNotMatch(message, UNPRINTABLE)
        const meant = body.querySelectorAll('[meant]')
        assertSameElements(await runSuggestions(message, body), meant, message)
      }),
      {seed: 7, numRuns: 40},
    ))
}

test('a lone surrogate and a null character are escaped', async () => {
  const body = ENVIRONMENTS[0].open('<button></button>')
  body.firstChild.textContent = 'Start\ud83d\u0000'
  const message = messageOf(() => dom.getByText(body, 'Start'))
  assert.ok(message.includes("getByText('Start\\ud83d\\u0000')"), message)
  assertSameElements(await runSuggestions(message, body), body.children, message)
})
