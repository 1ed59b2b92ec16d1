// A style that is computed late must not meet the mocks that a test has set up since the call.
import type {HostWindow} from '../../host/dom/computed-style'
import {originalOf, prototypeIn, read} from '../../host/dom/originals'
import {withOriginalBuiltins} from '../../host/node/replaced-builtins'
import {classesOf} from '../../host/probes/classes'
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

const prototypesByWindow = new WeakMap<Window, Set<object>>()

function add(prototypes: Set<object>, nearest: object | undefined): void {
  for (let it = nearest; it && Object.getPrototypeOf(it); it = Object.getPrototypeOf(it)) {
    prototypes.add(it)
    if (!saved.has(it)) saved.set(it, Object.entries(Object.getOwnPropertyDescriptors(it)))
  }
}

/**
 * Returns a function that runs another with the members that style this element, as the host has
 * them. Call it inside `tryEngine`, once the lineage has been checked for mocks.
 */
export function saveMembers(window: HostWindow, element: Element): <T>(run: () => T) => T {
  const prototypes = prototypesByWindow.get(window) ?? new Set<object>()
  const unseen = lineageOf(element)
    .map((it) => Object.getPrototypeOf(it) as object)
    .filter((it) => !prototypes.has(it))
  if (unseen.length > 0) {
    classesOf(read(element, 'ownerDocument')).canProbeUnnoticed()
    // The checks for mocks do not cover this one, so its original is saved apart.
    originalOf(element, 'removeAttribute')
    for (const it of [...unseen, ...CLASSES.map((name) => prototypeIn(window, name))]) {
      add(prototypes, it)
    }
    prototypesByWindow.set(window, prototypes)
  }
  return (run) => withOriginalBuiltins(() => withSaved(prototypes, run))
}
