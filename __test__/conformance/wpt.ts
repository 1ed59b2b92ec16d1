// Computes the names of web-platform-tests' accname pages under browser semantics, and fails if the
// wrong ones are not those in wpt-failures.txt. --update rewrites that list; --host picks the DOM.
import {existsSync, readFileSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {fail} from '../../examples/runner/fail'
import {root} from '../../scripts/build/files'
import {collapse, loadFerret, loadHosts} from './support'

const CASES = join(root, '..', 'shared', 'cases', 'wpt-accname.json')
const FAILURES = join(__dirname, 'wpt-failures.txt')
/** As many as Chromium gets right. */
const FEWEST_RIGHT = 363

async function run(host: string): Promise<{total: number; failures: string[]}> {
  const [ferret, hosts] = [loadFerret(), loadHosts()]
  const pages: {file: string; html: string}[] = JSON.parse(readFileSync(CASES, 'utf8'))
  const failures: string[] = []
  let total = 0
  for (const {file, html} of pages) {
    const window = hosts.openWindow(host)
    window.document.documentElement.innerHTML = html
    for (const element of window.document.querySelectorAll('[data-expectedlabel]')) {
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
  const {values} = parseArgs({
    options: {update: {type: 'boolean'}, host: {type: 'string', default: 'jsdom26'}},
  })
  if (!existsSync(CASES)) return console.log(`Skipped: there are no cases at ${CASES}.`)
  const {total, failures} = await run(values.host)
  const right = total - failures.length
  console.log(`${right} of ${total} names are right on ${values.host}.`)
  if (values.update) writeFileSync(FAILURES, failures.map((line) => `${line}\n`).join(''))

  const listed = readFileSync(FAILURES, 'utf8').split(/\r?\n/).filter(Boolean)
  const changes = [
    ...failures.filter((line) => !listed.includes(line)).map((line) => `+ ${line}`),
    ...listed.filter((line) => !failures.includes(line)).map((line) => `- ${line}`),
  ]
  if (changes.length > 0) {
    const advice = 'To accept this: npm run wpt -- --update'
    throw new Error(['The failing cases have changed.', ...changes, advice].join('\n'))
  }
  if (right < FEWEST_RIGHT) throw new Error(`At least ${FEWEST_RIGHT} have to be right.`)
}

main().catch(fail)
