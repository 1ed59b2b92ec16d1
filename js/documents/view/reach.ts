/** How much of an element has been read. Each level adds to the one before. */
export const enum Reach {
  /** Its tag, and the attributes of an `input`. */
  Tags,
  /** The attributes too. The deferred ones, such as `class`, may wait until the engine asks. */
  Attributes,
  All,
}

/** What a kind of request needs of every element beforehand, under the default semantics. */
export const reachOf = (kind: string): Reach =>
  kind === 'find text' || kind === 'subtree' ? Reach.Tags : Reach.Attributes
