// Tells the user of a difference or of a stale style.
import {nodeModule, envVariable} from '../../host/node/process'
import {failWaits} from '../../api/waits/wait-for'
import {writeToStderr} from '../../host/terminal/stderr'
import {currentTest} from '../../host/runner/test-file'
import {printable} from '../../host/terminal/describe'
import type {Reproduction} from './reproduce'

const MAX_LISTING_LENGTH = 7000

export interface Difference {
  call: string
  ours: string
  upstream: string
}

export class FerretDomVerifyError extends Error {
  override name = 'FerretDomVerifyError'
}

const indent = (text: string) => text.replaceAll('\n', '\n    ')

function listing(title: string, text: string): string[] {
  if (text === '') return []
  const shown = text.length > MAX_LISTING_LENGTH ? `${text.slice(0, MAX_LISTING_LENGTH)}…` : text
  return [`  ${title}:\n    ${indent(printable(shown))}`]
}

const bothAnswers = ({ours, upstream}: Difference) =>
  `  ferret-dom ${indent(ours)}\n  upstream ${indent(upstream)}`

function describeReproduction({html, css, confirmed}: Reproduction): string {
  const heading = confirmed
    ? 'The difference also shows on this page:'
    : 'The difference does not show on a copy of the page, so it depends on earlier edits or on ' +
      'state that HTML does not hold. The part of the page in question:'
  return [heading, ...listing('HTML', html), ...listing('CSS', css)].join('\n')
}

function log(kind: 'difference' | 'stale', details: object): void {
  const file = envVariable('FERRET_DOM_VERIFY_LOG')
  if (!file) return
  try {
    nodeModule('fs').appendFileSync(
      file,
      `${JSON.stringify({kind, ...currentTest(), ...details})}\n`,
    )
  } catch (error) {
    writeToStderr(`ferret-dom cannot write to FERRET_DOM_VERIFY_LOG: ${(error as Error).message}`)
  }
}

const reportedStale = new Set<string>()

/** Bypasses the console, which tests spy on and some suites turn into failures. */
export function reportStale(difference: Difference): void {
  log('stale', difference)
  const {file, test} = currentTest()
  const where = [file, test].filter(Boolean).join(' › ')
  if (reportedStale.has(where + difference.call)) return
  reportedStale.add(where + difference.call)
  writeToStderr(
    `ferret-dom verify: the host's cache was stale for ${difference.call}` +
      `${where && ` in ${printable(where)}`}. With a fresh one upstream agrees.\n${bothAnswers(difference)}`,
  )
}

export function throwDifference(
  difference: Difference,
  findReproduction: () => Reproduction,
): never {
  let reproduction: Reproduction | undefined
  let ending: string
  try {
    reproduction = findReproduction()
    ending = describeReproduction(reproduction)
  } catch (cause) {
    ending = `The page could not be copied for a reproduction: ${(cause as Error).message}`
  }
  log('difference', {...difference, ...reproduction})
  const heading = `ferret-dom and upstream disagree on ${difference.call}`
  const error = new FerretDomVerifyError([heading, bothAnswers(difference), ending].join('\n\n'))
  // A waitFor would swallow the error and try again.
  failWaits(error)
  throw error
}
