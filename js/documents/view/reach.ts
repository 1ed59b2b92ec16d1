/** How much of an element a request reads. Each level adds to the one before. */
export const enum Reach {
  /** Its tag, and the attributes of an `input`. */
  Tags,
  /** The attributes too, but for those that only a selector could want, such as `class`. */
  Meaning,
  All,
}

/** Under the default semantics, by the kind of request. Any other kind reads all. */
export const REACH_OF: Readonly<Record<string, Reach | undefined>> = {
  subtree: Reach.Tags,
  'find text': Reach.Tags,
  'find label': Reach.Meaning,
}
