// Empties a host's style, selector and label caches. This reaches into the hosts, whose versions the lock
// file pins, because every public way is an edit: the mirror would see it, read something again, and
// so recover from the very faults that these tests look for.
const hosts = require('../harness')

const symbolOn = (object, description) => {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertySymbols(owner).find((key) => key.description === description)
    if (found) return found
  }
  throw new Error(`This host has no Symbol(${description}) any more.`)
}

const rootsOf = (document, nodes) => new Set([document, ...nodes.map((node) => node.getRootNode())])

const implOf = (host, node) =>
  host === 'jsdom31'
    ? hosts.require('jsdom31/lib/generated/idl/webidl2js-api.js').implForWrapper(node)
    : node[symbolOn(node, 'impl')]

function forEachBelow(node, visit) {
  visit(node)
  for (let child = node.firstChild; child; child = child.nextSibling) forEachBelow(child, visit)
}

/** For a selector that it has met before, jsdom 28 takes the specificity of the last one it parsed. */
function bypassLastSelector(engine) {
  const check = (engine.unpatchedCheck ??= engine.check)
  engine.check = (selector, ...rest) => ({...check(selector, ...rest), ast: selector})
}

function clearJsdom(host, document, nodes) {
  const impl = implOf(host, document)
  if (impl._clearStyleCache) impl._clearStyleCache()
  else impl._styleCache = host === 'jsdom28' ? new WeakMap() : null
  if (/^jsdom2[78]$/.test(host)) impl._domSelector.clear()
  if (host === 'jsdom28') bypassLastSelector(impl._domSelector)
  impl._clearDOMSelector?.()
  // jsdom 29 caches which elements a rule's first selector could match.
  const forget = (owner) => {
    if (owner._selectorSubjects) owner._selectorSubjects = null
    owner.cssRules?._list?.forEach(forget)
  }
  if (host === 'jsdom29') impl.styleSheets._list.forEach(forget)
  // A control's `labels` go on searching the tree that it was in when they were first read.
  for (const root of rootsOf(document, nodes)) {
    forEachBelow(implOf(host, root), (node) => (node._labels &&= null))
  }
}

/**
 * Up to jsdom 29 a node keeps a slot that has left the shadow root. With that slot below the node,
 * the path of its `slotchange` event is a loop, and the host fills the heap.
 */
function clearStaleSlots(host, document, nodes) {
  if (hosts.isHappyDom(host) || host === 'jsdom31') return
  for (const root of rootsOf(document, nodes)) {
    forEachBelow(implOf(host, root), (node) => {
      if (node._assignedSlot?.getRootNode({}) !== node.parentNode?._shadowRoot) {
        node._assignedSlot &&= null
      }
    })
  }
}

const happyDomKeys = {}

function clearHappyDom(host, document, nodes) {
  // Before 21, the styles are in the one cache.
  const names = ['clearCache', ...(host === 'happy-dom' ? ['clearComputedStyleCache'] : [])]
  const [clearCache, clearComputedStyleCache] = (happyDomKeys[host] ??= names.map((name) =>
    symbolOn(document, name),
  ))
  const visit = (node) => {
    node[clearCache]?.()
    for (const child of node.childNodes ?? []) visit(child)
  }
  document[clearComputedStyleCache]?.()
  for (const root of rootsOf(document, nodes)) visit(root)
}

/** Clears the caches of the documents of `nodes`, and those of their trees. */
function clearHostCaches(host, nodes) {
  const documentOf = (node) => node.ownerDocument ?? node
  for (const document of new Set(nodes.map(documentOf))) {
    const own = nodes.filter((node) => documentOf(node) === document)
    if (hosts.isHappyDom(host)) clearHappyDom(host, document, own)
    else clearJsdom(host, document, own)
  }
}

/** happy-dom keeps an element's style object, which keeps each method that was used on it. */
function dropStyleObjects(host, nodes) {
  if (!hosts.isHappyDom(host)) return
  const key = symbolOn(nodes[0].createElement('p'), 'computedStyle')
  const visit = (node) => {
    node[key] &&= null
    for (const child of node.childNodes) visit(child)
  }
  for (const root of rootsOf(nodes[0], nodes)) visit(root)
}

/** jsdom's selector engines keep what they first learnt about a document, and what they selected. */
function replaceSelectorEngines(host, nodes) {
  if (hosts.isHappyDom(host)) return
  for (const document of new Set(nodes.map((node) => node.ownerDocument ?? node))) {
    const impl = implOf(host, document)
    // These two make theirs with the document, and not when it is first needed.
    if (/^jsdom2[78]$/.test(host)) {
      impl._domSelector = new impl._domSelector.constructor(impl._globalObject, impl, {
        domSymbolTree: hosts.require(`${host}/lib/jsdom/living/helpers/internal-constants.js`)
          .domSymbolTree,
        idlUtils: hosts.require(
          `${host}/lib/${host === 'jsdom27' ? 'jsdom/living/generated' : 'generated/idl'}/utils.js`,
        ),
      })
      if (host === 'jsdom28') bypassLastSelector(impl._domSelector)
      continue
    }
    for (const key of ['_nwsapi', '_nwsapiDontThrow', '_domSelector']) impl[key] &&= null
  }
}

/** nwsapi caches sibling indexes, and treats all elements without a parent as siblings. */
function clearSiblingIndexCache(host, document) {
  if (hosts.isHappyDom(host)) return
  const impl = implOf(host, document)
  for (const engine of [impl._nwsapi, impl._nwsapiDontThrow]) {
    engine?.Snapshot.nthElement(null, 2)
    engine?.Snapshot.nthOfType(null, 2)
  }
}

module.exports = {
  clearSiblingIndexCache,
  clearHostCaches,
  dropStyleObjects,
  replaceSelectorEngines,
  clearStaleSlots,
}
