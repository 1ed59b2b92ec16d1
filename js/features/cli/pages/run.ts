// What the commands that read pages have in common.
import {join} from 'node:path'
import {parseHTML, type ParseOptions, type StaticDocument} from '../../../api/html'
import {CONTENT_TYPES} from '../../../api/html/options'
import {Arguments, UsageError, type Flags} from '../shared/arguments'
import type {Command, Hit, Search} from './command'
import {flagFor} from './flag-names'
import {jsonFormat, textFormat, type Format} from './formats'
import {HELP} from '../shared/help'
import {causeOf, checkFolder, listInputs, readSheet} from '../shared/inputs'
import {clearProgress, printError, printLines, showProgress} from '../shared/output'
import {Misses, release} from './misses'
import {parsePages} from './pages'
import {query} from './query'
import {roles} from './roles'
import {tree} from './tree'
import {warningPrinter} from './warnings'
import {refusalOf} from '../../../protocol/client'

export const COMMANDS = {query, roles, tree}

const COMMON_FLAGS: Flags = {
  help: 'nothing',
  json: 'nothing',
  sheet: 'texts',
  'no-linked-sheets': 'nothing',
  'site-root': 'text',
  'content-type': 'text',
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
  const [givenType, siteRoot] = [args.text('content-type'), args.text('site-root')]
  const contentType = CONTENT_TYPES.find((type) => type === givenType)
  if (contentType !== givenType) {
    throw new UsageError(
      `--content-type is one of ${CONTENT_TYPES.join(', ')}, and got "${givenType}"`,
    )
  }
  if (siteRoot !== undefined) checkFolder(siteRoot)
  return {
    semantics,
    contentType,
    siteRoot,
    // Files have their own paths. Standard input counts as a page in the site's root.
    path: siteRoot && join(siteRoot, '-'),
    linkedSheets: !args.has('no-linked-sheets'),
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
  return cause.replace(/(?<=\()max\w+(?=\)$)/, flagFor)
}

/** A bad selector, filter or encoding is reported once, and not for each file. */
function checkOnEmptyPage(search: Search, {encoding, semantics}: ParseOptions): void {
  let document: StaticDocument | undefined
  try {
    document = parseHTML(new Uint8Array(), {encoding, semantics})
    Array.from(search.find(document, ''))
  } catch (error) {
    if (document) throw new UsageError(causeOf(error))
    throw refusalOf(error) ? new UsageError(whyUnparsed(error)) : error
  }
}

/** In characters. */
const BATCH_LENGTH = 1 << 16

/** Prints as it goes, so that a large page's lines are never all in memory. Counts the hits. */
async function printHits(hits: Iterable<Hit>, format: Format): Promise<number> {
  const batch: string[] = []
  let [count, length] = [0, 0]
  for (const hit of hits) {
    count++
    for (const line of format.lines(hit)) {
      batch.push(line)
      length += line.length
      if (length < BATCH_LENGTH) continue
      await printLines(batch.splice(0))
      length = 0
    }
  }
  await printLines(batch)
  return count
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
  const [printWarnings, misses] = [warningPrinter(), new Misses()]
  for await (const {name, isEmptyFile, outcome} of parsePages(inputs, options)) {
    try {
      if (outcome.status === 'rejected') throw new Error(whyUnparsed(outcome.reason))
      const document = outcome.value
      printWarnings(document, name)
      found += await printHits(search.find(document, name), format)
      if (found === 0) misses.add({name, document, isEmptyFile})
      else release(document)
    } catch (error) {
      if (outcome.status === 'fulfilled') release(outcome.value)
      printError(`${name}: ${causeOf(error)}`)
      failed++
    }
    if (found > 0) misses.clear()
    showProgress(++done, inputs.length)
  }
  clearProgress()
  await printLines(format.end())
  if (found === 0) misses.print(search)
  return failed > 0 ? 2 : found > 0 ? 0 : 1
}
