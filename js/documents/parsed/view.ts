import {documentMembers} from './document'
import {elementMembers} from './element'
import {characterMembers, doctypeMembers, fragmentMembers} from './node'
import {defineKind, stateOf, type State} from './state'
import type {Parser} from '../../protocol/addon'
import type {ParseWarning} from '../../protocol/generated'
import {View} from '../view/view'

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

/** A parsed page. A node gets its object when it is first asked for. */
export class StaticView extends View {
  private readonly nodes = new Map<number, Node>()
  warnings: readonly ParseWarning[] = []

  /** `sheets` are the texts of those that come before the page's own. */
  load(parser: Parser, index: number, sheets: readonly string[]): void {
    this.warnings = this.page.takeParsed(parser, index)
    this.page.update({extraSheets: [...sheets]})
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
      node = this.create({view: this, id, record: this.page.readNode(id, 'record')})
      this.nodes.set(id, node)
    }
    return node
  }

  create(state: State): Node {
    return KINDS[state.record.nodeType](state)
  }
}
