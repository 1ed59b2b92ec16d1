import {hostComputedStyle, type HostWindow} from './dom/computed-style'
import {attemptState, Replaced} from './dom/try-engine'
import {checkForMocks, isProxied} from './dom/find-mocks'
import {hostPrototypeOf} from './dom/host-prototype'
import {call, read} from './dom/originals'
import {roleOfInternals, isFormAssociated} from './platform/read'
import {defaultStyle} from './probes/default-styles'
import type {NodeId, Question, Relation, Value} from '../protocol/generated'
import {toValue} from '../protocol/json'

interface Nodes {
  elementOf(id: NodeId): HTMLElement
  idsOf(nodes: ArrayLike<Node>): NodeId[]
}

/** Puts one of the engine's questions to the host. */
export function answer(question: Question, document: Document, nodes: Nodes): Value {
  try {
    return ask(question, document, nodes)
  } catch (error) {
    if (error instanceof Replaced) throw error
    // Where the host crashes so does upstream. The engine answers from what it knows.
    return null
  }
}

function ask(question: Question, document: Document, nodes: Nodes): Value {
  const window = () => document.defaultView as HostWindow
  if (question.kind === 'defaultStyle') return defaultStyle(window(), document, question.probe)
  const element = nodes.elementOf(question.node)
  switch (question.kind) {
    case 'matches':
      return Boolean(element.matches(question.selector))
    case 'style': {
      const style = hostComputedStyle(window())(element)
      const {property} = question
      return toValue(
        question.access === 'field'
          ? Reflect.get(style, property)
          : style.getPropertyValue(property),
      )
    }
    case 'pseudoContent': {
      const style = hostComputedStyle(window())(element, `::${question.pseudo}`)
      // COMPAT: only a value that starts and ends with a quote counts.
      return /^["'](.*)["']$/.exec(style.getPropertyValue('content'))?.[1] ?? ''
    }
    case 'property':
      return toValue(liveProperty(element, question.name))
    case 'related': {
      const related = follow(element, question.relation)
      return related ? nodes.idsOf(related) : null
    }
  }
}

/** On happy-dom, `matches` runs on the object behind a proxy, and the cascade on the proxy. */
export function matchesTwoWays(element: Element, selector: string): boolean {
  if (!isProxied(element, hostPrototypeOf(element))) return false
  // To try both ways would show nothing: the host gives the second the answer of the first.
  if (/-child|-of-type/.test(selector)) return true
  try {
    return element.matches(selector) !== call(element, 'matches', selector)
  } catch {
    return false
  }
}

function liveProperty(element: HTMLElement, name: string): unknown {
  if (name === 'valid') return (element as HTMLInputElement).validity.valid
  if (name === 'formAssociated') return isFormAssociated(element)
  if (name === 'internalsRole') return roleOfInternals(element)
  if (name !== 'defined') return Reflect.get(element, name)
  const registry = element.ownerDocument.defaultView?.customElements
  const definition = registry?.get(element.getAttribute('is') ?? element.localName)
  return definition !== undefined && element instanceof definition
}

/** With no focus anywhere, a document's active element is its body. */
function focusedIn(root: Document): Element | null {
  const {activeElement, body} = root
  return activeElement === body && !body?.hasAttribute('tabindex') ? null : activeElement
}

function targetIn(document: Document): Element | null {
  const fragment = document.location.hash.slice(1)
  const find = (name: string) =>
    document.getElementById(name) ??
    Array.from(document.querySelectorAll('a')).find((it) => it.getAttribute('name') === name)
  return (fragment && (find(fragment) ?? find(decodeURIComponent(fragment)))) || null
}

const isLabelable = (element: Element) =>
  element.localName === 'input'
    ? element.getAttribute('type') !== 'hidden'
    : /^(button|meter|output|progress|select|textarea)$/.test(element.localName)

// COMPAT: a label outside HTML has no `control`, and upstream works one out from the tag names.
function controlOf(label: HTMLLabelElement): Element | null | undefined {
  if (attemptState.canFallBack) checkForMocks(label)
  if (label.control !== undefined) return label.control
  const id = label.getAttribute('for')
  if (id !== null) return label.ownerDocument.getElementById(id)
  return Array.from(label.querySelectorAll('*')).find(isLabelable)
}

const documentOf = (node: Node) => read(node, 'ownerDocument') as Document

function follow(node: Node, relation: Relation): ArrayLike<Node> | undefined {
  const list = (found: Node | null) => (found ? [found] : [])
  switch (relation) {
    case 'labels': {
      const {labels} = node as HTMLInputElement
      return labels === null ? [] : labels
    }
    case 'foreignLabels':
      return Array.from((node as Element).ownerDocument.querySelectorAll('label')).filter(
        (label) => controlOf(label) === node,
      )
    case 'control':
      return list((node as HTMLLabelElement).control)
    case 'selectedOptions':
      return (node as HTMLSelectElement).selectedOptions
    case 'chosenOptions':
      return Array.from((node as HTMLSelectElement).options).filter((option) => option.selected)
    case 'assignedNodes':
      // happy-dom assigns comments too. They say nothing, but do displace the slot's own content.
      return (node as HTMLSlotElement)
        .assignedNodes()
        .map((each) =>
          read(each, 'nodeType') === 8 ? call(documentOf(each), 'createTextNode', '') : each,
        )
    case 'focused':
      return list(focusedIn(node as Document))
    case 'target':
      return list(targetIn(node as Document))
  }
  if ('byId' in relation) return list((node as Document).getElementById(relation.byId))
  // COMPAT: upstream does not escape the id, so a backslash in it starts an escape.
  return list((node as Element).querySelector(`[id="${relation.byIdSelector}"]`))
}
