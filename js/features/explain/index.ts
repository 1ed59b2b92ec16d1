// Says in a few lines what a failed query came nearest to, and gives a call that finds it.
import {getConfig} from 'upstream-dom/dist/config'
import {viewOf} from '../../documents/view-of'
import {labelHeadline} from './labels'
import {FAR, type NearMiss} from './near-miss'
import {diagnoseRole} from './missing-role'
import {diagnoseText} from './missing-text'
import {tellApart} from './multiple'
import {WantedText} from './nearness'
import {ignoredOptions} from './options'
import {isTooLargeToSearch, MAX_PARSED_ELEMENTS, queryAll, type Failure, type Options} from './page'
import {clip, collapse, printable, printElement} from '../../api/messages/print'
import {inShadowRoot} from './shadow'
import {Suggester} from './suggest'

const NEAREST_SHOWN = 3
const MATCHES_SHOWN = 5
/** A finding is shown beside the best one if it costs at most this much more. */
const MARGIN = 0.15
const HEADLINE_LENGTH = 300

/** Upstream's guesses at a cause, for which the explanation stands in. */
const GUESSES =
  / This could be because the text is broken up [^]*$| Make sure you're using the "for" [^]*$| \[https:\/\/html\.spec[^]*$/

/** Upstream's first sentence, on which tests may rely. */
function headline(failure: Failure): string {
  const {kind, container, args, found, defaultMessage} = failure
  if (kind !== 'Role' || found.length > 0) {
    const upstreams = defaultMessage().replace(GUESSES, '')
    return kind === 'LabelText' ? labelHeadline(failure, upstreams) : upstreams
  }
  const options = (args[1] ?? {}) as Options
  const {hidden = getConfig().defaultHidden, name, description, hasText} = options
  const text =
    hasText !== undefined && viewOf(container).semantics === 'browser' ? hasText : undefined
  const filters = Object.entries({name, description, text})
    .filter(([, matcher]) => matcher !== undefined)
    .map(([filter, matcher]) =>
      typeof matcher === 'string'
        ? ` and ${filter} "${matcher}"`
        : ` and ${filter} \`${collapse(String(matcher))}\``,
    )
  const element = hidden === false ? 'accessible element' : 'element'
  return `Unable to find an ${element} with the role "${String(args[0])}"${filters.join('')}`
}

function paragraph(suggester: Suggester, nearMiss: NearMiss, lead = 'Try'): string[] {
  const call = suggester.callFor(nearMiss.element, nearMiss.calls?.())
  const lines = [...nearMiss.reasons(), ...(call ? [`${lead}: ${call}`] : [])]
  return [`  ${printElement(nearMiss.element)}`, ...lines.map((line) => `    ${line}`)]
}

/** A match that the container leaves out, such as one in a portal. */
function outside(failure: Failure): string[] | undefined {
  const {kind, container, args} = failure
  const body = container.ownerDocument?.body
  if (!body || body === container) return undefined
  const [element] = queryAll(kind, body, new WantedText(args[0]).matcher, args[1])
  if (!element || (element !== container && container.contains(element))) return undefined
  const reason =
    element === container
      ? 'It matches, but it is the container, and a query looks only inside that.'
      : 'It matches, but it is outside the container.'
  const nearMiss = {element, cost: 0, reasons: () => [reason]}
  return paragraph(new Suggester(failure.variant, body), nearMiss, 'Try, on the whole document')
}

function nearest(nearMisses: NearMiss[]): NearMiss[] {
  const shown = new Map<Element | string, NearMiss>()
  const sorted = nearMisses.sort((left, right) => left.cost - right.cost)
  const best = sorted[0]?.cost ?? 0
  for (const nearMiss of sorted) {
    if (shown.size === NEAREST_SHOWN || (best < FAR && nearMiss.cost > best + MARGIN)) break
    // Of several far ones that look alike, one will do.
    const key = best < FAR ? nearMiss.element : printElement(nearMiss.element)
    if (!shown.has(key)) shown.set(key, nearMiss)
  }
  return [...shown.values()]
}

function explainMissing(failure: Failure, suggester: Suggester): string[][] {
  const [matcher] = failure.args
  if (matcher === undefined || matcher === null) return [[`The query was given ${matcher}.`]]
  const options = (failure.kind === 'Role' && (failure.args[1] as Options)) || {}
  const blank = ['name', 'description'].find((option) => options[option] === null)
  if (blank) return [[`The query was given null for ${blank}.`]]
  if (isTooLargeToSearch(failure.container)) {
    const limit = MAX_PARSED_ELEMENTS.toLocaleString('en')
    return [[`The container has over ${limit} elements, too many to search for the nearest.`]]
  }
  const elsewhere = inShadowRoot(failure) ?? outside(failure)
  const {nearMisses, summary} = (failure.kind === 'Role' ? diagnoseRole : diagnoseText)(failure)
  const shown = nearest(nearMisses)
  const isNear = shown.some(({cost}) => cost < FAR)
  if (isNear) {
    return [...shown.map((it) => paragraph(suggester, it)), ...(elsewhere ? [elsewhere] : [])]
  }
  if (elsewhere) return [elsewhere]
  const {container} = failure
  if (!container.firstChild && !container.shadowRoot && !container.hasAttribute?.('aria-owns'))
    return [['The container is empty.']]
  // So far off, a comparison letter by letter would say nothing.
  const brief = (it: NearMiss) => ({...it, reasons: () => it.reasons().filter(standsAlone)})
  const lead = shown.length > 0 ? ' The nearest:' : ''
  return [[summary() + lead], ...shown.map((it) => paragraph(suggester, brief(it)))]
}

const standsAlone = (line: string) => !line.endsWith(':') && !line.startsWith(' ')

function explainMultiple(failure: Failure, suggester: Suggester): string[][] {
  const {found, variant, kind} = failure
  const shown = found.slice(0, MATCHES_SHOWN)
  const more = found.length > shown.length ? `${found.length - shown.length} more match. ` : ''
  return [
    ...tellApart(failure, shown).map((nearMiss) => paragraph(suggester, nearMiss)),
    [`${more}For all ${found.length}, use ${variant}AllBy${kind}.`],
  ]
}

export function explain(failure: Failure): string {
  const first = printable(clip(headline(failure), HEADLINE_LENGTH))
  let paragraphs: string[][]
  try {
    const suggester = new Suggester(failure.variant, failure.container)
    paragraphs = (failure.found.length > 0 ? explainMultiple : explainMissing)(failure, suggester)
    const ignored = ignoredOptions(failure)
    if (ignored.length > 0) paragraphs.unshift(ignored)
  } catch (error) {
    // Such as a matcher function that throws on an element that the query never gave it.
    paragraphs = [[`No explanation could be made: ${clip(String(error), HEADLINE_LENGTH)}`]]
  }
  return [first, ...paragraphs.map((lines) => lines.map(printable).join('\n'))].join('\n\n')
}
