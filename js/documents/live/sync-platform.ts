// Gives the engine the state that markup does not show. Only browser semantics have any.
import {readPlatformState, type KnownElements} from '../../host/platform/read'
import {NodeKind, type NodeTable} from './node-table'
import type {PageClient} from '../../protocol/client'
import type {PlatformState, Semantics} from '../../protocol/generated'
import {toJson} from '../../protocol/json'

const NOTHING: PlatformState = {
  modals: [],
  popovers: [],
  hovered: null,
  internals: [],
  references: [],
}
const NOTHING_AS_JSON = toJson(NOTHING)

const elementsOf = (table: NodeTable): KnownElements => ({
  idOf: (node) => table.idOf(node),
  list(onlyCustom) {
    const {elements, unusual, kinds} = table
    const ofKind = (kind: NodeKind) => unusual.ids.filter((id) => kinds[id] === kind)
    const plain = onlyCustom ? [] : elements.ids.concat(ofKind(NodeKind.Proxy))
    return plain.concat(ofKind(NodeKind.CustomElement)).map((id) => table.nodeOf(id) as Element)
  },
})

export class PlatformSync {
  /** Set when the user's code may have run. The requests of one query share one look. */
  needsPolling = true

  private sent = NOTHING_AS_JSON
  private sentAtVersion = 0
  private polled: {semantics: Semantics; version: number} | undefined

  constructor(
    private readonly document: Document,
    private readonly page: PageClient,
  ) {}

  /** `version` changes with each edit, after which the engine needs the state anew. */
  send(semantics: Semantics, table: NodeTable, version: number): void {
    const {polled} = this
    if (!this.needsPolling && polled?.semantics === semantics && polled.version === version) return
    this.needsPolling = false
    this.polled = {semantics, version}
    const isBrowser = semantics === 'browser'
    if (!isBrowser && this.sent === NOTHING_AS_JSON) return
    const platform = isBrowser ? readPlatformState(this.document, elementsOf(table)) : NOTHING
    const json = toJson(platform)
    if (json === this.sent && (json === NOTHING_AS_JSON || version === this.sentAtVersion)) return
    this.page.update({platform})
    this.sent = json
    this.sentAtVersion = version
  }
}
