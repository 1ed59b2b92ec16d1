import {orHelper} from '../upstream/fallback'
import {factAbout, viewOf} from '../../documents/view-of'
import {SCANS} from '../../host/dom/members'
import {searchIn} from './container'
import {ALL_TEXTS, findMatches, textMatcher, toSelectorOption} from './matching'
import type {SelectorArgs} from './text'
import type {QueryKind} from './variants'

export const byLabelText: QueryKind<SelectorArgs> = {
  queryAll(container, text, options = {}) {
    const {selector = '*'} = options
    return searchIn(container, SCANS.label, (view, scope) => {
      const matcher = textMatcher(text, options)
      // The user's code may edit an `aria-label` while it is given the labels.
      const ariaLabel = !matcher.runsUserCode
      const labelled = new Set([
        ...findMatches(
          view,
          {label: {selector: toSelectorOption(selector), ariaLabel}},
          scope,
          matcher,
        ),
        ...(ariaLabel ? [] : findMatches(view, {attribute: 'aria-label'}, scope, matcher)),
      ])
      if (view.semantics === 'browser' && selector !== '*') {
        // With no test, every element that the selector allows is found.
        const source = {text: {selector: toSelectorOption(selector), ignore: []}}
        return view
          .find(source, {container, only: [...labelled]}, ALL_TEXTS)
          .map(([element]) => element)
      }
      return [...labelled].filter((element) => selector === '*' || element.matches(selector))
    })
  },

  multiple: (_, text) => `Found multiple elements with the text of: ${text}`,

  missing(container, text, options) {
    const labels = searchIn(container, undefined, (view, scope) =>
      findMatches(view, 'unattachedLabel', scope, textMatcher(text, options)),
    )
    if (labels.length === 0) return `Unable to find a label with the text of: ${text}`
    const found = `Found a label with the text of: ${text}, however`
    const reasons = labels
      .flatMap((label) => targetOf(label, container)?.tagName.toLowerCase() ?? [])
      .map(
        (tag) =>
          `${found} the element associated with this label (<${tag} />) is non-labellable ` +
          '[https://html.spec.whatwg.org/multipage/forms.html#category-label]. If you really need ' +
          `to label a <${tag} />, you can use aria-label or aria-labelledby instead.`,
      )
    return (
      reasons.join('\n\n') ||
      `${found} no form control was found associated to that label. Make sure you're using the ` +
        '"for" attribute or "aria-labelledby" attribute correctly.'
    )
  },
}

function targetOf(label: Element, container: Element): Element | null | undefined {
  const id = label.getAttribute('for')
  if (!id) return null
  try {
    return container.querySelector(`[id="${id}"]`)
  } catch {
    // A quote in the id breaks the selector, and crashes upstream.
    return Array.from(container.querySelectorAll('[id]')).find((element) => element.id === id)
  }
}

export const getLabelContent = orHelper('getLabelContent', labelContentOf)
export const getRealLabels = orHelper('getRealLabels', labelElementsOf)
export const getLabels = orHelper('getLabels', labelsOf)

export function labelContentOf(element: Element): string {
  return factAbout(element, 'labelText')
}

function labelElementsOf(element: Element): HTMLElement[] {
  const view = viewOf(element)
  return view
    .describe([element], 'labelElements')
    .flat()
    .map((id) => view.elementOf(id))
}

export function labelsOf(
  container: Node,
  element: Element,
  {selector = '*'} = {},
): {content: string; formControl: HTMLElement | null}[] {
  const view = viewOf(element)
  const labels = {container: view.idOf(container), selector: toSelectorOption(selector)}
  return view
    .describe([element], 'labels', labels)
    .flat()
    .map(({text, control}) => ({
      content: text,
      formControl: control ? view.elementOf(control) : null,
    }))
}
