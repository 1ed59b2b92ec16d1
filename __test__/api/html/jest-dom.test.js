const assert = require('node:assert/strict')
const {test} = require('node:test')
const {parseHTML} = require('../../../dist/html')
const hosts = require('../../harness')

const matchers = hosts.require('@testing-library/jest-dom/matchers')

const FORM = `<style>.gone { display: none } .faint { opacity: 0 }</style>
<form id="order" aria-label="Order">
  <label for="name">Name</label><input id="name" name="name" value="Ann" aria-describedby="hint">
  <p id="hint" class="gone small">In <b>full</b></p><img alt="Map" title="Where" class="faint">
  <fieldset disabled><legend>Extras</legend>
    <label><input type="checkbox" name="gift" checked> Gift</label>
  </fieldset>
  <select name="size" required><option>S<option selected value="2">M</select>
  <details><summary>More</summary><textarea name="note"></textarea></details>
</form>
<input form="order" type="number" name="count" value="3"><input name="stray">`

const CALLS = [
  ...'toBeVisible toBeInTheDocument toBeDisabled toBeRequired toBeChecked'.split(' '),
  ...'toBeEmptyDOMElement toHaveAccessibleName toHaveAccessibleDescription'.split(' '),
  ['toHaveAccessibleName', /^(Name|Gift|Map|Extras)$/],
  ['toHaveRole', 'textbox'],
  ['toHaveValue', 3],
  ['toHaveDisplayValue', 'M'],
  ['toHaveClass', 'small'],
  ['toHaveAttribute', 'name', 'size'],
  ['toHaveTextContent', 'In full'],
  ['toHaveFormValues', {gift: true}],
]

const context = {equals: Object.is, utils: new Proxy({}, {get: () => String})}

/** The positions of the elements that pass. A matcher throws on an element of the wrong kind. */
function passing({body}, [name, ...args]) {
  return [...body.querySelectorAll('*')].flatMap((element, index) => {
    try {
      return matchers[name].call(context, element, ...args).pass ? [index] : []
    } catch {
      return []
    }
  })
}

test('jest-dom’s matchers pass the elements that they pass on jsdom', (t) => {
  const window = hosts.openWindow('jsdom26')
  t.after(() => hosts.closeWindow(window))
  window.document.body.innerHTML = FORM
  const page = parseHTML(`<body>${FORM}`)
  for (const call of CALLS.map((each) => [each].flat())) {
    const expected = passing(window.document, call)
    assert.notDeepEqual(expected, [], call[0])
    assert.deepEqual(passing(page, call), expected, call[0])
  }
})

test('nodes have the order that they have on jsdom', (t) => {
  const window = hosts.openWindow('jsdom26')
  t.after(() => hosts.closeWindow(window))
  window.document.body.innerHTML = FORM
  const page = parseHTML(`<body>${FORM}`)
  const orderIn = (document) => {
    const elements = [document.body, ...document.body.querySelectorAll('*')]
    const nodes = [document, ...elements.flatMap((element) => [...element.childNodes])]
    return nodes.map((node) => nodes.map((other) => node.compareDocumentPosition(other)))
  }
  assert.deepEqual(orderIn(page), orderIn(window.document))

  const [label, field] = [page.getByText('Name'), page.getByLabelText('Name')]
  assert.ok(matchers.toAppearBefore.call(context, label, field).pass)
  assert.ok(!matchers.toAppearAfter.call(context, label, field).pass)
  const {body} = parseHTML('<p>Another page')
  const apart = [label.compareDocumentPosition(body), body.compareDocumentPosition(field)]
  assert.deepEqual(apart.sort(), [35, 37])
  assert.throws(() => label.compareDocumentPosition(null), /expected a node/)
})

test('a form knows its controls, and a control its labels', () => {
  const page = parseHTML(FORM)
  const form = page.getByRole('form')
  const names = form.elements.map(({name}) => name)
  assert.deepEqual(names, ['name', '', 'gift', 'size', 'note', 'count'])
  assert.equal(page.getByRole('spinbutton').form, form)
  assert.deepEqual(page.getByLabelText('Name').labels, [page.getByText('Name')])
  assert.deepEqual(page.getByRole('spinbutton').labels, [])
})

test('matchers that need a live DOM say that the element is static', () => {
  const input = parseHTML(FORM).getByLabelText('Name')
  const calls = [['toHaveStyle', {color: 'red'}], ['toContainHTML', '<b>'], ['toBeValid']]
  for (const [name, ...args] of calls) {
    assert.throws(() => matchers[name].call(context, input, ...args), /This node is static/, name)
  }
})
