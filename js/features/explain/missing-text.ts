// Why a query of any kind but `ByRole` found nothing.
import type {SelectorMatcherOptions} from 'upstream-dom'
import {makeNormalizer} from 'upstream-dom/dist/matches'
import {getConfig} from 'upstream-dom/dist/config'
import {getNodeText} from 'upstream-dom/dist/get-node-text'
import {roleCalls, textCalls, wholeTextCall} from './calls'
import {FAR, type Diagnosis, type NearMiss} from './near-miss'
import {labelsIn, looseLabels} from './labels'
import {fold, NEAR, WantedText} from './nearness'
import {allTexts, elementsIn, innermost, isSvgTitle, rawTexts, read, TEXT_NOUNS} from './page'
import type {ElementText, Failure} from './page'
import {collapse, list, printable, quote, tagOf} from '../../api/messages/print'

const OTHER_TEST_IDS = [
  'data-testid',
  'data-test-id',
  'data-test',
  'data-cy',
  'data-qa',
  'testid',
  'id',
]
/** A pattern has to be tried on the whole text of each element, which is slow on a large page. */
const ELEMENTS_JOINED = 3000

/** Why an element whose text does match was left out. */
function exclusion({element, kind}: ElementText, options: SelectorMatcherOptions): string {
  const {selector = '*', ignore = getConfig().defaultIgnore} = options
  const start = `Its ${TEXT_NOUNS[kind]} matches, but`
  if (kind === 'AltText') return `${start} only img, input, area and custom elements have alt text.`
  if (!element.matches(selector))
    return `${start} it does not match the selector ${quote(selector)}.`
  if (kind === 'Text' && ignore && element.matches(String(ignore))) {
    return `${start} the ignore option, ${quote(String(ignore))}, leaves it out.`
  }
  return `${start} it did not when the query ran.`
}

/** The innermost elements whose text matches only together with that of their children. */
function holdersOfSplitText(container: HTMLElement, wanted: WantedText): HTMLElement[] {
  const roots = container.nodeType === 1 ? [container] : Array.from(container.children)
  const folded = fold(wanted.text ?? '')
  const holds = (text: string | null, element: Element) =>
    wanted.isPlainText
      ? folded !== '' && fold(text ?? '').includes(folded)
      : wanted.matches(collapse(text ?? ''), element)
  const holders: HTMLElement[] = []
  if (wanted.isPlainText) {
    const pending = [...roots] as HTMLElement[]
    for (const element of pending) {
      if (!holds(element.textContent, element)) continue
      holders.push(element)
      for (let child = element.firstChild; child; child = child.nextSibling) {
        if (child.nodeType === 1) pending.push(child as HTMLElement)
      }
    }
  } else if (wanted.text !== undefined) {
    const elements = [...new Set([...roots, ...elementsIn(container)])].slice(0, ELEMENTS_JOINED)
    holders.push(...(elements as HTMLElement[]).filter((it) => holds(it.textContent, it)))
  }
  return innermost(holders).filter((element) => !holds(getNodeText(element), element))
}

function splitText(container: HTMLElement, wanted: WantedText): NearMiss[] {
  return holdersOfSplitText(container, wanted).map((element) => {
    const whole = collapse(element.textContent ?? '')
    const pieces = () =>
      Array.from(element.childNodes)
        .filter((node) => node.nodeType !== 8 && node.textContent?.trim())
        .map((node) => {
          const text = quote(collapse(node.textContent ?? ''))
          return node.nodeType === 1 ? `<${tagOf(node as Element)}> ${text}` : text
        })
    return {
      element,
      cost: wanted.matches(whole, element) ? 0.9 : 0.92 + wanted.distanceTo(whole) / 10,
      reasons: () => [
        `The text is split across the children of this <${tagOf(element)}>: ${list(pieces(), 4)}.`,
      ],
      calls: () => [
        ...roleCalls(element).filter(({options}) => options?.name === whole),
        wholeTextCall(element),
      ],
    }
  })
}

function inOtherTestId(container: HTMLElement, wanted: WantedText): NearMiss[] {
  const own = getConfig().testIdAttribute
  return OTHER_TEST_IDS.filter((attribute) => attribute !== own).flatMap((attribute) =>
    read({attribute}, container)
      .filter(([element, text]) => wanted.matches(text, element))
      .map(([element]) => ({
        element,
        cost: 0.95,
        reasons: () => [`That is its ${attribute}, and testIdAttribute is ${quote(own)}.`],
      })),
  )
}

export function diagnoseText({kind, container, args}: Failure): Diagnosis {
  const options = (args[1] ?? {}) as SelectorMatcherOptions
  const wanted = new WantedText(args[0], options)
  const noun = TEXT_NOUNS[kind]
  const normalize = makeNormalizer(options)

  const own = rawTexts(kind, container).flatMap((found): NearMiss[] => {
    const {element} = found
    const text = normalize(found.text)
    const calls = () => textCalls(element, kind, collapse(found.text))
    if (wanted.matches(text, element)) {
      return [{element, cost: 0.8, reasons: () => [exclusion(found, options)], calls}]
    }
    if (/^(script|style)$/.test(tagOf(element))) return []
    const distance = wanted.distanceTo(text)
    const cost = (distance <= NEAR ? 1 : FAR) + distance
    return [{element, cost, reasons: () => wanted.contrast(`Its ${noun}`, text, found.text), calls}]
  })

  // A function may expect the elements of its own kind of query.
  const others = (wanted.text === undefined ? [] : allTexts(container))
    .filter((other) => other.kind !== kind && wanted.matches(other.text, other.element))
    .filter(({element}) => kind !== 'LabelText' || tagOf(element) !== 'label')
    .map(({element, kind: otherKind, text}) => ({
      element,
      cost: 1.15,
      reasons: () => [
        kind === 'Title' && isSvgTitle(element)
          ? "ByTitle finds the <title> of a shape or a group only with semantics: 'browser'."
          : `${quote(text)} is its ${TEXT_NOUNS[otherKind]}, not its ${noun}.`,
      ],
      calls: () => textCalls(element, otherKind, text),
    }))

  const special = {
    Text: () => splitText(container, wanted),
    LabelText: () => looseLabels(container, wanted, 'label'),
    TestId: () => inOtherTestId(container, wanted),
  }[kind]

  const subject = kind === 'TestId' ? printable(getConfig().testIdAttribute) : noun
  return {
    nearMisses: [...(special?.() ?? []), ...own, ...others],
    summary() {
      if (own.length > 0) return `No ${subject} in the container is close.`
      return kind === 'LabelText' && labelsIn(container).length > 0
        ? 'The container has labels, but the query ties none of them to an element.'
        : `No element in the container has any ${subject}.`
    },
  }
}
