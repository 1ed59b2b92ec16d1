// The members of the host's objects that matter to an answer: those that upstream reads, those that
// the hosts' own selector engines and cascades read, and those that we call.

export interface Watchlist {
  readonly id: number
  readonly names: readonly string[]
  readonly has: Readonly<Record<string, true | undefined>>
  /** A prototype is checked for this list first, which most queries have done already. */
  readonly base?: Watchlist
  /** The names that the base lacks. */
  readonly added: readonly string[]
}

let count = 0

export function watchlist(text: string, base?: Watchlist): Watchlist {
  const has = Object.create(null) as Record<string, true>
  for (const name of text.split(/\s+/)) if (name) has[name] = true
  // As keys, the names are interned, which makes each later look-up several times quicker.
  const names = Object.keys(has)
  return {id: count++, names, has, base, added: names.filter((name) => !base?.has[name])}
}

/** What upstream or a selector engine reads to find the elements below a container. */
const SEARCHING =
  watchlist(`nodeType ownerDocument parentNode childNodes textContent contains matches
  querySelector querySelectorAll getElementsByTagName firstElementChild nextElementSibling
  compareDocumentPosition localName tagName namespaceURI prefix getAttribute hasAttribute
  documentElement createTreeWalker contentType`)

const PARENT_NODE_MEMBERS = `nodeType nodeName ownerDocument parentNode parentElement textContent childNodes
  children firstChild firstElementChild getRootNode contains matches
  outerHTML querySelector querySelectorAll getElementsByTagName`

export const TEXT = watchlist('nodeType textContent data')
export const ELEMENT = watchlist(
  `${PARENT_NODE_MEMBERS} nextSibling nextElementSibling
  previousElementSibling compareDocumentPosition isConnected cloneNode localName tagName namespaceURI
  prefix id className classList attributes getAttribute getAttributeNames getAttributeNode
  hasAttribute hasAttributeNS shadowRoot style hidden labels control type size value checked selected
  indeterminate options selectedOptions assignedNodes ownerSVGElement sheet`,
  SEARCHING,
)
/** Documents, fragments and shadow roots. */
export const ROOT = watchlist(
  `${PARENT_NODE_MEMBERS} defaultView documentElement getElementById
  createTreeWalker contentType styleSheets adoptedStyleSheets host`,
  SEARCHING,
)

/** Upstream looks for these even on a node whose interface lacks them. */
export const READ_ON_ANY_NODE = watchlist('hidden labels matches outerHTML ownerSVGElement')
/** On a custom element, the engine always asks the host for these. */
export const ASKED_OF_CUSTOM = watchlist('hidden labels')
/**
 * On any element, it always asks for these. React and user-event define their own accessors for
 * them.
 */
export const ASKED_OF_HOST = watchlist('value checked selected indeterminate')

/** happy-dom gets a sheet through these, whichever element is being styled. */
export const SHEET_OWNER = watchlist('sheet textContent')

export const ALL_MEMBERS = {element: ELEMENT, root: ROOT}

/** What selector engines read for pseudo-classes such as `:disabled`. */
const STATES =
  watchlist(`checkValidity contentEditable defaultChecked defaultSelected dir disabled form
  href isContentEditable lang max min multiple name open placeholder readOnly required validity
  willValidate`)

export const STATE_MEMBERS = {element: STATES, root: watchlist('activeElement hasFocus')}

export const CONTAINER_MEMBERS = {element: SEARCHING, root: SEARCHING}

/** What a kind of query reads of every node in its container: up to three names, and two of a text. */
export interface Scan {
  elements: Watchlist
  texts?: Watchlist
}

export const SCANS = {
  attribute: {elements: watchlist('hasAttribute getAttribute', SEARCHING)},
  label: {elements: watchlist('hasAttribute getAttribute labels', SEARCHING)},
  role: {elements: watchlist('getAttribute', SEARCHING)},
  /** For a type selector in the `selector` option. */
  tags: {elements: watchlist('localName tagName nodeName', SEARCHING)},
  text: {
    elements: watchlist('childNodes nodeType matches', SEARCHING),
    texts: watchlist('textContent nodeType'),
  },
} satisfies Record<string, Scan>

const byClass = (lists: Record<string, string>) =>
  Object.entries(lists).map(([name, members]) => [name, watchlist(members)] as const)

/** The classes of the objects that nodes and observers return. */
export const TREE_CLASSES = byClass({
  Attr: 'name value',
  DOMTokenList: 'contains',
  HTMLCollection: 'length',
  MutationRecord: 'addedNodes removedNodes target type',
  NamedNodeMap: 'getNamedItem getNamedItemNS length',
  NodeList: 'length',
})

const DECLARATION_MEMBERS = `getPropertyValue getPropertyPriority setProperty removeProperty cssText length
  parentRule display visibility`

export const STYLE_CLASSES = byClass({
  CSSMediaRule: 'cssRules media type',
  CSSRuleList: 'length',
  CSSStyleDeclaration: DECLARATION_MEMBERS,
  CSSStyleProperties: DECLARATION_MEMBERS,
  CSSStyleRule: 'cssRules parentRule parentStyleSheet selectorText style type',
  CSSStyleSheet: 'cssRules disabled media replaceSync',
  MediaList: 'length mediaText',
  StyleSheetList: 'length',
})

const fieldLists = new Map<string, Watchlist>()

/** One field of a computed style, such as `overflowY`. */
export function styleField(name: string): Watchlist {
  if (!fieldLists.has(name)) fieldLists.set(name, watchlist(name))
  return fieldLists.get(name) as Watchlist
}

/** What our probes call on their scratch nodes, and what hosts call internally for that. */
export const PROBE_MEMBERS = watchlist(`activeElement append appendChild body createAttribute
  createAttributeNS createElement createElementNS createHTMLDocument createTextNode hasFocus
  implementation insertBefore ownerElement previousSibling remove removeChild setAttribute setAttributeNode
  setNamedItem`)
