// The runner's end of the channel: a file with one JSON event on each line.
import {appendFileSync} from 'node:fs'
import {stripVTControlCharacters} from 'node:util'
import type {RunnerEvent} from '../../shared/results'

const MAX_FAILURE_LENGTH = 4000

export const send = (eventsFile: string, event: RunnerEvent): void =>
  appendFileSync(eventsFile, `${JSON.stringify(event)}\n`)

export const failureText = (messages: string[]): string =>
  stripVTControlCharacters(messages.join('\n')).slice(0, MAX_FAILURE_LENGTH)

/** The runners have several words for a test that did not run. */
export const statusOf = (word: string) =>
  word === 'passed' || word === 'failed' ? word : 'skipped'
