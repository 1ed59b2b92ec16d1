/** What `src/bindings/` exports. */
export interface Addon {
  version(): string
  Page: new () => Page
}

/** One document in Rust. Every string but the edit text is JSON. */
export interface Page {
  setHost(traits: string): void
  setRules(rules: string): void
  setSheets(update: string): void
  /** Returns the ids that were freed. */
  edit(words: Uint32Array, text: string): string
  request(request: string): string
  clear(): void
}
