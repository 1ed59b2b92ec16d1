// Decides whether a failed query explains itself.
import type {Variant} from 'upstream-dom'
import {getConfig} from 'upstream-dom/dist/config'
import {VIEW, type View} from '../../documents/view/view'
import {commitToEngine} from '../../host/dom/try-engine'
import {explainedError} from './element-error'

export interface Failure {
  /** Such as `Role` or `LabelText`. */
  kind: string
  variant: Variant
  container: HTMLElement
  args: unknown[]
  found: HTMLElement[]
  defaultMessage(): string
}

/** Returns `undefined` where the error is to be upstream's. */
export type Explainer = (
  container: HTMLElement,
  args: unknown[],
  found: HTMLElement[],
  defaultMessage: () => string,
) => Error | undefined

let explain = (failure: Failure): string => failure.defaultMessage()

/** The explanations are a feature with a bundle of its own, which the entry plugs in. */
export function setExplanations(explainWith: typeof explain): void {
  explain = explainWith
}

export function isExplaining(container: Node): boolean {
  const {explain, semantics} = getConfig()
  const parsed = (container as {[VIEW]?: View})[VIEW]
  return parsed?.options.explain ?? explain ?? (parsed !== undefined || semantics === 'browser')
}

export const explainFailure =
  (kind: string, variant: Variant): Explainer =>
  (container, args, found, defaultMessage) => {
    if (!isExplaining(container)) return undefined
    commitToEngine()
    const failure = {kind, variant, container, args, found, defaultMessage}
    return explainedError(() => explain(failure), defaultMessage, container)
  }
