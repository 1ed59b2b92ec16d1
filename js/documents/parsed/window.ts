import {refuse} from './refusal'
import {staticState, stateOf, type State} from './state'

const typeWhere = (test: (record: State['record']) => boolean) => ({
  [Symbol.hasInstance](value: unknown) {
    const state = stateOf(value)
    return state !== undefined && test(state.record)
  },
})

const PROPERTIES = ['display', 'visibility', 'opacity', 'pointer-events'] as const

/** Has what the cascade computes, which is enough for jest-dom's `toBeVisible`. */
function getComputedStyle(element: Element, pseudo?: string | null) {
  if (pseudo) refuse()
  const values = staticState(element)
    .view.describe([element], 'styles', {properties: [...PROPERTIES]})
    .flat()
  const [display, visibility, opacity, pointerEvents] = values
  const getPropertyValue = (name: never) => values[PROPERTIES.indexOf(name)] ?? refuse()
  return Object.freeze({display, visibility, opacity, pointerEvents, getPropertyValue})
}

/** What libraries look for in `defaultView`: enough to read a node, and a clear no to the rest. */
export const staticWindow = Object.freeze({
  Node: typeWhere(() => true),
  Element: typeWhere(({nodeType}) => nodeType === 1),
  HTMLElement: typeWhere(({namespace}) => namespace === 'html'),
  SVGElement: typeWhere(({namespace}) => namespace === 'svg'),
  Event: refuse,
  getComputedStyle,
  /** For `findBy` in `within`. A static page has no mutations to report. */
  MutationObserver: class {
    observe() {}
    disconnect() {}
  },
})
