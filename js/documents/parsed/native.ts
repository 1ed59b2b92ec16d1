// What `src/bindings/html.rs` exports, and the messages of `src/html/inspect.rs`.
import {loadAddon} from '../../host/addon/load'
import {type View} from '../view/view'

export type Page = View['page'] & {inspect(node: number, reading: string): string}

export interface Parser {
  addText(text: string): void
  addIllFormedText(text: string): void
  addBytes(bytes: Uint8Array): void
  run(): void
  runInBackground(): Promise<void>
  /** Moves one input's tree into `page`, or throws the reason why it has none. */
  take(index: number, page: Page, sheets: string): void
}

interface HtmlAddon {
  Page: new () => Page
  Parser: new (options: string) => Parser
}

export const addon = () => loadAddon() as unknown as HtmlAddon

export type Reading =
  | 'record'
  | 'textContent'
  | 'outerHtml'
  | 'innerHtml'
  | 'emptyHtml'
  | 'selectedOptions'
  | {property: 'value' | 'checked' | 'selected' | 'indeterminate' | 'type'}
  | {byId: string}
  | {matches: string}
  | {closest: string}
  | {selectFirst: string}
  | {selectAll: string}

export type Link = 'parent' | 'first' | 'next' | 'previous' | 'content' | 'shadowRoot' | 'host'

export interface NodeRecord extends Partial<Record<Link, number | null>> {
  nodeType: 1 | 3 | 8 | 9 | 10 | 11
  /** An element's local name, a doctype's name, or the data of a text or a comment. */
  text: string
  namespace: 'html' | 'svg' | 'mathml' | null
  attributes: [name: string, value: string][]
  line: number
}
