// The parts of upstream that hold no query code. It publishes no types for them by path.

declare module 'upstream-dom/dist/config' {
  import type {Config} from 'upstream-dom'
  export {configure} from 'upstream-dom'
  export function getConfig(): Config & {
    semantics?: 'compatible' | 'browser'
    explain?: boolean
    _disableExpensiveErrorDiagnostics: boolean
    unstable_advanceTimersWrapper(advance: () => Promise<void>): Promise<unknown>
  }
  export function runWithExpensiveErrorDiagnosticsDisabled<T>(callback: () => T): T
}

declare module 'upstream-dom/dist/helpers' {
  export function checkContainerType(container: unknown): void
  export function getDocument(): Document
  export function getWindowFromNode(node: Node): Window & typeof globalThis
  export function jestFakeTimersAreEnabled(): boolean
}

declare module 'upstream-dom/dist/matches' {
  import type {MatcherOptions, NormalizerFn} from 'upstream-dom'
  export {getDefaultNormalizer} from 'upstream-dom'
  type Compare = (
    text: unknown,
    node: Element,
    matcher: unknown,
    normalize: NormalizerFn,
  ) => boolean
  export const matches: Compare
  export const fuzzyMatches: Compare
  export function makeNormalizer(options: MatcherOptions): NormalizerFn
}

declare module 'upstream-dom/dist/pretty-dom' {
  export {logDOM, prettyDOM, prettyFormat} from 'upstream-dom'
}

declare module 'upstream-dom/dist/events' {
  export {createEvent, fireEvent} from 'upstream-dom'
}

declare module 'upstream-dom/dist/get-node-text' {
  export function getNodeText(node: Element): string
}
