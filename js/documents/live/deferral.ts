/**
 * What a query needs only for the elements that it styles is read when the engine asks, which repeats
 * the request. The differential tests set this to 0, so that their small pages are read in part too.
 */
export const deferral = {
  /** A repeat costs about as much as reading this many elements again. */
  elementsPerRequest: 32,
}
