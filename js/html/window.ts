import {refuse} from './refusal'
import {stateOf, type State} from './state'

const typeWhere = (test: (record: State['record']) => boolean) => ({
  [Symbol.hasInstance](value: unknown) {
    const state = stateOf(value)
    return state !== undefined && test(state.record)
  },
})

/** What libraries look for in `defaultView`: enough to read a node, and a clear no to the rest. */
export const staticWindow = Object.freeze({
  Node: typeWhere(() => true),
  Element: typeWhere(({nodeType}) => nodeType === 1),
  HTMLElement: typeWhere(({namespace}) => namespace === 'html'),
  SVGElement: typeWhere(({namespace}) => namespace === 'svg'),
  Event: refuse,
  getComputedStyle: refuse,
  /** For `findBy` in `within`. A static page has no mutations to report. */
  MutationObserver: class {
    observe() {}
    disconnect() {}
  },
})
