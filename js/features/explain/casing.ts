// Why a name is in another case than the markup.
import {factAbout} from '../../api/roles/facts'
import {viewOf} from '../../documents/view-of'
import type {StyleSource} from '../../protocol/requests'
import {ownDeclaration} from './hidden'
import {selfAndAncestors, rawTexts} from './page'
import {collapse} from '../../api/messages/print'

function setsOwnCase(element: Element): boolean {
  const source = factAbout<StyleSource | null>(element, {styleSource: 'text-transform'})
  return source !== null && !/:\s*(inherit|unset)/i.test(source.declaration)
}

export function whyRecased(element: Element, name: string): string[] {
  if (viewOf(element).semantics !== 'browser') return []
  const recased = rawTexts('Text', element).find(({text}) => {
    const written = collapse(text)
    return !name.includes(written) && name.toLowerCase().includes(written.toLowerCase())
  })
  const styled = recased && selfAndAncestors(recased.element).find(setsOwnCase)
  const cause = styled && ownDeclaration(styled, 'text-transform')
  return cause && !/text-transform:\s*(none|initial)/i.test(cause)
    ? [`Its case comes from ${cause}.`]
    : []
}
