// The callers of getComputedStyle that `ferret-dom/setup` speeds up. Both sides run the same code:
// ours over the wrapped function, the reference over the host's own.
const hosts = require('../harness')
const {getComputedStyleAsLibrary: asLibrary} = require('../harness/as-library')

const PROPERTIES = ['display', 'visibility', 'opacity', 'pointer-events']

const styleOf = (element, pseudo) => asLibrary(element.ownerDocument.defaultView, element, pseudo)
const camelCase = (name) => name.replace(/-(.)/g, (_, letter) => letter.toUpperCase())

/** Runs a jest-dom matcher for its verdict alone. */
const passes = (name, ...args) =>
  hosts.require('@testing-library/jest-dom/matchers')[name].apply({}, args).pass

module.exports = {
  readProperty: (element, name) => styleOf(element)[camelCase(name)],
  /** As a library, and as the project's own code. */
  readPropertyValue: (element, name) => [
    styleOf(element).getPropertyValue(name),
    element.ownerDocument.defaultView.getComputedStyle(element).getPropertyValue(name),
  ],
  readPriority: (element, name) => styleOf(element).getPropertyPriority(name),
  readPseudoElement: (element, name) => styleOf(element, '::before').getPropertyValue(name),
  readDeclaration(element, name) {
    const style = styleOf(element)
    const {CSSStyleDeclaration} = element.ownerDocument.defaultView
    // On jsdom 29, the list of names differs between a first call and a cached one.
    return [style[name], style instanceof CSSStyleDeclaration, name in style, typeof style.item(0)]
  },
  /** The four properties of each element, a line for each. */
  readAllStyles: (root) =>
    Array.from(root.querySelectorAll('*'), (element, index) => {
      const read = (name) => `${name}: ${styleOf(element).getPropertyValue(name)}`
      return `${element.localName} ${index}: ${PROPERTIES.map(read).join('; ')}`
    }).join('\n'),
  toBeVisible: (element) => passes('toBeVisible', element),
  toHaveAccessibleName: (element) => passes('toHaveAccessibleName', element),
}
