// Words the engine's reasons for an element's hiddenness, role and name.
import {printHiddenReason, printStyleSource} from '../../api/messages/hidden'
import {collapse, printAttribute, quote, tagOf} from '../../api/messages/print'
import {factAbout} from '../../documents/view-of'
import {rawTexts} from './page'

export const whyHidden = (element: Element): string[] =>
  factAbout(element, 'whyInaccessible').map((reason) => printHiddenReason(element, reason))

export function whyNotRole(element: Element, wanted: string): string {
  const mismatch = factAbout(element, 'roleMismatch', {role: wanted})
  const attribute = printAttribute(element, 'role')
  switch (mismatch.kind) {
    case 'writtenWithoutName':
      return `Its ${attribute} counts only if it has a name.`
    case 'writtenOutsideContainer':
      return `Its ${attribute} counts only inside a ${mismatch.container}.`
    case 'presentationConflict':
      return `Its ${attribute} yields, as it is focusable or has a global ARIA attribute.`
    case 'onlyFallback':
      return `It has ${attribute}, where ${quote(wanted)} counts only with queryFallbacks: true.`
    case 'overridden':
      return `Its ${attribute} replaces the role ${quote(wanted)}.`
    case 'otherRole':
      return `Its role is ${quote(mismatch.role)}, not ${quote(wanted)}.`
    case 'inputType':
      return mismatch.type === 'password'
        ? 'A password field has no role.'
        : `An input of type ${quote(mismatch.type)} has no role.`
    case 'linkWithoutHref':
      return 'It has no role: a link needs an href that is not empty.'
    case 'unnamedLandmark':
      return `A <${tagOf(element)}> has a role only if it has a name.`
    case 'landmarkNamedByTitle':
      return `A title gives a <${tagOf(element)}> its role only with semantics: 'browser'.`
    case 'svgWithoutRole':
      return `An <svg> has no role without a role attribute, unless semantics is 'browser'.`
    case 'setByInternals':
      return `Its role is set by ElementInternals, which count only with semantics: 'browser'.`
    case 'decorative':
      return 'An image with an empty alt is decoration, and has no role.'
    case 'noRole':
      return 'It has no role.'
  }
}

export function whyUnnamed(element: Element): string[] {
  const {source, whyEmpty} = factAbout(element, 'nameOrigin')
  switch (whyEmpty) {
    case null:
    case 'rowOutsideGrid':
      return []
    case 'hidden':
      return ['A hidden element has no name.']
    case 'prohibited':
      return ['Its role cannot have a name.']
    case 'contentNotUsed':
      return ['Its role takes no name from its content.']
    case 'hiddenContent':
      return ['All the text inside it is hidden.']
    case 'unknownLabelId':
      return [`It has ${printAttribute(element, 'aria-labelledby')}, which names no element.`]
    case 'noText':
      if (source === 'aria-labelledby') return ['What its aria-labelledby names gives no text.']
      if (source === 'label') return ['Its label gives no text.']
      return ['Nothing names it, as a label or an aria-label would.']
  }
}

/** Why a name is in another case than the markup. */
export function whyRecased(element: Element, name: string): string[] {
  const recased = rawTexts('Text', element).find(({text}) => {
    const written = collapse(text)
    return !name.includes(written) && name.toLowerCase().includes(written.toLowerCase())
  })
  const source = recased && factAbout(recased.element, 'caseSource')
  return source ? [`Its case comes from ${printStyleSource(recased.element, source)}.`] : []
}
