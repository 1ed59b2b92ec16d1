// The members that a script can mock: each member of the host or of a builtin whose name occurs in
// our built code, or in upstream's. Nothing is listed by hand, so a new use cannot be missed.
const fs = require('node:fs')
const {createRequire} = require('node:module')
const path = require('node:path')
const vm = require('node:vm')

const language = vm.runInNewContext('globalThis')
const upstreamRequire = createRequire(require.resolve('upstream-dom'))
const BUILTINS =
  'Array Function JSON Map Math Number Object Promise Reflect RegExp Set String WeakMap WeakRef WeakSet'
const HOST_CLASS =
  /^(Node\w*|Element|Text|CharacterData|Attr|Document\w*|ShadowRoot|DOM(Impl|Token)\w*|NamedNodeMap|Mutation\w+|EventTarget|(HTML|SVG)\w*(Element|Document|Collection)|CSS\w+|StyleSheet\w*|MediaList|Navigator|CustomElementRegistry)$/

function scriptsIn(folder) {
  const names = fs.readdirSync(folder, {recursive: true})
  return names.filter((name) => /^[^@]*\.js$/.test(name)).map((name) => path.join(folder, name))
}

function identifiersInCode(dist) {
  const folders = ['.', 'dom-accessibility-api'].map((name) =>
    path.dirname(upstreamRequire.resolve(name)),
  )
  const isQueryCode = (file) => !/event/.test(path.basename(file))
  const files = [path.join(dist, 'core.js'), ...folders.flatMap(scriptsIn).filter(isQueryCode)]
  const withoutComments = (file) =>
    fs.readFileSync(file, 'utf8').replace(/^\s*(\/\/|\/?\*).*$/gm, '')
  return new Set(files.flatMap((file) => withoutComments(file).match(/[A-Za-z]\w*/g)))
}

function membersOf(owner, words) {
  return Object.getOwnPropertyNames(owner).filter((name) => {
    const {get, value, configurable} = Object.getOwnPropertyDescriptor(owner, name)
    const isCode = get || typeof value === 'function'
    return isCode && configurable && name !== 'constructor' && words.has(name)
  })
}

function windowNames(window) {
  const above = Object.getPrototypeOf(window)
  return [...Object.getOwnPropertyNames(window), ...(above ? windowNames(above) : [])]
}

/** Paths such as `Node.prototype.firstChild`, grouped by the kind of object that has them. */
function findMockableMembers(window, dist) {
  const words = identifiersInCode(dist)
  const below = (owner, prefix) => membersOf(owner, words).map((name) => `${prefix}.${name}`)
  const classes = [...new Set(windowNames(window))].filter((name) => HOST_CLASS.test(name))
  // happy-dom gives each window subclasses of its own, which are empty.
  const members = classes.flatMap((name) => {
    const {prototype} = window[name] ?? {}
    const above = prototype && Object.getPrototypeOf(prototype)
    if (!prototype || prototype.constructor.name !== name) return []
    const owner = above?.constructor.name === name ? above : prototype
    return below(owner, `${name}.prototype`)
  })
  const isOfNodes = (target) => {
    const {prototype} = window[target.split('.')[0]]
    return prototype === window.Node.prototype || prototype instanceof window.Node
  }
  const isGeneral = (target) =>
    /^(Node|(HTML|SVG)?Element|Document\w*|ShadowRoot|CharacterData|Text)\./.test(target)
  const builtins = BUILTINS.split(' ').flatMap((name) => {
    const {prototype} = globalThis[name]
    return [
      ...below(globalThis[name], name),
      ...(prototype ? below(prototype, `${name}.prototype`) : []),
    ]
  })
  const globals = membersOf(globalThis, words).filter((name) => name !== 'globalThis')
  return {
    general: members.filter(isGeneral).sort(),
    special: members.filter((it) => isOfNodes(it) && !isGeneral(it)).sort(),
    others: members.filter((it) => !isOfNodes(it)).sort(),
    // In a test, the window's copies of the language's globals are the globals themselves.
    window: below(window, 'window')
      .filter((it) => !(it.slice(7) in language))
      .sort(),
    language: [...builtins, ...globals].map((it) => `globalThis.${it}`).sort(),
  }
}

module.exports = {findMockableMembers}
