// Where both engines agree, verify mode must not change what a test observes.
const assert = require('node:assert/strict')
const {mock, test} = require('node:test')
const {dom, logged, open} = require('./support')

const LIST = '<ul><li>One</li><li>Two</li><li>Two</li></ul>'

test('answers and errors pass through, and nothing is logged', async () => {
  const body = open('jsdom26', LIST)
  assert.equal(dom.getByText(body, 'One'), body.querySelector('li'))
  assert.equal((await dom.findAllByRole(body, 'listitem')).length, 3)
  assert.throws(() => dom.getByText(body, 'Two'), /Found multiple/)
  assert.throws(() => dom.getByRole(body, 'list', {checked: true}), /not supported on role/)
  assert.throws(() => dom.getByText(null, 'One'), /Expected container/)
  await assert.rejects(
    dom.findByRole(body, 'link', {}, {timeout: 10}),
    /Unable to find role="link"/,
  )
  await assert.rejects(dom.findByText(body, 'One', {suggest: true}, {timeout: 10}), /findByRole/)
  assert.deepEqual(logged(), [])
})

test('a matcher is called once for each element, even one that counts its calls', () => {
  const body = open('jsdom26', LIST)
  let calls = 0
  const second = dom.getByRole(body, 'listitem', {name: () => ++calls === 2})
  assert.equal(second, body.querySelectorAll('li')[1])
  assert.equal(calls, 3)
})

test('an error prints the matcher as it was written', () => {
  const body = open('jsdom26', LIST)
  assert.throws(
    () => dom.getByText(body, (text) => text === 'Six'),
    /text: \(text\) => text === 'Six'\./,
  )
})

test('a matcher may query, throw or edit the page', () => {
  const body = open('jsdom26', LIST)
  const holdsOne = (_, element) => element.localName === 'ul' && dom.queryByText(element, 'One')
  assert.equal(dom.getByText(body, holdsOne), body.firstChild)
  const failure = new Error('from the matcher')
  assert.throws(() => dom.getByText(body, () => assert.fail(failure)), failure)
  const removeOne = (text, element) => text === 'One' && !element.remove()
  assert.equal(dom.getByText(body, removeOne).textContent, 'One')
})

test('a warning is printed once', (t) => {
  const body = open('jsdom26', LIST)
  const warn = t.mock.method(console, 'warn', () => {})
  dom.getByText(body, /One/g)
  assert.equal(warn.mock.callCount(), 1)
})

test('a sticky pattern starts at the same place on both sides', () => {
  const body = open('jsdom26', '<p>aa</p>')
  assert.equal(dom.getByText(body, /aa/y), body.firstChild)
})

test('a configured getElementError is called once', () => {
  const body = open('jsdom26', LIST)
  const getElementError = mock.fn((message) => new Error(`${Math.random()} ${message}`))
  dom.configure({getElementError})
  assert.throws(() => dom.getByText(body, 'Six'), /Unable to find/)
  assert.equal(getElementError.mock.callCount(), 1)
  assert.equal(dom.getConfig().getElementError, getElementError)
})

test("the test's observers see nothing", () => {
  const body = open('jsdom26', LIST)
  const observer = new window.MutationObserver(() => {})
  observer.observe(document, {subtree: true, childList: true, attributes: true})
  dom.getAllByRole(body, 'listitem', {name: () => true})
  assert.deepEqual(observer.takeRecords(), [])
})

test('where upstream crashes, our answer stands', () => {
  const body = open('jsdom26', '<math></math>')
  assert.throws(() => require('upstream-dom').queryAllByRole(body, 'math'), TypeError)
  assert.deepEqual(dom.queryAllByRole(body, 'math'), [body.firstChild])
})
