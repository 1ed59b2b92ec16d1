// Lets upstream answer one call that meets something which a test has replaced.
import type * as Upstream from 'upstream-dom'
import {getConfig} from 'upstream-dom/dist/config'
import {reportFallback} from '../../documents/view/hooks'
import {tryEngine, commitToEngine, Replaced} from '../../host/dom/try-engine'
import {withOriginalBuiltins} from '../../host/node/replaced-builtins'
import {isParsed} from '../../documents/view-of'

type AnyFunction = (...args: never[]) => unknown
type Functions = Record<string, (...args: unknown[]) => unknown>

/** Upstream's public names, and those of its helpers that have counterparts here. */
export type UpstreamApi = typeof Upstream & {helpers: Functions}

let loaded: UpstreamApi | undefined

function loadUpstream(): UpstreamApi {
  loaded ??= withOriginalBuiltins(() => ({
    ...(require('upstream-dom') as typeof Upstream),
    helpers: {
      ...(require('upstream-dom/dist/role-helpers') as Functions),
      ...(require('upstream-dom/dist/label-helpers') as Functions),
      ...(require('upstream-dom/dist/suggestions') as Functions),
    },
  }))
  // After `jest.resetModules()` it has a configuration of its own.
  if (loaded.getConfig() !== getConfig()) loaded.configure(getConfig())
  return loaded
}

/** Upstream has no answer under browser semantics, nor for a parsed page. */
export const hasCounterpart = (node: unknown): boolean =>
  typeof node === 'object' &&
  node !== null &&
  !isParsed(node) &&
  getConfig().semantics !== 'browser'

/** `ours` takes a node first. `theirs` picks the function that does the same. */
export function orUpstream<Ours extends AnyFunction>(
  ours: Ours,
  theirs: (upstream: UpstreamApi) => unknown,
): Ours {
  const either = (...args: never[]) => {
    if (!hasCounterpart(args[0])) {
      commitToEngine()
      return ours(...args)
    }
    const outcome = tryEngine(() => ours(...args))
    if (!(outcome instanceof Replaced)) return outcome
    commitToEngine()
    reportFallback(outcome.what)
    return (theirs(loadUpstream()) as AnyFunction)(...args)
  }
  return either as Ours
}

/** For a function that one of upstream's modules of helpers has under this name. */
export const orHelper = <Ours extends AnyFunction>(name: string, ours: Ours): Ours =>
  Object.defineProperty(
    orUpstream(ours, ({helpers}) => helpers[name]),
    'name',
    {value: name},
  )
