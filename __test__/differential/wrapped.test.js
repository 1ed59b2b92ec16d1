// Selectors that are one `:where()` or `:is()`, and variables. The engine settles these on some
// hosts, and the random scripts seldom write one that hides anything.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const upstream = require('upstream-dom')
const ferret = require('../..')
const hosts = require('../harness')
const {describeEachHost} = require('../harness/each-host')

const fc = hosts.require('fast-check')

const oneOf = (text) => fc.constantFrom(...text.split('|'))
const joined = (...parts) => fc.tuple(...parts).map((texts) => texts.join(''))
const some = (part, minLength, maxLength) =>
  fc.array(part, {minLength, maxLength}).map((texts) => texts.join(''))

const compound = oneOf('*|div|span|.a|.b|.a.b|div.a|:first-child|:last-child|.b:last-child')
const combinator = oneOf(' | > |>| + | ~ ')
const negation = joined(fc.oneof(combinator, oneOf('')), oneOf(':not('), compound, oneOf(')'))
const anyForm = joined(
  oneOf(':where(|:is('),
  compound,
  some(joined(combinator, compound), 0, 2),
  some(negation, 0, 1),
  oneOf(')'),
)
const tailwindsForm = joined(oneOf(':where(.a|:where(.b'), oneOf(' > :not(:last-child))'))
const selector = fc.oneof(anyForm, anyForm, tailwindsForm)
const declaration = oneOf(
  'display: none|display: none|display: block|visibility: hidden|visibility: visible|' +
    'display: var(--d)|display: var(--missing, none)|visibility: var(--v)',
)
const sheet = some(joined(selector, oneOf('{'), declaration, oneOf('}')), 1, 3)

const around = (content) =>
  fc
    .tuple(oneOf('div|span|section'), oneOf('|a|b|a b'), content)
    .map(([tag, names, inner]) => `<${tag} role="note" class="${names}">${inner}</${tag}>`)
const page = some(around(some(around(some(around(oneOf('')), 0, 2)), 1, 3)), 1, 2)

/** Before and after a move, with the host's caches left as a test would have them. */
function shownBy(library, host, css, html) {
  const window = hosts.openWindow(host, html)
  const {head, body} = window.document
  head.innerHTML = `<style>body {--d: none; --v: hidden} ${css}</style>`
  const all = [...body.querySelectorAll('*')]
  const shown = () => library.queryAllByRole(body, 'note').map((element) => all.indexOf(element))
  const before = shown()
  all[0].append(all[1])
  const after = shown()
  return hosts.closeWindow(window).then(() => [before, after])
}

describeEachHost((host) => {
  test('wrapped selectors and variables hide what they do for upstream', async () => {
    const agrees = fc.asyncProperty(sheet, page, async (css, html) => {
      const expected = await shownBy(upstream, host, css, html)
      assert.deepEqual(await shownBy(ferret, host, css, html), expected)
    })
    await fc.assert(agrees, {seed: 1, numRuns: 40})
  })
})
