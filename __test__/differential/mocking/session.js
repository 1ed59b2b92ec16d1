// Runs a mocking script with one library, in a window of its own, and records what a test could
// observe.
const upstream = require('upstream-dom')
const {checkContainerType, getWindowFromNode} = require('upstream-dom/dist/helpers')
const hosts = require('../../harness')
const queryArguments = require('../query-arguments')
const {
  clearHostCaches,
  dropStyleObjects,
  clearSiblingIndexCache,
  replaceSelectorEngines,
} = require('../host-caches')
const outcomes = require('../outcome')
const {Session} = require('../session')
const styleReaders = require('../style-readers')
const {Mocks} = require('./mocks')

const {isNode, observe, settled} = outcomes

class MockingSession extends Session {
  /** The outcome of the latest step, if it was a check. */
  outcome = undefined
  /** Whether upstream answered that check, or a part of it, on our behalf. */
  hasFallenBack = false
  /** Only this harness can stop the host's selector engine, so our queries start it only once. */
  hasResetSelectors = false
  #cachesAreFresh = false

  constructor(options, isOurs) {
    const subject = isOurs ? options.subject.loadFreshCopy() : {...upstream, watchShadowHosts() {}}
    super({...options, subject})
    const roots = () => new Set(this.#nodes().map((node) => node.getRootNode()))
    const mocks = (this.mocks = new Mocks(this.window, roots))
    subject.addFallbackListener?.(() => {
      this.hasFallenBack = true
      mocks.isRecording = false
    })
    Object.assign(this.scope, {
      useSeparateWindows() {},
      replaceMember: (...args) => mocks.during('idle', () => mocks.replaceMember(...args)),
      restore: (count) => mocks.restore(count),
      speedUpStyles: () => subject.speedUpStyles?.(this.window),
      nameOf: queryArguments.nameOf,
      descriptionOf: queryArguments.descriptionOf,
      check: (method, ...args) => void (this.outcome = this.#ask('check', method, args)),
      checkFind: (method, ...args) => this.#checkFind(method, args),
    })
  }

  edited() {
    this.#cachesAreFresh = false
  }

  /**
   * An edit can start the host's selector engine, whose set-up calls mocks. Upstream's queries may
   * have started it already, so reset it on both sides.
   */
  beforeEdit() {
    if (this.mocks.watchesSelectorSetUp) this.#resetSelectors()
  }

  #resetSelectors() {
    replaceSelectorEngines(this.host, this.#nodes())
    this.hasResetSelectors = true
  }

  #nodes() {
    return [this.window.document, ...this.scope.n.filter(isNode)]
  }

  /** What a host has cached under a mock, it would keep after the mock is gone. */
  #clearCaches() {
    const nodes = this.#nodes()
    clearHostCaches(this.host, nodes)
    dropStyleObjects(this.host, nodes)
    if (this.mocks.mayHaveCorruptedSelectorEngine()) this.#resetSelectors()
    this.#cachesAreFresh = true
  }

  async close() {
    this.mocks.restore()
    await super.close()
  }

  #ask(checker, method, args, extraArgs = []) {
    if (!isNode(args[0])) throw new TypeError('The container does not exist.')
    this.lastCheck = this.asStep(`${checker}('${method}'`, args)
    this.method = method
    // Resolving this check's arguments filled the host's caches with unmocked values, and with
    // `labels`.
    const areCachesTainted = this.mocks.hasAlteredResult || hosts.olderHappyDoms.includes(this.host)
    if (!this.#cachesAreFresh || areCachesTainted) this.#clearCaches()
    clearSiblingIndexCache(this.host, this.window.document)
    const query = styleReaders[method] ?? this.subject[method]
    const call = (...given) => this.mocks.during('querying', () => query(...given))
    this.hasFallenBack = false
    const outcome = observe(call, [...args, ...extraArgs])
    this.mocks.isRecording = true
    // happy-dom refuses a bad selector once, and then remembers that nothing matched.
    if (outcomes.crashed(outcome)) this.edited()
    return outcome
  }

  async #checkFind(method, [container, matcher, options = {}]) {
    // Where upstream's wait cannot start, it ends the process. This throws instead.
    this.mocks.during('querying', () => {
      checkContainerType(container)
      new (getWindowFromNode(container).MutationObserver)(() => {}).disconnect()
    })
    const wait = {timeout: 0, onTimeout: (error) => error}
    const args = [container, matcher, options]
    const waiting = this.#ask('await checkFind', method, args, [wait])
    // Our error builds its message when it is first read, so the mocks have to stay active.
    this.mocks.mode = 'querying'
    this.outcome = await settled(waiting)
  }
}

module.exports = {MockingSession}
