// A match inside a shadow root, which queries do not enter under the default semantics.
import {printElement, printTag} from '../../api/messages/print'
import {viewOf} from '../../documents/view-of'
import {WantedText} from './nearness'
import {elementsIn, queryAll, type Failure} from './page'

/** Each root is a query of its own. */
const ROOTS_SEARCHED = 200

const shadowRootsIn = (container: Node): ShadowRoot[] =>
  [container as Element, ...elementsIn(container)].flatMap(({shadowRoot}) => shadowRoot ?? [])

export function inShadowRoot({kind, container, args}: Failure): string[] | undefined {
  if (viewOf(container).semantics === 'browser') return undefined
  const {matcher} = new WantedText(args[0])
  const roots = shadowRootsIn(container)
  for (const [index, root] of roots.entries()) {
    if (index === ROOTS_SEARCHED) break
    const [element] = queryAll(kind, root, matcher, args[1])
    if (element) {
      return [
        `  ${printElement(element)}`,
        `    It matches, but it is in the shadow root of ${printTag(root.host)}.`,
        "    Queries enter shadow roots only with semantics: 'browser'.",
      ]
    }
    roots.push(...shadowRootsIn(root))
  }
  return undefined
}
