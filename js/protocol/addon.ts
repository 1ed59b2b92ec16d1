// The functions of `src/bindings/`. Each `Json<T>` is the JSON text of a generated type.
import type {
  Envelope,
  LoopActivity,
  NodeId,
  NodeReadTable,
  ParserOptions,
  ParseWarning,
  Response,
  Sent,
  Update,
} from './generated'

export type Json<T> = string & {readonly of?: T}

export interface Addon {
  version(): string
  Page: new () => NativePage
  Parser: new (options: Json<ParserOptions>) => Parser
  /** Throws where Node's event loop is not a libuv that we can read. */
  loopActivity(): Json<LoopActivity>
  /** From now on, calls this whenever the event loop is about to wait. */
  beforeLoopWaits(callback: () => void): void
}

export interface NativePage {
  update(update: Json<Update>): void
  /** Returns the ids that were freed. */
  edit(words: Uint32Array, text: string): Json<NodeId[]>
  request(envelope: Json<Envelope>): Json<Response<unknown>>
  readNode(node: NodeId, read: Json<Sent<NodeReadTable>>): Json<unknown>
  clear(): void
}

export interface Parser {
  addText(text: string, path?: string): void
  addIllFormedText(text: string, path?: string): void
  addBytes(bytes: Uint8Array, path?: string): void
  run(): void
  runInBackground(): Promise<void>
  /** Moves one input's tree into `page`, or throws the reason why it has none. */
  take(index: number, page: NativePage): Json<ParseWarning[]>
}
