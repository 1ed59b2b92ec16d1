import type {Call} from './calls'

/** An element that the query nearly found. The words are made only for those that are shown. */
export interface NearMiss {
  element: HTMLElement
  /** About 1 for each thing that is wrong with it. */
  cost: number
  reasons(): string[]
  /** Tried before the usual ways to the element. */
  calls?(): Call[]
}

/** The cost from which an element is only the best of a bad lot. */
export const FAR = 4

export interface Diagnosis {
  nearMisses: NearMiss[]
  /** What the container does hold, for when nothing is near. */
  summary(): string
}
