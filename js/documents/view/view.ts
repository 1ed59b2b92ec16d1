import {getConfig} from 'upstream-dom/dist/config'
import {attemptState} from '../../host/dom/attempt'
import type {Scan} from '../../host/dom/members'
import type {Page} from '../../protocol/addon'
import {toJson} from '../../protocol/requests'
import type {
  EngineMatcher,
  Fact,
  NodeId,
  Question,
  Reply,
  Source,
  Value,
} from '../../protocol/requests'

/** A node with no host names its view under this key. */
export const VIEW: unique symbol = Symbol('ferret-dom view')

export type Semantics = 'compatible' | 'browser'

/** The elements below `container`, or else `only` these. */
export interface Scope {
  container: Node
  only?: readonly Element[]
}

/** An element, the node whose text was read, and that text, or `null` for a certain match. */
export type Find = [element: HTMLElement, subject: HTMLElement, text: string | null]

/** What a request that reads styles has to carry. */
export interface StyleContext {
  fallbackReason?: string
  viewport?: {width: number; height: number}
}

const READS_STYLES = new Set([
  ...['name', 'queryName', 'nameInRole', 'description', 'inaccessible', 'hidesSubtree'],
  ...['style', 'styleSource', 'matchingRules'],
])

const needsStyles = (wanted: Source | Fact) =>
  READS_STYLES.has(typeof wanted === 'string' ? wanted : (Object.keys(wanted)[0] as string))

const isLive = (question: Question) =>
  question.kind === 'property' ||
  (question.kind === 'related' && /Options$/.test(String(question.relation)))

/** A tree in Rust, seen through the JavaScript objects that stand for its nodes. */
export abstract class View {
  /** These go before the global configuration. `jestDom` asks for the answers of its matchers. */
  defaults: {semantics?: Semantics; explain?: boolean; jestDom?: boolean} = {}

  /** Counts the reads of state that can change with no mutation record, such as `.value`. */
  liveReads = 0

  abstract readonly page: Page
  abstract idOf(node: Node): NodeId
  abstract nodeOf(id: NodeId): Node

  /** Takes in any edits, and returns a number that changes when there were some. */
  refresh(): number {
    return 0
  }

  /** Makes sure that no node in the container has one of these members replaced. */
  scan(_container: Node, _sweep: Scan): void {}

  get semantics(): Semantics {
    const semantics = this.defaults.semantics ?? getConfig().semantics ?? 'compatible'
    if (semantics === 'compatible' || semantics === 'browser') return semantics
    throw new TypeError(`semantics must be 'compatible' or 'browser', and is ${String(semantics)}.`)
  }

  elementOf(id: NodeId): HTMLElement {
    return this.nodeOf(id) as HTMLElement
  }

  scopeIds({container, only}: Scope): {container: NodeId; only?: NodeId[]} {
    return {container: this.idOf(container), only: only?.map((node) => this.idOf(node))}
  }

  find(source: Source, scope: Scope, matcher: EngineMatcher): Find[] {
    const operation = {find: {source, scope: this.scopeIds(scope), matcher}}
    const found = this.request<[NodeId, NodeId, string | null][]>(operation, needsStyles(source))
    return found.map(([element, subject, text]) => [
      this.elementOf(element),
      this.elementOf(subject),
      text,
    ])
  }

  describe<T>(fact: Fact, nodes: readonly Node[]): T[] {
    if (nodes.length === 0) return []
    // In a browser, a role or a state can depend on what is hidden.
    const readsStyles = needsStyles(fact) || this.semantics === 'browser'
    return this.request(
      {describe: {fact, nodes: nodes.map((node) => this.idOf(node))}},
      readsStyles,
    )
  }

  /** Runs an operation of `src/protocol/operation.rs`, answering its questions until it has none. */
  request<T>(operation: unknown, readsStyles: boolean): T {
    const {fallbackReason, viewport} = readsStyles ? this.prepareStyles() : ({} as StyleContext)
    const {jestDom} = this.defaults
    const pseudoElements = !jestDom && Boolean(getConfig().computedStyleSupportsPseudoElements)
    const options = {pseudoElements, semantics: this.semantics, viewport, jestDom}
    const answers: [Question, Value][] = []
    for (;;) {
      const request = toJson({
        operation,
        options,
        fallbackReason,
        answers,
        listsReads: attemptState.canFallBack,
      })
      const reply = JSON.parse(this.guard(() => this.page.request(request))) as Reply<T>
      if (attemptState.canFallBack) this.checkReads(reply.reads ?? [])
      if ('result' in reply) return reply.result
      for (const question of reply.questions) {
        if (isLive(question)) this.liveReads++
        answers.push([question, this.answer(question)])
      }
    }
  }

  /** Makes sure that nothing is replaced on the nodes that an answer rests on. */
  protected checkReads(_reads: NodeId[]): void {}

  protected prepareStyles(): StyleContext {
    return {}
  }

  protected answer(question: Question): Value {
    throw new Error(`ferret-dom has no host to ask about ${question.kind}.`)
  }

  /** Called when the engine failed, and the page may be left half edited. */
  protected recover(): void {}

  /** The addon's own errors belong to the wrong realm under Jest, so they are made again. */
  protected guard<T>(call: () => T): T {
    try {
      return call()
    } catch (error) {
      const {message} = error as Error
      const isOurFault = /^(panicked|malformed)/.test(message)
      if (isOurFault) this.recover()
      throw new Error(
        isOurFault
          ? `ferret-dom's engine failed: ${message}\nThis is a bug in ferret-dom. Please report it, ` +
              'with the test that shows it. FERRET_DOM=js runs the test without the engine.'
          : `ferret-dom cannot answer: ${message}.`,
      )
    }
  }
}
