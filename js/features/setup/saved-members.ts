// A style that is computed late must not meet the mocks that a test has set up since the call.
import type {HostWindow} from '../../host/dom/computed-style'
import {methodOf, prototypeIn} from '../../host/dom/originals'
import {withOriginalBuiltins} from '../../host/node/replaced-builtins'
import {lineageOf} from './plain-lineage'

type Members = [name: string, descriptor: PropertyDescriptor][]

const CLASSES = ['CSSStyleDeclaration', 'CSSStyleRule', 'Document', 'DOMImplementation']

/** Each prototype as it was when first seen with no mock that matters to a style. */
const saved = new WeakMap<object, Members>()

function withSaved<T>(prototypes: Set<object>, run: () => T): T {
  const replaced: [prototype: object, name: string, now: PropertyDescriptor | undefined][] = []
  for (const prototype of prototypes) {
    for (const [name, then] of saved.get(prototype) ?? []) {
      const now = Object.getOwnPropertyDescriptor(prototype, name)
      if (now && now.value === then.value && now.get === then.get && now.set === then.set) continue
      if (Reflect.defineProperty(prototype, name, then)) replaced.push([prototype, name, now])
    }
  }
  try {
    return run()
  } finally {
    for (const [prototype, name, now] of replaced) {
      if (now) Reflect.defineProperty(prototype, name, now)
      else Reflect.deleteProperty(prototype, name)
    }
  }
}

/** Returns a function that runs another with the members that style this element as they are now. */
export function saveMembers(window: HostWindow, element: Element): <T>(run: () => T) => T {
  // The checks for mocks do not cover this one, so its original is saved apart.
  methodOf(element, 'removeAttribute')
  const prototypes = new Set<object>()
  const nearest = [
    ...CLASSES.map((name) => prototypeIn(window, name)),
    ...lineageOf(element).map((it) => Object.getPrototypeOf(it) as object),
  ]
  for (let it of nearest) {
    for (; it && Object.getPrototypeOf(it) && !prototypes.has(it); it = Object.getPrototypeOf(it)) {
      prototypes.add(it)
      if (!saved.has(it)) saved.set(it, Object.entries(Object.getOwnPropertyDescriptors(it)))
    }
  }
  return (run) => withOriginalBuiltins(() => withSaved(prototypes, run))
}
