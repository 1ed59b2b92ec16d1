import {isAnyArrayBuffer} from 'node:util/types'
import {withQueries} from './bind-queries'
import {absolutePath, checkOptions, parserOptions, show} from './options'
import type {ParseOptions, StaticDocument} from './types'
import {wordWarning} from './warnings'
import {StaticView} from '../../documents/parsed/view'
import {loadAddon} from '../../host/addon/load'
import type {Parser} from '../../protocol/addon'
import {toJson} from '../../protocol/json'

/** Node 20 has this, and the types of our target do not. */
type Text = string & {isWellFormed(): boolean}

/** Inputs on their way through the parser. */
export class Batch {
  readonly parser: Parser
  private readonly options: ParseOptions
  /** Enough of an input for the parser to refuse it, so that a huge one is never copied. */
  private readonly maxLength: number
  private size = 0

  constructor(options: unknown) {
    checkOptions(options)
    this.options = {...options, sheets: options.sheets?.slice()}
    const forParser = parserOptions(options)
    this.maxLength = forParser.limits.bytes + 1
    this.parser = new (loadAddon().Parser)(toJson(forParser))
  }

  /** Returns a function that gives the document, once the parser has run. */
  add(input: unknown, givenPath = this.options.path): () => StaticDocument {
    const path = absolutePath(givenPath)
    if (typeof input === 'string') {
      const text = input.slice(0, this.maxLength) as Text
      if (text.isWellFormed()) this.parser.addText(text, path)
      else this.parser.addIllFormedText(text, path)
    } else if (ArrayBuffer.isView(input)) {
      const {buffer, byteOffset, byteLength} = input
      this.parser.addBytes(
        new Uint8Array(buffer, byteOffset, Math.min(byteLength, this.maxLength)),
        path,
      )
    } else if (isAnyArrayBuffer(input)) {
      return this.add(new Uint8Array(input), path)
    } else {
      throw new TypeError(`The HTML must be a string or bytes, and is ${show(input)}.`)
    }
    const index = this.size++
    return () => {
      const view = new StaticView(this.options)
      view.load(this.parser, index, this.options.sheets ?? [])
      const warnings = Object.freeze(view.warnings.map((warning) => wordWarning(warning)))
      return Object.defineProperty(withQueries(view.document), 'warnings', {value: warnings})
    }
  }
}
