// Verify mode together with `ferret-dom/setup`.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {getComputedStyleAsLibrary} = require('../../harness/as-library')
const {core, dom, logged, open} = require('./support')

function openSetUp(html) {
  const body = open('jsdom26', html)
  core.speedUpStyles(window)
  return body
}

const displayOf = (element) => getComputedStyleAsLibrary(window, element).display

test('a style on which both agree passes through', () => {
  const body = openSetUp('<style>p {display: none}</style><p></p>')
  assert.equal(displayOf(body.lastChild), 'none')
  assert.deepEqual(logged(), [])
})

test('a stale style is logged, and fails nothing', () => {
  const body = openSetUp('<style></style><p></p>')
  assert.equal(displayOf(body.lastChild), 'block')
  document.styleSheets[0].insertRule('p {display: none}', 0)
  assert.equal(displayOf(body.lastChild), 'none')
  assert.deepEqual(
    logged().map(({kind}) => kind),
    ['stale'],
  )
})

/** Changes the class around the public API, so that the mirror keeps the old one. */
function hideWithoutMutationRecord(element) {
  const attribute = element.getAttributeNode('class')
  attribute[Object.getOwnPropertySymbols(attribute)[0]]._value = 'gone'
  document.body.append('')
}

test('a wrong style throws', () => {
  const body = openSetUp('<style>.gone {display: none}</style><hr class="here">')
  const rule = body.lastChild
  displayOf(rule)
  hideWithoutMutationRecord(rule)
  assert.throws(() => displayOf(rule), {
    name: 'FerretDomVerifyError',
    message:
      /display in getComputedStyle\(<hr class="gone">\)\s+ferret-dom gave 'block'\s+upstream gave 'none'/,
  })
})

test("upstream's queries get the host's own styles, and not the engine's", () => {
  const body = openSetUp('<style>.gone {display: none}</style><hr class="here">')
  dom.getByRole(body, 'separator')
  hideWithoutMutationRecord(body.lastChild)
  assert.throws(() => dom.queryByRole(body, 'separator'), /disagree on queryByRole/)
})
