// Decides whether a failed query explains itself. The explaining is a bundle of its own.
import type {Variant} from 'upstream-dom'
import {getConfig} from 'upstream-dom/dist/config'
import type {View} from '../engine/view'
import {VIEW} from '../engine/view-of'
import {commit} from '../host/guard'
import {explainedError} from './element-error'

/** Returns `undefined` where the error is to be upstream's. */
export type Explainer = (
  container: HTMLElement,
  args: unknown[],
  found: HTMLElement[],
  defaultMessage: () => string,
) => Error | undefined

function isExplaining(container: Node): boolean {
  const {explain, semantics} = getConfig()
  const parsed = (container as {[VIEW]?: View})[VIEW]
  return parsed?.defaults.explain ?? explain ?? (parsed !== undefined || semantics === 'browser')
}

export const explainFailure =
  (kind: string, variant: Variant): Explainer =>
  (container, args, found, defaultMessage) => {
    if (!isExplaining(container)) return undefined
    commit()
    const explain = () => {
      const bundle = require('../explain') as typeof import('../explain')
      return bundle.explain({kind, variant, container, args, found, defaultMessage})
    }
    return explainedError(explain, defaultMessage, container)
  }
