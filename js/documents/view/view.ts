import {getConfig} from 'upstream-dom/dist/config'
import {loadAddon} from '../../host/addon/load'
import {attemptState} from '../../host/dom/try-engine'
import type {Scan} from '../../host/dom/members'
import {PageClient, type Arguments} from '../../protocol/client'
import type * as Protocol from '../../protocol/generated'
import type {FactTable, NodeId, Question, RequestTable, Semantics} from '../../protocol/generated'
import {Reach, reachOf} from './reach'

/** A node with no host names its view under this key. */
export const VIEW: unique symbol = Symbol('ferret-dom view')

/** The elements below `container`, or else `only` these. */
export interface Scope {
  container: Node
  only?: readonly Element[]
}

/** An element, the node whose text was read, and that text, or `null` for a certain match. */
export type Find = [element: HTMLElement, subject: HTMLElement, text: string | null]

/** A document's own options, which go before the global configuration. */
export interface ViewOptions {
  semantics?: Semantics
  explain?: boolean
}

/** For one request, in place of the configuration. */
export type Overrides = Partial<Protocol.Options>

export type Fact = keyof FactTable
export type FactArguments<Kind extends Fact> = Arguments<FactTable[Kind]['args'], [Overrides?]>

/** A rule of the host's, and the at-rules around it, outermost first. */
export interface PlacedRule {
  rule: CSSStyleRule
  groups: readonly CSSRule[]
}

/** The kinds of request for which the engine has asked for styles. They now come with them. */
const readsStyles = Object.create(null) as Record<string, true | undefined>

const MAX_REPEATS_FOR_ATTRIBUTES = 2

const isLive = (question: Question) =>
  question.kind === 'property' ||
  (question.kind === 'related' &&
    (question.relation === 'selectedOptions' || question.relation === 'chosenOptions'))

/** A tree in Rust, seen through the JavaScript objects that stand for its nodes. */
export abstract class View {
  readonly page = new PageClient(loadAddon(), () => this.recover())

  /** Counts the reads of state that can change with no mutation record, such as `.value`. */
  liveReads = 0

  /** Changes with each batch of edits. */
  protected version = 0

  constructor(readonly options: ViewOptions = {}) {}

  abstract idOf(node: Node): NodeId
  abstract nodeOf(id: NodeId): Node

  /** Takes in any edits, and returns a number that changes when there were some. */
  refresh(): number {
    return this.version
  }

  /** Called where upstream would first select from the container. */
  beginSearch(_container: Node): void {}

  /** Makes sure that no node in the container has one of these members replaced. */
  scan(_container: Node, _scan: Scan): void {}

  /** The rule that a `StyleOrigin` names by its index. */
  hostRuleAt(_index: number): PlacedRule | undefined {
    return undefined
  }

  get semantics(): Semantics {
    const semantics = this.options.semantics ?? getConfig().semantics ?? 'compatible'
    if (semantics === 'compatible' || semantics === 'browser') return semantics
    throw new TypeError(`semantics must be 'compatible' or 'browser', and is ${String(semantics)}.`)
  }

  elementOf(id: NodeId): HTMLElement {
    return this.nodeOf(id) as HTMLElement
  }

  scopeIds({container, only}: Scope): Protocol.Scope {
    return {container: this.idOf(container), only: only?.map((node) => this.idOf(node))}
  }

  find(source: Protocol.TextSource, scope: Scope, matcher: Protocol.Matcher): Find[] {
    const find = {source, scope: this.scopeIds(scope), matcher}
    const kind = `find ${typeof source === 'string' ? source : Object.keys(source)[0]}`
    const found = this.run(kind, {request: {find}}) as RequestTable['find']['reply']
    return found.map((it) => [this.elementOf(it[0]), this.elementOf(it[1]), it[2]])
  }

  request<Kind extends keyof RequestTable>(
    kind: Kind,
    args: RequestTable[Kind]['args'],
  ): RequestTable[Kind]['reply'] {
    return this.run(kind, {request: {[kind]: args}}) as RequestTable[Kind]['reply']
  }

  /** One fact about each of some nodes. */
  describe<Kind extends Fact>(
    nodes: readonly Node[],
    kind: Kind,
    ...rest: FactArguments<Kind>
  ): FactTable[Kind]['reply'][] {
    return this.describeIds(
      nodes.map((node) => this.idOf(node)),
      kind,
      ...rest,
    )
  }

  describeIds<Kind extends Fact>(
    nodes: NodeId[],
    kind: Kind,
    ...[args, overrides]: FactArguments<Kind>
  ): FactTable[Kind]['reply'][] {
    if (nodes.length === 0) return []
    const describe = {fact: {[kind]: args ?? {}}, nodes}
    return this.run(kind, {describe}, overrides) as FactTable[Kind]['reply'][]
  }

  /** Repeats a request, with what the engine has said that it lacks, until it is done. */
  private run(kind: string, operation: Protocol.Operation, overrides?: Overrides): unknown {
    const options = {
      semantics: overrides?.semantics ?? this.semantics,
      pseudoElements:
        overrides?.pseudoElements ?? Boolean(getConfig().computedStyleSupportsPseudoElements),
      jestDom: overrides?.jestDom ?? false,
    }
    let reach = options.semantics === 'browser' ? Reach.All : reachOf(kind)
    this.readElements(reach)
    this.sendPlatformState(options.semantics)
    const answers: Protocol.Envelope['answers'] = []
    const key = `${options.semantics} ${kind}`
    let styles = readsStyles[key] && this.prepareStyles(options.semantics)
    let repeats = 0
    let shortlist: NodeId[] | undefined
    for (;;) {
      const listsReads = attemptState.canFallBack
      const response = this.page.request({
        operation,
        options,
        styles,
        answers,
        listsReads,
        shortlist,
      })
      const {step} = response
      if (step === 'needsStyles') {
        readsStyles[key] = true
        styles = this.prepareStyles(options.semantics)
        continue
      }
      if (listsReads) this.checkReads(response.reads)
      if ('done' in step) return step.done
      shortlist = response.shortlist ?? undefined
      if ('needsAttributes' in step) {
        // A selector such as `.a + .b + .c` shows one more element in each pass.
        if (++repeats > MAX_REPEATS_FOR_ATTRIBUTES) this.readElements((reach = Reach.All))
        else this.readAttributes(step.needsAttributes)
        continue
      }
      if ('needsDeclarations' in step) {
        this.readDeclarations(step.needsDeclarations)
        continue
      }
      if (this.probeBefore(step.needsAnswers)) {
        styles &&= this.prepareStyles(options.semantics)
        continue
      }
      const {version} = this
      for (const question of step.needsAnswers) {
        if (isLive(question)) this.liveReads++
        answers.push([question, this.answer(question)])
      }
      // A test's getter may have edited the page, and run a query of less reach.
      if (this.version !== version) shortlist = undefined
      this.readElements(reach)
    }
  }

  /** Sends what an earlier query has left unread of its elements, if this one needs it. */
  protected readElements(_reach: Reach): void {}

  /** Sends the deferred attributes of these elements. */
  protected readAttributes(_ids: NodeId[]): void {}

  /** Sends the deferred declarations of the host's rules at these indexes. */
  protected readDeclarations(_rules: number[]): void {}

  /** Makes sure that nothing is replaced on the nodes that an answer rests on. */
  protected checkReads(_reads: NodeId[]): void {}

  /** Sends the state that markup does not show, if it has changed. */
  protected sendPlatformState(_semantics: Semantics): void {}

  /** Sends the sheets, if they have changed. */
  protected prepareStyles(_semantics: Semantics): Protocol.StyleContext {
    return {}
  }

  /** Makes a probe that was put off. Returns whether the engine may now ask something else. */
  protected probeBefore(_questions: Question[]): boolean {
    return false
  }

  protected answer(question: Question): Protocol.Value {
    throw new Error(`ferret-dom has no host to ask about ${question.kind}.`)
  }

  /** Called when the engine has failed, and the page may be left half edited. */
  protected recover(): void {}
}
