import type {Library} from '../measure/testbed'

export const KINDS = ['parsed', 'live'] as const
export const SEMANTICS = ['compatible', 'browser'] as const

export interface Mode {
  kind: (typeof KINDS)[number]
  semantics: (typeof SEMANTICS)[number]
}

export interface Page {
  body: HTMLElement
  library: Library & {ariaSnapshot(root: Node): string}
  /** The elements with the attribute `data-row`. */
  rows: HTMLElement[]
}

/** A page and some work on it, both of size `n`. */
export interface Shape {
  name: string
  only?: Partial<Mode>
  /** Leaves out a host under its own semantics, where the time would be its `getComputedStyle`. */
  asksHost?: boolean
  /** `false` for upstream's error messages. */
  explain?: boolean
  html(n: number, mode: Mode): string
  /** Returns how many right answers it got. */
  work(page: Page, mode: Mode): number
  /** What `work` has to return. The default is `n`. */
  expected?(n: number, mode: Mode): number
}

/** `n` copies, with a number from 1 for each `N`. */
export const repeat = (n: number, text: string): string =>
  Array.from({length: n}, (_, index) => text.replaceAll('N', String(index + 1))).join('')

export const followsHost = ({kind, semantics}: Mode): boolean =>
  kind === 'live' && semantics === 'compatible'

export function appliesTo({only, asksHost}: Shape, mode: Mode): boolean {
  const {kind, semantics} = {...mode, ...only}
  return kind === mode.kind && semantics === mode.semantics && !(asksHost && followsHost(mode))
}
