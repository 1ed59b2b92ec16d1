// One fresh window, and the scope in which a script edits it and compares queries.
const {setImmediate: tick} = require('node:timers/promises')
const upstream = require('upstream-dom')
const hosts = require('../harness')
const queryArguments = require('./query-arguments')
const domHelpers = require('./dom-helpers')
const {literal} = require('./generate/script-builder')
const {clearHostCaches, clearStaleSlots} = require('./host-caches')
const outcomes = require('./outcome')
const styleReaders = require('./style-readers')
const {countCrash, countOutcome, newTally} = require('./tally')

const {crashed, isNode, observe, settled} = outcomes
const defaultConfig = {...upstream.getConfig()}

class Difference extends Error {
  name = 'Difference'
}

class Session {
  #windows = []
  #nodes = []
  #unnamed = new Map()
  #styles = new Map()
  #cachesAreFresh = false
  /** What the main window's getComputedStyle would be without `speedUpStyles()`. */
  #unwrapped = undefined
  /** The latest check, as a step with its arguments written out. */
  lastCheck = undefined

  constructor({host, subject, tally = newTally()}) {
    Object.assign(this, {host, subject, tally})
    const window = this.#openWindow()
    this.window = window
    // Loading the package does this to a test's global window.
    subject.watchShadowHosts(window)
    // Suggestions and waitFor read these globals.
    Object.assign(globalThis, {window, document: window.document})
    this.scope = {
      ...queryArguments,
      ...domHelpers,
      window,
      document: window.document,
      n: this.#nodes,
      tick,
      openWindow: () => this.#openWindow(),
      // Known difference: jsdom 27 to 29 list the elements in a template's content out of order.
      templateContent: () =>
        /^jsdom2[789]$/.test(host)
          ? window.document.createDocumentFragment()
          : domHelpers.add(window.document.body, 'template').content,
      // Known difference: to the selectors of jsdom 27 to 29, `x:hidden` is `hidden`.
      setForeignAttribute: (element, name, value) =>
        !/^jsdom2[789]$/.test(host) && element.setAttributeNS('urn:x', `x:${name}`, value),
      defineElements: () => domHelpers.defineElements(window),
      mockStyles: (kind) => {
        window.getComputedStyle = domHelpers.mockOf(window.getComputedStyle.bind(window), kind)
        this.#unwrapped &&= domHelpers.mockOf(this.#unwrapped.bind(window), kind)
      },
      speedUpStyles: () => {
        this.#unwrapped ??= window.getComputedStyle
        subject.speedUpStyles(window)
      },
      // Upstream has no answer to compare. This checks that later answers are not affected.
      queryWithBrowserSemantics: (container) => {
        subject.configure({semantics: 'browser'})
        try {
          subject.queryAllByRole(container, 'button', {name: /./})
        } finally {
          subject.configure({semantics: undefined})
        }
      },
      configure: subject.configure,
      resetConfig: () => subject.configure(defaultConfig),
      nameOf: (element) => this.#asReference(element, () => queryArguments.nameOf(element)),
      descriptionOf: (element) =>
        this.#asReference(element, () => queryArguments.descriptionOf(element)),
      check: (method, ...args) => this.#check(method, args),
      checkFind: (method, ...args) => this.#checkFind(method, args),
    }
  }

  /** Must follow every edit. */
  edited() {
    this.#cachesAreFresh = false
  }

  /** Must come before every `await`, which lets the host fire its queued events. */
  beforeYield() {
    clearStaleSlots(this.host, this.window.document, this.#nodes.filter(isNode))
  }

  async close() {
    this.beforeYield()
    this.scope.resetConfig()
    delete globalThis.window
    delete globalThis.document
    await Promise.all(this.#windows.map(hosts.closeWindow))
    // Closed windows are only collected between turns of the event loop.
    await tick()
  }

  #openWindow() {
    this.#windows.push(hosts.openWindow(this.host))
    return this.#windows.at(-1)
  }

  #refreshHost() {
    if (this.#cachesAreFresh) return
    clearHostCaches(this.host, [this.window.document, ...this.#nodes.filter(isNode)])
    this.#styles.clear()
    this.#cachesAreFresh = true
  }

  /** Runs upstream's side. Until the next edit it asks the host once per element, to save time. */
  #asReference(node, run) {
    this.#refreshHost()
    const window = (node?.ownerDocument ?? node)?.defaultView
    if (!window) return run()
    const installed = window.getComputedStyle
    const original = (window === this.window && this.#unwrapped) || installed
    window.getComputedStyle = (element, pseudo) => {
      if (pseudo) return original.call(window, element, pseudo)
      if (!this.#styles.has(element)) this.#styles.set(element, original.call(window, element))
      return this.#styles.get(element)
    }
    try {
      return run()
    } finally {
      window.getComputedStyle = installed
    }
  }

  #askBoth(checker, method, args, extraArgs = []) {
    // The container comes from a step that the shrinker has removed.
    if (!isNode(args[0])) throw new TypeError('The container does not exist.')
    this.lastCheck = this.asStep(`${checker}('${method}'`, args)
    // On these hosts, reading `labels` changes what later reads return.
    const taintsCaches = hosts.olderHappyDoms.includes(this.host)
    if (taintsCaches) this.edited()
    this.#refreshHost()
    const allArgs = [...args, ...extraArgs]
    const ours = observe(styleReaders[method] ?? this.subject[method], allArgs)
    // happy-dom refuses a bad selector once, and then remembers that nothing matched.
    if (crashed(ours) || taintsCaches) this.edited()
    return [ours, this.#askReference(method, allArgs)]
  }

  #check(method, args) {
    const [ours, first] = this.#askBoth('check', method, args)
    if (
      !hosts.isHappyDom(this.host) ||
      !outcomes.firstDifference(ours, first, (node) => this.sourceOf(node))
    ) {
      return this.#judge(method, ours, first)
    }
    // Our run may have left a refused selector in the host's cache, as one that matches nothing.
    this.edited()
    this.#judge(method, ours, this.#askReference(method, args))
  }

  #askReference(method, args) {
    return this.#asReference(args[0], () => observe(styleReaders[method] ?? upstream[method], args))
  }

  async #checkFind(method, [container, matcher, options = {}]) {
    if (!(container.ownerDocument ?? container).defaultView) {
      throw new TypeError('With no window to wait in, upstream ends the process.')
    }
    // Upstream cannot print a fragment, and when it tries in its timer, the process ends.
    const wait =
      container?.nodeType === 11 ? {timeout: 0, onTimeout: (error) => error} : {timeout: 0}
    // Both start in the same turn, and time out before a second poll.
    const both = this.#askBoth('await checkFind', method, [container, matcher, options], [wait])
    this.#judge(method, ...(await Promise.all(both.map(settled))))
    this.edited()
  }

  #judge(method, ours, reference) {
    const {tally} = this
    if (outcomes.onlyUpstreamCrashed(ours, reference)) return countCrash(tally, reference)
    countOutcome(tally, method, reference)
    const difference = outcomes.compare(ours, reference, (node) => this.sourceOf(node))
    if (difference) throw new Difference(difference)
  }

  asStep(opening, args) {
    const hasOptions = args.at(-1)?.constructor === Object
    const fixed = (hasOptions ? args.slice(0, -1) : args).map((arg) => this.sourceOf(arg))
    const parts = hasOptions ? this.#entrySources(args.at(-1)) : []
    const render = (kept) =>
      `${[opening, ...fixed, ...(kept.length > 0 ? [`{${kept.join(', ')}}`] : [])].join(', ')})`
    return {code: render(parts), parts, render, isQuery: true}
  }

  #entrySources(options) {
    return Object.entries(options).map(([key, item]) => `${key}: ${this.sourceOf(item)}`)
  }

  /** An expression for `value` in the script's scope. */
  sourceOf(value) {
    if (isNode(value)) return this.#nodeSource(value)
    if (typeof value === 'string') return literal(value)
    if (value?.constructor !== Object)
      return value?.source && value.call ? value.source : String(value)
    return `{${this.#entrySources(value).join(', ')}}`
  }

  #nodeSource(node) {
    const {document} = this.window
    if (node === document) return 'document'
    if (node === document.body) return 'document.body'
    const slot = this.#nodes.indexOf(node)
    if (slot >= 0) return `n[${slot}]`
    const parent = node.parentNode
    const index = parent ? Array.from(parent.childNodes).indexOf(node) : -1
    if (index >= 0) return `${this.#nodeSource(parent)}.childNodes[${index}]`
    if (!this.#unnamed.has(node)) this.#unnamed.set(node, `unnamed${this.#unnamed.size}`)
    return this.#unnamed.get(node)
  }
}

module.exports = {Difference, Session}
