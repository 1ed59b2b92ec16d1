// Helpers with which a script derives a query's arguments from the document as it is then. They only
// choose what to ask: a wrong guess here makes an empty answer, never a wrong comparison.
const {createRequire} = require('node:module')
const {getImplicitAriaRoles} = require('upstream-dom/dist/role-helpers')
const {getNodeText} = require('upstream-dom')
const {literal} = require('./generate/script-builder')
const {DECIDES_ROLE} = require('./generate/vocabulary')

const names = createRequire(require.resolve('upstream-dom'))('dom-accessibility-api')

const CANDIDATES = {
  Role: '*',
  selected: 'option, [aria-selected]',
  checked: '[type=checkbox], [type=radio], [role=checkbox], [role=switch], [role=radio]',
  pressed: '[aria-pressed], button',
  expanded: '[aria-expanded]',
  busy: '[aria-busy], button',
  current: '[aria-current], a',
  level: 'h1, h2, h3, [role=heading]',
  value: '[role=slider], [role=spinbutton], progress',
  Text: '*',
  LabelText: 'label, [aria-label], [id]',
  DisplayValue: 'input, textarea, option',
  PlaceholderText: '[placeholder]',
  AltText: '[alt]',
  Title: '[title], title',
  TestId: '[data-testid]',
}
const TEXTS = {
  Text: getNodeText,
  LabelText: (element) => element.getAttribute('aria-label') ?? element.textContent,
  DisplayValue: (element) => (element.localName === 'option' ? element.textContent : element.value),
  PlaceholderText: (element) => element.getAttribute('placeholder'),
  AltText: (element) => element.getAttribute('alt'),
  Title: (element) => element.getAttribute('title') ?? element.textContent,
  TestId: (element) => element.getAttribute('data-testid'),
}

const orElse =
  (fallback, derive) =>
  (...args) => {
    try {
      return derive(...args) ?? fallback
    } catch {
      return fallback
    }
  }

const implicitRoles = new Map()

/** Upstream tries a hundred selectors for one element, so its answer is kept for all that look alike. */
function roleOf(element) {
  const explicit = element.getAttribute('role')
  if (explicit !== null) return explicit.split(' ')[0]
  const relevant = element.getAttributeNames().filter((name) => DECIDES_ROLE.test(name))
  const kind = `${element.localName} ${element.getAttribute('type')} ${relevant}`
  if (!implicitRoles.has(kind)) implicitRoles.set(kind, getImplicitAriaRoles(element)[0])
  return implicitRoles.get(kind)
}

/** The first candidate from position `nth` on that is `fitting`. */
function search(root, kind, nth, fitting) {
  const all = Array.from(root.querySelectorAll(CANDIDATES[kind]))
  const start = nth % all.length
  return [...all.slice(start), ...all.slice(0, start)].find(fitting)
}

/** Gives a function the source text under which a reproduction prints it. */
const withSource = (source, fn) => Object.assign(fn, {source})

function matcherFor(raw, style) {
  const text = raw.trim().replace(/\s+/g, ' ')
  const escaped = text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&')
  const styles = {
    exact: () => text,
    raw: () => raw,
    upper: () => text.toUpperCase(),
    part: () => text.slice(1),
    regex: () => new RegExp(escaped.toLowerCase(), 'i'),
    anchored: () => new RegExp(`^${escaped}$`),
    predicate: () => withSource(`text => text === ${literal(text)}`, (other) => other === text),
  }
  return styles[style]()
}

module.exports = {
  pickElement: orElse(undefined, (root, kind, nth) =>
    search(
      root,
      kind,
      nth,
      (element) => roleOf(element) && (nth < 10 || roleOf(element) !== 'generic'),
    ),
  ),
  roleOf: orElse('button', roleOf),
  nameOf: orElse('Save', (element) => names.computeAccessibleName(element)),
  descriptionOf: orElse('Save', (element) => names.computeAccessibleDescription(element)),
  textFor: orElse('Save', (root, kind, nth) =>
    String(TEXTS[kind](search(root, kind, nth, TEXTS[kind]))),
  ),
  matcherFor,
  anything: withSource('anything', () => true),
  upperCase: withSource('upperCase', (text) => text.toUpperCase()),
  unchanged: withSource('unchanged', (text) => text),
}
