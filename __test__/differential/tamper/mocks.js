// Replaces members as tests do, and notes which of the replacements are called. This file calls no
// builtin while one may be replaced.
const {apply, construct, defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf} =
  Reflect
const {setPrototypeOf} = Object
const {isArray} = Array
const realm = globalThis

/** A spy and a mock are marked as a runner marks them. A wrap and a stub are plain functions. */
const WAYS = ['spy', 'wrap', 'mock', 'stub']

const SETS_UP_SELECTORS =
  /^(ownerDocument|nodeType|documentElement|contentType|compatMode|createElement|namespaceURI|nodeName|localName|defaultView|createTreeWalker|getElementsBy\w+)$/

/** Another value of about the same type, so that most callers go on. */
function otherThan(value) {
  if (typeof value === 'string') return value === 'Save' ? '' : 'Save'
  if (typeof value === 'boolean') return !value
  if (typeof value === 'number') return value === 1 ? 3 : 0
  if (value === null) return undefined
  return isArray(value) || typeof value?.item === 'function' ? [] : null
}

function descriptorAbove(object, name) {
  for (let owner = object; owner; owner = getPrototypeOf(owner)) {
    const descriptor = getOwnPropertyDescriptor(owner, name)
    if (descriptor) return descriptor
  }
  return undefined
}

class Mocks {
  /** `quiet` for the harness's own work, `listening` for a script's edits, and `acting` in a query. */
  mode = 'quiet'
  /** Whether calls are noted. Those that upstream makes on our side are not ours. */
  isNoting = true
  /** The labels of those called so far. */
  called = {}
  #installed = []
  #hadLiar = false
  /** Replacements in the harness's own realm are in place only during a query. */
  #ofLanguage = []

  /** `roots` gives a new set of the trees of the script. */
  constructor(window, roots) {
    this.window = window
    this.roots = roots
  }

  /** Replaces the member that `path` names, on its owner, or else on the object `on`. */
  tamper(path, way, on) {
    const [start, ...steps] = path.split('.')
    const name = steps.pop()
    const root = {globalThis: realm, window: this.window}[start] ?? this.window[start]
    let owner = steps.reduce((object, key) => object[key], root)
    while (!Object.hasOwn(owner, name)) owner = getPrototypeOf(owner)
    if (on && !Object.prototype.isPrototypeOf.call(owner, on)) return
    const change = this.#change(on ?? owner, name, way, `${path}${on ? ' of one object' : ''}`)
    if (start === 'globalThis') return void this.#ofLanguage.push({...change, name})
    this.#copyOntoProxies(name)
    if (change.install())
      this.#installed.push({...change, lies: way === 'mock' || way === 'stub', name})
  }

  get hasLiar() {
    return this.#installed.some(({lies}) => lies)
  }

  /** Whether a member that selector engines set themselves up by lies now, or did when last asked. */
  mayHaveMisledSelectors() {
    const had = this.#hadLiar
    this.#hadLiar = this.#installed.some(({lies, name}) => lies && SETS_UP_SELECTORS.test(name))
    // nwsapi compiles a selector with this, once.
    return had || this.#hadLiar || this.#ofLanguage.some(({name}) => name === 'Function')
  }

  get watchesSelectorSetUp() {
    return this.#installed.some(({name}) => SETS_UP_SELECTORS.test(name))
  }

  /** Undoes the latest `count` replacements. */
  restore(count = Infinity) {
    for (const change of this.#installed.splice(-count).reverse()) {
      this.during('quiet', () => this.#copyOntoProxies(change.name))
      change.undo()
    }
    this.#ofLanguage = []
  }

  /** Runs `run` in this mode. */
  during(mode, run) {
    const before = this.mode
    const changes = mode === 'acting' ? this.#ofLanguage : []
    for (let index = 0; index < changes.length; index++) changes[index].install()
    this.mode = mode
    try {
      return run()
    } finally {
      this.mode = before
      for (let index = changes.length - 1; index >= 0; index--) changes[index].undo()
    }
  }

  #change(object, name, way, label) {
    let own
    return {
      install: () => {
        own = getOwnPropertyDescriptor(object, name)
        const descriptor = descriptorAbove(object, name)
        const slot = descriptor.get ? 'get' : 'value'
        const standIn = this.#standIn(descriptor[slot], way, label)
        return defineProperty(object, name, {...descriptor, [slot]: standIn})
      },
      undo: () => (own ? defineProperty(object, name, own) : deleteProperty(object, name)),
    }
  }

  /** happy-dom copies a member onto a form or a select at its first read, past any later mock. */
  #keepsMembers(node) {
    const {happyDOM, HTMLFormElement, HTMLSelectElement} = this.window
    return happyDOM && (node instanceof HTMLFormElement || node instanceof HTMLSelectElement)
  }

  /** Whether a mock reaches those would else depend on which side has read the member before. */
  #copyOntoProxies(name) {
    if (!this.window.happyDOM) return
    // A set, since the broken trees of old versions can hold a cycle.
    const nodes = this.roots()
    for (const node of nodes) {
      if (this.#keepsMembers(node)) void Reflect.get(node, name)
      for (const child of node.childNodes) nodes.add(child)
      if (node.shadowRoot) nodes.add(node.shadowRoot)
    }
  }

  #standIn(original, way, label) {
    const changesResult = way === 'mock' || way === 'stub'
    const note = (receiver) => {
      if (this.mode === 'listening' && this.#keepsMembers(receiver)) return
      if (this.mode !== 'quiet' && this.isNoting) this.called[label] = true
    }
    const isActing = () => this.mode === 'acting'
    function standIn(...args) {
      note(this)
      if (new.target)
        return construct(original, args, new.target === standIn ? original : new.target)
      const result = apply(original, this, args)
      return changesResult && isActing() ? otherThan(result) : result
    }
    // A class keeps its prototype and its static members.
    if (original.prototype) {
      standIn.prototype = original.prototype
      setPrototypeOf(standIn, original)
    }
    if (way === 'spy' || way === 'mock') standIn._isMockFunction = true
    return standIn
  }
}

module.exports = {Mocks, WAYS}
