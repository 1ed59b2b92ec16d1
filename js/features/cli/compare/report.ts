// The text report of `compare`. Names and failures are the user's text: print these lines with
// `printLines`, which escapes terminal control characters.
import type {Difference} from './outcomes'
import type {FileTimes, SideSummary, Summary} from './summary'
import {costTable, ratio, seconds, table} from './table'

const FILES_AT_EACH_END = 5
const BAR_WIDTH = 20
const NAME_WIDTH = 44
const FAILURE_LINES = 3
const FAILURE_WIDTH = 200

export function reportLines(summary: Summary): string[] {
  const {upstream, ferretDom, accelerated, idleSkippedMs, files, flaky} = summary
  const sections = [
    [
      accelerated.length > 0
        ? `Accelerated: ${accelerated.join(', ')}.`
        : 'Not accelerated. "ferret-dom doctor" gives the line that turns it on.',
      ...(idleSkippedMs > 0 ? [`Idle time skipped: ${seconds(idleSkippedMs)}.`] : []),
    ],
    costTable([
      ['upstream', upstream.runs],
      ['ferret-dom', ferretDom.runs],
    ]),
    ...fileBars(files),
    flaky.length > 0 ? ["These vary between upstream's own runs:", ...flaky.flatMap(describe)] : [],
    ...verdict(summary),
  ]
  return sections
    .filter((lines) => lines.length > 0)
    .flatMap((lines, n) => (n ? ['', ...lines] : lines))
}

function fileBars(files: FileTimes[]): string[][] {
  const gain = ({upstreamMs, ferretDomMs}: FileTimes) => upstreamMs / ferretDomMs
  const isLong = files.length > 2 * FILES_AT_EACH_END
  const shown = isLong
    ? files.toSpliced(FILES_AT_EACH_END, files.length - 2 * FILES_AT_EACH_END)
    : files
  const greatest = Math.max(1, ...shown.map(gain))
  const lines = table(
    shown.map(({file, upstreamMs, ferretDomMs}) => [
      `  ${file.length > NAME_WIDTH ? `…${file.slice(1 - NAME_WIDTH)}` : file}`,
      seconds(upstreamMs),
      '→',
      seconds(ferretDomMs),
      ratio(upstreamMs, ferretDomMs),
    ]),
  ).map((line, n) => `${line}  ${'█'.repeat(Math.ceil((gain(shown[n]!) / greatest) * BAR_WIDTH))}`)
  if (!isLong) return lines.length > 0 ? [['Files, by their gain:', ...lines]] : []
  return [
    ['Files that gained most:', ...lines.slice(0, FILES_AT_EACH_END)],
    ['Files that gained least:', ...lines.slice(FILES_AT_EACH_END)],
  ]
}

const counts = ({passed, failed, skipped}: SideSummary) =>
  `${passed} passed, ${failed} failed, ${skipped} skipped`

function verdict({same, upstream, ferretDom, differences, accelerated}: Summary): string[][] {
  if (same) return [[`No outcome differs: ${counts(ferretDom)}.`]]
  const advice = [
    `${accelerated.length > 0 ? 'If no option helps, run' : 'Run'} the tests with FERRET_DOM=verify, which shows any query whose answer differs.`,
  ]
  if (differences.length === 0) {
    return [
      [
        `Every test has the same outcome, but the command ends with ${upstream.exits.join(' or ')} on upstream and ${ferretDom.exits.join(' or ')} on ferret-dom.`,
        'Look in its output for an error outside the tests, or for a coverage threshold.',
        ...tryOptions(accelerated),
      ],
      advice,
    ]
  }
  return [
    ...differences.map((difference) => [
      ...describe(difference),
      ...tryOptions(difference.tryTurningOff).map((line) => `    ${line}`),
    ]),
    [
      `${differences.length} ${differences.length === 1 ? 'outcome differs' : 'outcomes differ'}.`,
      `  upstream:   ${counts(upstream)}`,
      `  ferret-dom: ${counts(ferretDom)}`,
      ...advice,
    ],
  ]
}

function tryOptions(options: string[]): string[] {
  const settings = options.map((option) => `{${option}: false}`)
  return options.length > 0 ? [`Try accelerate's option ${settings.join(', then ')}.`] : []
}

function describe({file, test, upstream, ferretDom, failure}: Difference): string[] {
  const lines = failure.split(/\r?\n/).filter((line) => !/^\s*$|^\s+at /.test(line))
  return [
    `  ${file}${test === null ? ', outside its tests' : ` › ${test}`}`,
    `    upstream: ${upstream.join(' or ')}; ferret-dom: ${ferretDom.join(' or ')}`,
    ...lines.slice(0, FAILURE_LINES).map((line) => `    | ${line.trim().slice(0, FAILURE_WIDTH)}`),
  ]
}
