// Carries a page from Chromium to a host, node by node: markup would lose live state, inserted
// rules, and trees that the parser repairs. `paste.ts` is the other end.

export const INDEX = 'data-conformance-index'

/** By property, the numbers of the elements that it holds. */
export type References = Record<string, number | number[]>

interface InternalsCopy {
  aria: Record<string, string>
  states: string[]
  references: References
}

export interface ElementCopy {
  namespace: string | null
  tag: string
  attributes: [string, string][]
  live: Record<string, unknown>
  references: References
  internals?: InternalsCopy
  children: NodeCopy[]
  shadow?: NodeCopy[]
}

export type NodeCopy = ElementCopy | string

export interface PageCopy {
  root: ElementCopy
  /** For each custom element that is defined, whether it is form-associated. */
  definitions: Record<string, boolean>
  /** The texts of the adopted sheets, by the number of the shadow host, or -1 for the document. */
  adopted: [host: number, sheets: number[]][]
  sheets: string[]
  /** The modal dialogs and the popovers, in the order in which they were shown. */
  topLayer: [element: number, method: 'showModal' | 'showPopover'][]
  focused?: number
  hovered?: number
}

interface Recorded {
  internals: WeakMap<Element, ElementInternals>
  shown: Set<Element>
}

/** Runs in Chromium before the page does. Keeps what no script can read back. */
export function startRecording(): void {
  const recorded: Recorded = {internals: new WeakMap(), shown: new Set()}
  Object.assign(globalThis, {recorded})
  const {attachInternals} = HTMLElement.prototype
  HTMLElement.prototype.attachInternals = function () {
    const internals = attachInternals.call(this)
    recorded.internals.set(this, internals)
    return internals
  }
  const {showModal} = HTMLDialogElement.prototype
  HTMLDialogElement.prototype.showModal = function () {
    recorded.shown.delete(this)
    recorded.shown.add(this)
    showModal.call(this)
  }
}

/** Runs in Chromium. Numbers the elements in the attribute `index`, and returns JSON. */
export function copyPage(index: string): string {
  const recorded = Reflect.get(globalThis, 'recorded') as Recorded
  const numbers = new Map<Element, number>()
  // Stencil gives its elements a `childNodes` of their own, which lists only the slotted ones.
  const childrenOf = (node: Node): Node[] =>
    Array.from(Reflect.get(Node.prototype, 'childNodes', node))
  const number = (root: Node) => {
    for (const element of childrenOf(root).filter((it) => it instanceof Element)) {
      element.setAttribute(index, String(numbers.size))
      numbers.set(element, numbers.size)
      number(element)
      if (element.shadowRoot) number(element.shadowRoot)
    }
  }
  number(document)
  const elements = [...numbers.keys()]
  const numberOf = (element: Element) => numbers.get(element) as number

  function referencesOf(owner: object, isSet: (attribute: string) => boolean): References {
    const attributes = {
      ariaLabelledByElements: 'aria-labelledby',
      ariaDescribedByElements: 'aria-describedby',
      popoverTargetElement: 'popovertarget',
      commandForElement: 'commandfor',
    }
    const references: References = {}
    for (const [property, attribute] of Object.entries(attributes)) {
      const value = isSet(attribute) && (Reflect.get(owner, property) as Element | Element[] | null)
      if (value) references[property] = Array.isArray(value) ? value.map(numberOf) : numberOf(value)
    }
    return references
  }

  function internalsOf(element: Element): InternalsCopy | undefined {
    const internals = recorded.internals.get(element)
    if (!internals) return undefined
    const aria = Object.keys(ElementInternals.prototype)
      .filter((name) => /^(role$|aria)/.test(name))
      .map((name) => [name, Reflect.get(internals, name)])
      .filter(([, value]) => typeof value === 'string')
    const states = Array.from(internals.states as unknown as Set<string>)
    return {aria: Object.fromEntries(aria), states, references: referencesOf(internals, () => true)}
  }

  const copyAll = (parent: Node): NodeCopy[] =>
    childrenOf(parent).flatMap((node): NodeCopy[] => {
      if (node instanceof Element) return [copy(node)]
      return node instanceof Text ? [node.data] : []
    })
  function copy(element: Element): ElementCopy {
    const live: ElementCopy['live'] = {}
    if (element instanceof HTMLOptionElement) live.selected = element.selected
    if (element instanceof HTMLTextAreaElement) live.value = element.value
    if (element instanceof HTMLInputElement) {
      Object.assign(live, {checked: element.checked, indeterminate: element.indeterminate})
      if (!['checkbox', 'radio', 'file'].includes(element.type)) live.value = element.value
      if (live.value === element.defaultValue) delete live.value
    }
    const inserted = element instanceof HTMLStyleElement && !element.textContent && element.sheet
    return {
      namespace: element.namespaceURI,
      tag: element.localName,
      attributes: Array.from(element.attributes, ({name, value}) => [name, value]),
      live,
      references: referencesOf(element, (attribute) => element.getAttribute(attribute) === ''),
      internals: internalsOf(element),
      children: inserted ? Array.from(inserted.cssRules, (rule) => rule.cssText) : copyAll(element),
      shadow: element.shadowRoot ? copyAll(element.shadowRoot) : undefined,
    }
  }

  const sheets = new Map<CSSStyleSheet, number>()
  const sheetNumber = (sheet: CSSStyleSheet) =>
    sheets.get(sheet) ?? sheets.set(sheet, sheets.size).size - 1
  const adopted: PageCopy['adopted'] = [[-1, document.adoptedStyleSheets.map(sheetNumber)]]
  const definitions: PageCopy['definitions'] = {}
  for (const element of elements) {
    const own = element.shadowRoot?.adoptedStyleSheets.map(sheetNumber)
    if (own) adopted.push([numberOf(element), own])
    const definition = customElements.get(element.localName)
    if (definition) definitions[element.localName] = !!Reflect.get(definition, 'formAssociated')
  }
  const matching = (selector: string) => elements.filter((it) => it.matches(selector))
  const modals = [...new Set([...recorded.shown, ...matching(':modal')])]
  const page: PageCopy = {
    root: copy(document.documentElement),
    definitions,
    adopted,
    sheets: [...sheets.keys()].map((it) =>
      Array.from(it.cssRules, (rule) => rule.cssText).join('\n'),
    ),
    topLayer: [
      ...modals.filter((it) => it.matches(':modal')).map((it) => [numberOf(it), 'showModal']),
      ...matching(':popover-open').map((it) => [numberOf(it), 'showPopover']),
    ] as PageCopy['topLayer'],
    focused: matching(':focus').map(numberOf).at(-1),
    hovered: matching(':hover')
      .filter((it) => !it.querySelector(':hover'))
      .map(numberOf)
      .at(-1),
  }
  return JSON.stringify(page)
}
