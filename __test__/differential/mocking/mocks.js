// Replaces members as tests do, and records which replacements are called. This file calls no
// builtin while one may be replaced.
const {apply, construct, defineProperty, deleteProperty, getOwnPropertyDescriptor, getPrototypeOf} =
  Reflect
const {setPrototypeOf} = Object
const {isArray} = Array
const realm = globalThis

/** A spy and a mock are marked as a runner marks them. A wrap and a stub are plain functions. */
const MOCK_TYPES = ['spy', 'wrap', 'mock', 'stub']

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
  /**
   * `idle` during the harness's own work. `editing` during a script's edits: calls are recorded.
   * `querying` during a query: calls are recorded, and mocks and stubs alter results.
   */
  mode = 'idle'
  /** False once we have fallen back to upstream, whose calls do not count as ours. */
  isRecording = true
  /** The labels of the replacements that were called so far. */
  called = {}
  #installed = []
  #didAlterSelectorSetUp = false
  /** Replacements in the harness's own realm are in place only during a query. */
  #builtinChanges = []

  /** `roots` gives a new set of the trees of the script. */
  constructor(window, roots) {
    this.window = window
    this.roots = roots
  }

  /** Replaces the member that `path` names, on its owner, or else on the object `on`. */
  replaceMember(path, type, on) {
    const [start, ...steps] = path.split('.')
    const name = steps.pop()
    const root = {globalThis: realm, window: this.window}[start] ?? this.window[start]
    let owner = steps.reduce((object, key) => object[key], root)
    while (!Object.hasOwn(owner, name)) owner = getPrototypeOf(owner)
    if (on && !Object.prototype.isPrototypeOf.call(owner, on)) return
    const change = this.#change(on ?? owner, name, type, `${path}${on ? ' of one object' : ''}`)
    if (start === 'globalThis') return void this.#builtinChanges.push({...change, name})
    this.#copyOntoProxies(name)
    if (change.install())
      this.#installed.push({...change, altersResult: type === 'mock' || type === 'stub', name})
  }

  get hasAlteredResult() {
    return this.#installed.some(({altersResult}) => altersResult)
  }

  /**
   * Whether a member that selector engines read at start-up gives altered results, or did at the
   * last call.
   */
  mayHaveCorruptedSelectorEngine() {
    const had = this.#didAlterSelectorSetUp
    this.#didAlterSelectorSetUp = this.#installed.some(
      ({altersResult, name}) => altersResult && SETS_UP_SELECTORS.test(name),
    )
    // nwsapi compiles a selector with this, once.
    return (
      had ||
      this.#didAlterSelectorSetUp ||
      this.#builtinChanges.some(({name}) => name === 'Function')
    )
  }

  get watchesSelectorSetUp() {
    return this.#installed.some(({name}) => SETS_UP_SELECTORS.test(name))
  }

  /** Undoes the latest `count` replacements. */
  restore(count = Infinity) {
    for (const change of this.#installed.splice(-count).reverse()) {
      this.during('idle', () => this.#copyOntoProxies(change.name))
      change.undo()
    }
    this.#builtinChanges = []
  }

  /** Runs `run` in this mode. */
  during(mode, run) {
    const before = this.mode
    const changes = mode === 'querying' ? this.#builtinChanges : []
    for (let index = 0; index < changes.length; index++) changes[index].install()
    this.mode = mode
    try {
      return run()
    } finally {
      this.mode = before
      for (let index = changes.length - 1; index >= 0; index--) changes[index].undo()
    }
  }

  #change(object, name, type, label) {
    let own
    return {
      install: () => {
        own = getOwnPropertyDescriptor(object, name)
        const descriptor = descriptorAbove(object, name)
        const slot = descriptor.get ? 'get' : 'value'
        const replacement = this.#replacement(descriptor[slot], type, label)
        return defineProperty(object, name, {...descriptor, [slot]: replacement})
      },
      undo: () => (own ? defineProperty(object, name, own) : deleteProperty(object, name)),
    }
  }

  /**
   * happy-dom caches a member on a form or a select at its first read, so a later mock has no
   * effect there.
   */
  #cachesMembers(node) {
    const {happyDOM, HTMLFormElement, HTMLSelectElement} = this.window
    return happyDOM && (node instanceof HTMLFormElement || node instanceof HTMLSelectElement)
  }

  /**
   * Reads the member on each form and select, so that happy-dom has cached it on both sides alike.
   */
  #copyOntoProxies(name) {
    if (!this.window.happyDOM) return
    // A set, since the broken trees of old versions can hold a cycle.
    const nodes = this.roots()
    for (const node of nodes) {
      try {
        if (this.#cachesMembers(node)) void Reflect.get(node, name)
      } catch (error) {
        // A form in such a cycle cannot count its controls.
        if (!(error instanceof RangeError)) throw error
      }
      for (const child of node.childNodes) nodes.add(child)
      if (node.shadowRoot) nodes.add(node.shadowRoot)
    }
  }

  #replacement(original, type, label) {
    const altersResult = type === 'mock' || type === 'stub'
    const record = (receiver) => {
      if (this.mode === 'editing' && this.#cachesMembers(receiver)) return
      if (this.mode !== 'idle' && this.isRecording) this.called[label] = true
    }
    const isQuerying = () => this.mode === 'querying'
    function replacement(...args) {
      record(this)
      if (new.target)
        return construct(original, args, new.target === replacement ? original : new.target)
      const result = apply(original, this, args)
      return altersResult && isQuerying() ? otherThan(result) : result
    }
    // A class keeps its prototype and its static members.
    if (original.prototype) {
      replacement.prototype = original.prototype
      setPrototypeOf(replacement, original)
    }
    if (type === 'spy' || type === 'mock') replacement._isMockFunction = true
    return replacement
  }
}

module.exports = {Mocks, MOCK_TYPES}
