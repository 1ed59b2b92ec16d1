/** What `src/bindings/` exports. */
export interface Addon {
  version(): string
  Page: new () => Page
  /** JSON. Throws where Node's event loop is not a libuv that we can read. */
  loopActivity(): string
  /** From now on, calls this whenever the event loop is about to wait. */
  beforeLoopWaits(callback: () => void): void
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
