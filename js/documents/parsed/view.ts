import {toJson} from '../../protocol/requests'
import {View, type Semantics} from '../view/view'
import {documentMembers} from './document'
import {elementMembers} from './element'
import {addon, type NodeRecord, type Parser, type Reading} from './native'
import {characterMembers, doctypeMembers, fragmentMembers} from './node'
import {defineKind, stateOf, type State} from './state'

// Printers of DOM nodes, Jest's and upstream's among them, go by these names.
const KINDS = {
  1: defineKind('HTMLStaticElement', elementMembers),
  3: defineKind('Text', characterMembers),
  8: defineKind('Comment', characterMembers),
  9: defineKind('StaticDocument', documentMembers),
  10: defineKind('DocumentType', doctypeMembers),
  11: defineKind('DocumentFragment', fragmentMembers),
}

const DOCUMENT_ID = 1

interface ViewOptions {
  sheets?: readonly string[]
  semantics?: Semantics
  explain?: boolean
}

/** A parsed page. A node gets its object when it is first asked for. */
export class StaticView extends View {
  readonly page = new (addon().Page)()
  private readonly nodes = new Map<number, Node>()

  constructor(private readonly options: ViewOptions) {
    super()
    this.defaults = {semantics: options.semantics, explain: options.explain}
  }

  load(parser: Parser, index: number): void {
    this.call(
      () => parser.take(index, this.page, toJson(this.options.sheets ?? [])),
      (cause) => new Error(`Cannot parse the HTML: ${cause}.`),
    )
  }

  get document(): Document {
    return this.nodeOf(DOCUMENT_ID) as Document
  }

  idOf(node: Node): number {
    const state = stateOf(node)
    if (state?.view !== this) throw new TypeError('The node belongs to another document.')
    return state.id
  }

  nodeOf(id: number): Node {
    let node = this.nodes.get(id)
    if (!node) {
      node = this.create({view: this, id, record: this.read<NodeRecord>(id, 'record')})
      this.nodes.set(id, node)
    }
    return node
  }

  create(state: State): Node {
    return KINDS[state.record.nodeType](state)
  }

  read<T>(id: number, reading: Reading): T {
    const answer = this.call(
      () => this.page.inspect(id, toJson(reading)),
      // Only a selector can be at fault here.
      (cause) => new SyntaxError(cause),
    )
    return JSON.parse(answer) as T
  }

  /** As `guard`, with our own error for bad input. */
  private call<T>(native: () => T, refusal: (cause: string) => Error): T {
    try {
      return native()
    } catch (error) {
      const {message} = error as Error
      if (!/^(panicked|malformed)/.test(message)) throw refusal(message)
      return this.guard(() => {
        throw error
      })
    }
  }
}
