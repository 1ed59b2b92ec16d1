// Helpers with which a script builds its documents.

const documentOf = (node) => node.ownerDocument ?? node

function add(parent, tag, namespace) {
  const document = documentOf(parent)
  const element = namespace ? document.createElementNS(namespace, tag) : document.createElement(tag)
  parent.appendChild(element)
  return element
}

function addStyle(parent, css) {
  const style = documentOf(parent).createElement('style')
  style.textContent = css
  parent.appendChild(style)
  return style
}

/** Adds an iframe, and returns its document. */
function addFrame(parent) {
  const frame = add(parent, 'iframe')
  // happy-dom loads no blank page.
  if (!frame.contentDocument) frame.srcdoc = ''
  return frame.contentDocument
}

function adoptSheet(root, css) {
  const sheet = new (documentOf(root).defaultView.CSSStyleSheet)()
  sheet.replaceSync(css)
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet]
  return sheet
}

/** Known difference: we do not read a control's properties from an SVG element of its name. */
function html(element) {
  if (element.namespaceURI.endsWith('/xhtml')) return element
  throw new TypeError('This edit is for HTML elements.')
}

function rangeOver(node) {
  const range = documentOf(node).createRange()
  range.selectNodeContents(node)
  return range
}

/** The first at-rule of a sheet that holds rules. */
const groupIn = (sheet) => Array.from(sheet.cssRules).find((rule) => rule.cssRules && !rule.style)

/** Defines `x-toggle`, which has live properties, and `x-field`, which a label can label. */
function defineElements({customElements, HTMLElement}) {
  class Toggle extends HTMLElement {
    checked = false
    value = 'Open'
  }
  class Field extends HTMLElement {
    static formAssociated = true
  }
  customElements.define('x-toggle', Toggle)
  customElements.define('x-field', Field)
}

/** A `getComputedStyle` as tests install it: a `'spy'`, or one that can `'hide .p'`. */
function mockOf(original, kind) {
  if (kind === 'spy') return (...args) => original(...args)
  const hidden = {display: 'none', getPropertyValue: (name) => (name === 'display' ? 'none' : '')}
  return (element, ...rest) =>
    element.classList.contains('p') ? hidden : original(element, ...rest)
}

module.exports = {
  add,
  addFrame,
  addStyle,
  adoptSheet,
  defineElements,
  groupIn,
  html,
  mockOf,
  rangeOver,
}
