const assert = require('node:assert/strict')
const {test} = require('node:test')
const {parseHTML, within} = require('../../../dist/html')

const attributes = (count, prefix = 'a') =>
  Array.from({length: count}, (_, index) => prefix + index).join(' ')

/** `html` and `body` are the first two levels. */
const nested = (levels, tag = 'div') => `${`<${tag}>`.repeat(levels - 3)}<button>Deep</button>`

test('nesting is limited to 4,096 levels', () => {
  assert.ok(parseHTML(nested(4096)).getByText('Deep'))
  assert.throws(() => parseHTML(`\n${nested(4097)}`), /line 2: .*limit of 4096 levels \(maxDepth\)/)
  assert.ok(parseHTML(nested(4097), {maxDepth: Infinity}).getByText('Deep'))
  for (const unit of ['<div>', '<b>', '<template>', '<svg>', '<table><td>', '<a><div></a><div>']) {
    assert.throws(() => parseHTML(unit.repeat(1e6), {maxDepth: 500}), /500 levels/, unit)
  }
})

test('a tag is limited to 4,096 attributes', () => {
  const count = (html, options) => parseHTML(html, options).body.attributes.length
  assert.equal(count(`<body ${attributes(4096)}>`), 4096)
  assert.equal(count(`<body ${attributes(4097)}>`, {maxAttributes: 5000}), 4097)
  const tooMany = [
    `<p ${attributes(4097)}>`,
    `<p ${attributes(1e6)}`,
    `<body ${attributes(4000)}><body ${attributes(97, 'b')}>`,
  ]
  for (const html of tooMany) assert.throws(() => count(html), /4096 attributes \(maxAttributes\)/)
})

test('a page is limited to 131,072 different long names', () => {
  const page = (count) => Array.from({length: count}, (_, at) => `<br data-at-${at}>`).join('')
  assert.throws(() => parseHTML(page(2 ** 17 + 1)), /131072 different names.*\(maxAttributes\)/)
  assert.ok(parseHTML(page(2 ** 17 + 1), {maxAttributes: 4097}))
})

test('a page is limited to 64 MiB', () => {
  assert.throws(() => parseHTML(Buffer.alloc(2 ** 26 + 1, ' ')), /67108864 bytes \(maxBytes\)/)
  assert.equal(parseHTML('éé', {maxBytes: 4}).body.textContent, 'éé')
  assert.throws(() => parseHTML('ééa', {maxBytes: 4}), /limit of 4 bytes/)
  assert.throws(() => parseHTML('abcdef', {maxBytes: 4}), /limit of 4 bytes/)
})

test('a small page cannot grow without bound by reopening tags', () => {
  const unclosed = Array.from({length: 200}, (_, index) => `<b id=${index}>`).join('')
  const html = `<p>${unclosed}${'<p>x'.repeat(1e5)}`
  assert.throws(() => parseHTML(html), /unclosed formatting tags .* \(maxBytes\)/)
})

test('nothing overflows the stack at the deepest level', (t) => {
  t.mock.method(console, 'log', () => {})
  for (const [levels, tag] of [
    [4096, 'b'],
    [990, 'b'],
    [4096, 'span'],
  ]) {
    for (const semantics of ['compatible', 'browser']) {
      const page = parseHTML(`<body role=link>${nested(levels, tag)}`, {semantics})
      const button = within(page).getByRole('link', {name: 'Deep'}).querySelector(`${tag} button`)
      assert.equal(button.closest('html'), page.documentElement)
      assert.ok(page.body.outerHTML.includes('<button>Deep</button>'))
      assert.throws(() => page.getByRole('feed'), {name: 'TestingLibraryElementError'})
      page.debug()
    }
  }
})
