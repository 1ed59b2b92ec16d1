// Says in a user's terms why the engine had to ask the host.
import {oneLine} from '../../host/terminal/describe'
import type {FallbackReason, Question} from '../../protocol/generated'

const FALLBACK_REASONS: Record<FallbackReason, string> = {
  'replaced-get-computed-style': 'a test has replaced getComputedStyle',
  'outside-document': 'the element is not in a rendered document',
  'shadow-host': 'the element is or is in a shadow host',
  'unknown-default': "the host's default style was not known yet",
  'conditional-rule': 'a rule that not every host applies, as in @media or @layer',
  'unusual-value': 'a value that hosts read differently, such as var()',
  'competing-rules': 'hosts disagree on which rule wins',
}

export function describeQuestion(question: Question): string {
  switch (question.kind) {
    case 'style':
      return `getComputedStyle: ${FALLBACK_REASONS[question.reason]}`
    case 'pseudoContent':
      return 'getComputedStyle: the content of ::before or ::after'
    case 'defaultStyle':
      return 'a default style, asked once for each kind of element'
    case 'matches':
      return `whether an element matches ${oneLine(question.selector, 80)}`
    case 'property':
      return `the live property .${question.name}`
    case 'related':
      return 'related nodes, such as labels or selected options'
  }
}
