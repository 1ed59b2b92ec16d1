// One page in Rust, with typed messages and errors of our own realm.
import type {Addon, NativePage, Parser} from './addon'
import type {
  Envelope,
  ErrorCode,
  NodeId,
  NodeReadTable,
  ParseWarning,
  Response,
  Update,
} from './generated'
import {fromJson, toJson} from './json'

/** Why the engine refused an input. */
export interface Refusal {
  code: ErrorCode
  message: string
}

/** A request's arguments, which can be left out if it has none, and then `Rest`. */
export type Arguments<Args, Rest extends unknown[] = []> = keyof Args extends never
  ? [args?: Args, ...Rest]
  : [args: Args, ...Rest]

const refusals = new WeakMap<object, Refusal>()

/** The engine's refusal behind an error, if there is one. */
export const refusalOf = (error: unknown): Refusal | undefined => refusals.get(error as object)

const cannotAnswer = (cause: string) => new Error(`ferret-dom cannot answer: ${cause}.`)

export class PageClient {
  private readonly native: NativePage

  /** `onFault` is called when the engine has failed, and the page may be left half edited. */
  constructor(
    addon: Addon,
    private readonly onFault: () => void,
  ) {
    this.native = new addon.Page()
  }

  update(update: Update): void {
    this.call(() => this.native.update(toJson(update)))
  }

  /** Returns the ids that were freed. */
  edit(words: Uint32Array, text: string): NodeId[] {
    return fromJson(this.call(() => this.native.edit(words, text)))
  }

  request(envelope: Envelope): Response<unknown> {
    const json = toJson(envelope)
    return fromJson(this.call(() => this.native.request(json)))
  }

  takeParsed(parser: Parser, index: number): ParseWarning[] {
    const cannotParse = (cause: string) => new Error(`Cannot parse the HTML: ${cause}.`)
    return fromJson(this.call(() => parser.take(index, this.native), cannotParse))
  }

  /** Only a selector can be at fault here. */
  readNode<Kind extends keyof NodeReadTable>(
    node: NodeId,
    kind: Kind,
    ...[args]: Arguments<NodeReadTable[Kind]['args']>
  ): NodeReadTable[Kind]['reply'] {
    const read = () => this.native.readNode(node, toJson({[kind]: args ?? {}}))
    const reply = fromJson(this.call(read, (cause) => new SyntaxError(cause)))
    return reply as NodeReadTable[Kind]['reply']
  }

  /** Gives the memory back now, without waiting for garbage collection. */
  clear(): void {
    this.native.clear()
  }

  /** The addon's own errors belong to the wrong realm under Jest, so they are made again. */
  private call<T>(native: () => T, refuse = cannotAnswer): T {
    try {
      return native()
    } catch (thrown) {
      const {code, message} = thrown as Refusal
      if (code === 'bad-input' || code === 'too-complex') {
        const error = refuse(message)
        refusals.set(error, {code, message})
        throw error
      }
      this.onFault()
      throw new Error(
        `ferret-dom's engine failed: ${message}\nThis is a bug in ferret-dom. Please report it, ` +
          'with the test that shows it. FERRET_DOM=js runs the test without the engine.',
      )
    }
  }
}
