// Empties a host's style and selector caches. This reaches into the hosts, whose versions the lock
// file pins, because every public way is an edit: the mirror would see it, read something again, and
// so recover from the very faults that these tests look for.
const hosts = require('../hosts')

const symbolOn = (object, description) => {
  for (let owner = object; owner; owner = Object.getPrototypeOf(owner)) {
    const found = Object.getOwnPropertySymbols(owner).find((key) => key.description === description)
    if (found) return found
  }
  throw new Error(`This host has no Symbol(${description}) any more.`)
}

function clearJsdom(host, document) {
  const impl =
    host === 'jsdom31'
      ? hosts.require('jsdom31/lib/generated/idl/webidl2js-api.js').implForWrapper(document)
      : document[symbolOn(document, 'impl')]
  if (impl._clearStyleCache) impl._clearStyleCache()
  else impl._styleCache = null
  impl._clearDOMSelector?.()
}

let happyDomKeys

function clearHappyDom(document, nodes) {
  happyDomKeys ??= ['clearCache', 'clearComputedStyleCache'].map((name) => symbolOn(document, name))
  const [clearCache, clearComputedStyleCache] = happyDomKeys
  const visit = (node) => {
    node[clearCache]?.()
    for (const child of node.childNodes ?? []) visit(child)
  }
  document[clearComputedStyleCache]()
  for (const root of new Set([document, ...nodes.map((node) => node.getRootNode())])) visit(root)
}

/** Clears the caches of the documents of `nodes`, and those of their trees. */
function clearHostCaches(host, nodes) {
  const documentOf = (node) => node.ownerDocument ?? node
  for (const document of new Set(nodes.map(documentOf))) {
    if (host !== 'happy-dom') clearJsdom(host, document)
    else
      clearHappyDom(
        document,
        nodes.filter((node) => documentOf(node) === document),
      )
  }
}

module.exports = {clearHostCaches}
