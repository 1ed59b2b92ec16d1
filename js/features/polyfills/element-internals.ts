// https://html.spec.whatwg.org/multipage/custom-elements.html#element-internals
import {wrapMember} from '../../host/dom/wrappers'
import {addInternalsReflection} from './aria-reflection'
import {addFormMembers} from './internals-form'
import {addMissing, type HostWindow} from './members'
import {domException, realmOf} from './realm'
import {shadowRootOf} from './tree'

const elements = new WeakMap<object, HTMLElement>()
const hasInternals = new WeakSet<Element>()
const customStates = new WeakMap<object, Set<string>>()

function elementOf(internals: object): HTMLElement {
  const element = elements.get(internals)
  if (element) return element
  throw new TypeError('Import the polyfills before attachInternals() is called.')
}

class ElementInternals {
  constructor() {
    throw new TypeError('Illegal constructor')
  }

  get shadowRoot() {
    return shadowRootOf(elementOf(this))
  }
}

function whyNoInternals(element: HTMLElement): string | undefined {
  const {disabledFeatures} = element.constructor as {disabledFeatures?: string[]}
  const {customElements} = realmOf(element).window
  // happy-dom names a custom element only after its constructor has run.
  const isCustom = !element.localName || customElements.get(element.localName)
  if (!isCustom) return 'The element is not a custom element.'
  if (disabledFeatures?.includes('internals')) return "The element's class disables internals."
  return hasInternals.has(element) ? "The element's internals are already attached." : undefined
}

function attachInternals(this: HTMLElement): object {
  const cause = whyNoInternals(this)
  if (cause) throw domException(this, 'NotSupportedError', cause)
  const internals = Object.create(ElementInternals.prototype) as object
  hasInternals.add(this)
  elements.set(internals, this)
  return internals
}

/** Returns the class: the host's, completed, or ours. */
export function addElementInternals(window: HostWindow): unknown {
  const Internals = window.ElementInternals ?? ElementInternals
  if ('ElementInternals' in window) {
    wrapMember(window.HTMLElement.prototype, 'attachInternals', (element: HTMLElement, _, call) => {
      const internals = call() as object
      elements.set(internals, element)
      return internals
    })
  } else {
    addMissing((window as HostWindow).HTMLElement.prototype, {attachInternals})
  }
  addInternalsReflection(Internals.prototype, elementOf)
  addFormMembers(Internals.prototype, elementOf)
  addMissing(Internals.prototype, {
    get states() {
      if (!customStates.has(this)) customStates.set(this, new Set())
      return customStates.get(this)
    },
  })
  return Internals
}
