// What the commands that read pages have in common.
import {viewOf} from '../../../documents/view-of'
import {parseHTML, type ParseOptions, type StaticDocument} from '../../../api/html'
import {Arguments, UsageError, type Flags} from '../shared/arguments'
import type {Command, Hit, Search} from './command'
import {jsonFormat, textFormat} from './formats'
import {HELP} from '../shared/help'
import {causeOf, listInputs, readSheet} from '../shared/inputs'
import {clearProgress, printError, printLines, showProgress} from '../shared/output'
import {parsePages, type Page} from './pages'
import {query} from './query'
import {roles} from './roles'
import {tree} from './tree'
import {refusalOf} from '../../../protocol/client'

export const COMMANDS = {query, roles, tree}

const COMMON_FLAGS: Flags = {
  help: 'nothing',
  json: 'nothing',
  sheet: 'texts',
  semantics: 'text',
  encoding: 'text',
  'max-bytes': 'text',
  'max-depth': 'text',
  'max-attributes': 'text',
}

function parseOptions(args: Arguments): ParseOptions {
  const semantics = args.text('semantics') ?? 'compatible'
  if (semantics !== 'compatible' && semantics !== 'browser') {
    throw new UsageError(`--semantics is compatible or browser, and got "${semantics}"`)
  }
  return {
    semantics,
    encoding: args.text('encoding'),
    sheets: args.texts('sheet').map(readSheet),
    maxBytes: args.count('max-bytes'),
    maxDepth: args.count('max-depth'),
    maxAttributes: args.count('max-attributes'),
  }
}

/** Why a page could not be parsed, with flags in place of options. */
function whyUnparsed(error: unknown): string {
  const cause = refusalOf(error)?.message ?? causeOf(error)
  return cause.replace(/\(max(\w+)\)$/, (_, name: string) => `(--max-${name.toLowerCase()})`)
}

/** A bad selector, filter or encoding is reported once, and not for each file. */
function checkOnEmptyPage(search: Search, {encoding, semantics}: ParseOptions): void {
  let document: StaticDocument | undefined
  try {
    document = parseHTML(new Uint8Array(), {encoding, semantics})
    search(document, '')
  } catch (error) {
    if (document) throw new UsageError(causeOf(error))
    throw refusalOf(error) ? new UsageError(whyUnparsed(error)) : error
  }
}

function searchPage({name, outcome}: Page, search: Search): Hit[] {
  if (outcome.status === 'rejected') throw new Error(whyUnparsed(outcome.reason))
  try {
    return search(outcome.value, name)
  } finally {
    viewOf(outcome.value.body).page.clear()
  }
}

export async function run(command: Command, words: string[]): Promise<number> {
  const args = new Arguments(words, {...COMMON_FLAGS, ...command.flags})
  if (args.has('help')) return printLines(HELP.split('\n')).then(() => 0)
  const search = command.prepare(args)
  const options = parseOptions(args)
  checkOnEmptyPage(search, options)
  if (args.paths.length === 0 && process.stdin.isTTY) {
    throw new UsageError('name a file or a folder, or pipe a page in')
  }

  const inputs = listInputs(args.paths.length > 0 ? args.paths : ['-'])
  const format = args.has('json') ? jsonFormat() : textFormat
  let [done, found, failed] = [0, 0, 0]
  for await (const page of parsePages(inputs, options)) {
    try {
      const hits = searchPage(page, search)
      await printLines(hits.flatMap(format.lines))
      found += hits.length
    } catch (error) {
      printError(`${page.name}: ${causeOf(error)}`)
      failed++
    }
    showProgress(++done, inputs.length)
  }
  clearProgress()
  await printLines(format.end())
  return failed > 0 ? 2 : found > 0 ? 0 : 1
}
