// Computes the names of web-platform-tests' accname pages under browser semantics, and fails if the
// wrong ones are not those in wpt-failures.txt.
import {readFileSync, writeFileSync} from 'node:fs'
import {join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import {fail} from '../../examples/runner/fail'
import {root} from '../../scripts/build/files'
import {collapse, loadFerret, loadHosts} from './support'
import {readPages, REVISION, type Page} from './wpt-pages'

const HELP = `Usage: npm run wpt -- [options] [source]

  source       a web-platform-tests checkout at ${REVISION}, or a JSON array of its pages as
               {file, html} (default: ../shared/cases/wpt-accname.json)
  --host NAME  the DOM to use (default: jsdom26)
  --update     rewrite wpt-failures.txt`

const DEFAULT_SOURCE = join(root, '..', 'shared', 'cases', 'wpt-accname.json')
const FAILURES = join(__dirname, 'wpt-failures.txt')
/** As many as Chromium gets right. */
const MIN_CORRECT = 363

async function run(pages: Page[], host: string): Promise<{total: number; failures: string[]}> {
  const [ferret, hosts] = [loadFerret(), loadHosts()]
  const failures: string[] = []
  let total = 0
  for (const {file, html} of pages) {
    const window = hosts.openWindow(host)
    window.document.documentElement.innerHTML = html
    const elements = window.document.querySelectorAll('[data-expectedlabel]')
    if (elements.length === 0) throw new Error(`${file} has no element with data-expectedlabel.`)
    for (const element of elements) {
      total++
      const expected = collapse(element.getAttribute('data-expectedlabel') as string)
      const actual = collapse(ferret.computeAccessibleName(element))
      if (actual === expected) continue
      const names = `expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`
      failures.push(`${file}: ${element.getAttribute('data-testname')}: ${names}`)
    }
    await hosts.closeWindow(window)
  }
  return {total, failures}
}

async function main(): Promise<void> {
  const {values, positionals} = parseArgs({
    allowPositionals: true,
    options: {
      help: {type: 'boolean'},
      update: {type: 'boolean'},
      host: {type: 'string', default: 'jsdom26'},
    },
  })
  if (values.help) return console.log(HELP)
  if (positionals.length > 1) throw new Error(HELP)
  // `npm run` moves to the package's root, and keeps the caller's folder in INIT_CWD.
  const source = resolve(process.env.INIT_CWD ?? '.', positionals[0] ?? DEFAULT_SOURCE)
  const {total, failures} = await run(readPages(source), values.host)
  const right = total - failures.length
  console.log(`${right} of ${total} names are right on ${values.host}.`)
  if (values.update) writeFileSync(FAILURES, failures.map((line) => `${line}\n`).join(''))

  const listed = readFileSync(FAILURES, 'utf8').split(/\r?\n/).filter(Boolean)
  const changes = [
    ...failures.filter((line) => !listed.includes(line)).map((line) => `+ ${line}`),
    ...listed.filter((line) => !failures.includes(line)).map((line) => `- ${line}`),
  ]
  if (changes.length > 0) {
    const advice = `The list is for revision ${REVISION} of the pages. To accept this, add --update.`
    throw new Error(['The failing cases have changed.', ...changes, advice].join('\n'))
  }
  if (right < MIN_CORRECT) throw new Error(`At least ${MIN_CORRECT} have to be right.`)
}

main().catch(fail)
