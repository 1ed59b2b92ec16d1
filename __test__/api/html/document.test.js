const assert = require('node:assert/strict')
const {execFileSync} = require('node:child_process')
const {test} = require('node:test')
const {inspect} = require('node:util')
const dom = require('../../../dist')
const {parseHTML, within} = require('../../../dist/html')
const hosts = require('../../harness')

const SHOP = `<!doctype html>
<title>Shop</title>
<h1>Shop</h1>
<ul id="items">
  <li class="item new" data-item-id="7">Tea <button
    disabled>Remove</button></li><!-- sold out -->
  <li class="item">Jam <button>Remove</button></li>
</ul>
<label>Note <input value="Ring twice" placeholder="Optional" title="Note"></label>
<img alt="Logo" data-testid="logo">`

const texts = (elements) => elements.map((element) => element.textContent)

test('every synchronous query is bound to the body', () => {
  const page = {...parseHTML(SHOP)}
  const matchers = {
    ...{Role: 'heading', Text: 'Shop', LabelText: 'Note', PlaceholderText: 'Optional'},
    ...{DisplayValue: 'Ring twice', Title: 'Note', AltText: 'Logo', TestId: 'logo'},
  }
  for (const [kind, matcher] of Object.entries(matchers)) {
    const element = page[`getBy${kind}`](matcher)
    assert.equal(page[`queryBy${kind}`](matcher), element)
    assert.deepEqual(page[`getAllBy${kind}`](matcher), [element])
    assert.deepEqual(page[`queryAllBy${kind}`]('feed'), [])
    assert.throws(() => page[`getBy${kind}`]('feed'), {name: 'TestingLibraryElementError'})
  }
})

test('no host and none of upstream’s query code is loaded', () => {
  const script = `
    const {parseHTML} = require(${JSON.stringify(require.resolve('../../../dist/html'))})
    try { parseHTML('<h1>Hi</h1>').getByRole('button') } catch (error) { console.log(error.name) }
    const foreign = /jsdom|happy-dom|aria-query|dom-accessibility-api|dist.queries/
    console.log(Object.keys(require.cache).filter((path) => foreign.test(path)), typeof window)`
  const output = execFileSync(process.execPath, ['-e', script], {encoding: 'utf8'})
  assert.equal(output, 'TestingLibraryElementError\n[] undefined\n')
})

test('an element has the DOM’s members, and one object', () => {
  const page = parseHTML(SHOP)
  const [tea, jam] = page.getAllByRole('listitem')
  const button = tea.querySelector('button')
  assert.equal(page.getAllByRole('button')[0], button)
  assert.equal(button.parentElement, tea)
  assert.equal(button.closest('ul'), page.getElementById('items'))
  assert.equal(button.closest('table'), null)
  assert.equal(tea.nextElementSibling, jam)
  assert.equal(tea.nextSibling.data, ' sold out ')
  assert.equal(tea.parentElement.children[1], jam)
  assert.equal(tea.ownerDocument, page)
  assert.deepEqual(
    [tea.tagName, tea.textContent, tea.getAttribute('CLASS'), tea.getAttribute('id'), tea.dataset],
    ['LI', 'Tea Remove', 'item new', null, {itemId: '7'}],
  )
  assert.deepEqual([tea.matches('.new:has(:disabled)'), jam.matches('.new')], [true, false])
  assert.deepEqual([button.disabled, tea.disabled, page.title], [true, undefined, 'Shop'])
  assert.equal(button.outerHTML, '<button disabled="">Remove</button>')
  assert.throws(() => tea.matches('li >'), {name: 'SyntaxError', message: /'li >' is not a valid/})
})

test('sourceLine is where the start tag begins, whatever ends the lines', () => {
  for (const lineBreak of ['\n', '\r\n', '\r']) {
    const page = parseHTML(SHOP.replaceAll('\n', lineBreak))
    const lines = page.querySelectorAll('h1, button, img').map((element) => element.sourceLine)
    assert.deepEqual(lines, [3, 5, 7, 10])
  }
})

test('within works on a static element, from either entry', async () => {
  const jam = parseHTML(SHOP).getByText('Jam')
  assert.equal(dom.within(jam).getByRole('button'), jam.lastElementChild)
  assert.equal(await within(jam).findByRole('button'), jam.lastElementChild)
})

test('elements print as markup and compare by it', (t) => {
  const page = parseHTML(SHOP)
  const [first, second] = page.getAllByRole('button')
  assert.equal(inspect([second]), '[ <button>Remove</button> ]')
  assert.throws(() => assert.deepEqual([first], [second]), /<button disabled="">Remove/)
  const log = t.mock.method(console, 'log', () => {})
  page.debug(second, undefined, {highlight: false})
  page.debug()
  assert.match(log.mock.calls[0].arguments[0], /^<button>\n {2}Remove\n<\/button>/)
  assert.match(log.mock.calls[1].arguments[0], /<body>.*Shop.*Logo/s)
})

test('events and edits are refused as static', async (t) => {
  const input = parseHTML(SHOP).getByRole('textbox')
  const userEvent = hosts.require('@testing-library/user-event').default
  const window = hosts.openWindow('jsdom26')
  t.after(() => hosts.closeWindow(window))
  const user = () => userEvent.setup({document: window.document})
  const attempts = [
    () => dom.fireEvent.click(input),
    () => dom.fireEvent.change(input, {target: {value: 'x'}}),
    () => dom.fireEvent.click(input, {target: {checked: true}}),
    () => dom.fireEvent(input, new Event('click')),
    () => userEvent.click(input),
    () => userEvent.type(input, 'x'),
    ...['click', 'hover', 'clear'].map((method) => () => user()[method](input)),
    () => user().type(input, 'x'),
    () => (input.textContent = 'x'),
    () => input.setAttribute('value', 'x'),
  ]
  for (const attempt of attempts) {
    await assert.rejects(async () => attempt(), /This node is static/, String(attempt))
  }
  assert.equal(input.value, 'Ring twice')
})

test('styles come from defaults, style elements and sheets, and scripts never run', () => {
  const html = `
    <link rel="stylesheet" href="site.css"><style>@layer base { #a { display: none } }</style>
    <button id="a">A</button><button class="b">B</button><button>C</button>
    <dialog><button>D</button></dialog><template><style>* { display: none }</style></template>
    <script>document.write('<button>E</button>')</script><noscript><button>F</button></noscript>`
  const buttons = (options) => texts(parseHTML(html, options).getAllByRole('button'))
  assert.deepEqual(buttons(), ['B', 'C'])
  assert.deepEqual(buttons({sheets: ['.b { visibility: hidden }']}), ['C'])
  assert.deepEqual(buttons({sheets: ['button { display: block }']}), ['A', 'B', 'C'])
})

test('browser semantics see into a declared shadow root', () => {
  const html =
    '<x-a><template shadowrootmode="open"><button><slot></slot></button></template>Go</x-a>'
  assert.equal(parseHTML(html).queryByRole('button'), null)
  const page = parseHTML(html, {semantics: 'browser'})
  assert.equal(page.getByRole('button', {name: 'Go'}), page.body.firstChild.shadowRoot.firstChild)
})

test('a sheet in noscript applies as on jsdom, and not under browser semantics', () => {
  const html = '<noscript><style>button { display: none }</style></noscript><button>Go</button>'
  assert.equal(parseHTML(html).queryByRole('button'), null)
  assert.ok(parseHTML(html, {semantics: 'browser'}).queryByRole('button'))
})

test('a sheet in SVG is ignored as on jsdom, and not under browser semantics', () => {
  const html = '<svg><style>button { display: none }</style></svg><button>Go</button>'
  assert.ok(parseHTML(html).queryByRole('button'))
  assert.equal(parseHTML(html, {semantics: 'browser'}).queryByRole('button'), null)
})

test('form controls have the state that their markup gives them', () => {
  const check = (html, property, expected) => {
    const controls = parseHTML(html).querySelectorAll('input, select, textarea')
    assert.deepEqual(
      controls.map((control) => control[property]),
      expected,
      html,
    )
  }
  const radio = '<input type=radio name=a checked>'
  check(`${radio}<form>${radio}</form>${radio}`, 'checked', [false, true, true])
  check('<select><option disabled>a<option> b  c <option>d</select>', 'value', ['b c'])
  check('<select><option selected>a<option selected value=2>b</select>', 'value', ['2'])
  check('<select size=2><option>a</select><textarea>\na\r\nb</textarea>', 'value', ['', 'a\nb'])
  check('<input type=number value=1,5><input type=checkbox>', 'value', ['', 'on'])
  check('<input type=date value=2023-02-29><input type=range max=9 value=12>', 'value', ['', '9'])
})

test('bad arguments are named', () => {
  assert.throws(() => parseHTML(), /must be a string or bytes, and is undefined/)
  assert.throws(() => parseHTML(Promise.resolve('')), /is of type Promise/)
  assert.throws(() => parseHTML('', {sheet: ''}), /no option "sheet". The options are encoding/)
  assert.throws(() => parseHTML('', {sheets: 'a {}'}), /sheets must be an array/)
  assert.throws(() => parseHTML('', {maxDepth: 0}), /maxDepth must be a whole number above 0/)
})
