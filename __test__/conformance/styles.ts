// Compares the spec cascade with Chromium's `getComputedStyle`, on random pages.
import {join} from 'node:path'
import {parseArgs} from 'node:util'
import {fail} from '../../examples/runner/fail'
import {root} from '../../scripts/build/files'
import {html, launch, openTab, visit} from './chromium/browser'
import {generatePage} from './styles/pages'

const HELP = `Compares display, visibility and opacity with Chromium's.

  --seed N, --pages N   the first page, and how many (default: 1, 1000)
  --print N             prints one page's markup, and compares nothing

Fails if under 99% of the elements agree.`

const MIN_AGREEMENT = 0.99
const EXAMPLES = 10

/** Runs on both sides, so it names nothing outside itself. */
function readStyles(document: Document): string[] {
  const lines: string[] = []
  const pending = Array.from(document.body.children)
  for (const element of pending) {
    pending.push(...Array.from(element.shadowRoot?.children ?? []), ...Array.from(element.children))
    const {display, visibility, opacity} = document.defaultView!.getComputedStyle(element)
    // Chromium has no style for what no slot shows.
    lines.push(display && `${element.localName} ${display} ${visibility} ${opacity}`)
  }
  return lines
}

function readOptions() {
  const text = {type: 'string'} as const
  const {values} = parseArgs({
    options: {help: {type: 'boolean'}, seed: text, pages: text, print: text},
  })
  const count = (flag: 'seed' | 'pages' | 'print', fallback: number) => {
    if (/^\d+$/.test(values[flag] ?? '0')) return Number(values[flag] ?? fallback)
    throw new Error(`--${flag} takes a whole number, not "${values[flag]}".`)
  }
  return {
    help: values.help,
    seed: count('seed', 1),
    pages: count('pages', 1000),
    print: count('print', 0),
  }
}

async function main(): Promise<void> {
  const {help, seed, pages, print} = readOptions()
  if (help || print) return console.log(help ? HELP : generatePage(print))
  const {parseHTML} = require(join(root, 'dist', 'html'))
  const differences: string[] = []
  let compared = 0
  const browser = await launch()
  try {
    const page = await openTab(browser)
    await visit(page, () => html('<!doctype html>'))
    const document = await page.evaluateHandle(() => window.document)
    for (let number = seed; number < seed + pages; number++) {
      const markup = generatePage(number)
      await page.evaluate((it) => window.document.documentElement.setHTMLUnsafe(it), markup)
      const ours = readStyles(parseHTML(markup, {semantics: 'browser'}))
      for (const [index, theirs] of (await document.evaluate(readStyles)).entries()) {
        if (!theirs) continue
        compared++
        if (theirs !== ours[index])
          differences.push(`page ${number}: ${theirs}, we say ${ours[index]}`)
      }
    }
    console.log(
      `Chromium ${browser.version()}: ${compared - differences.length} of ${compared} elements agree`,
    )
  } finally {
    await browser.close()
  }
  for (const line of differences.slice(0, EXAMPLES)) console.log(`  ${line}`)
  if (!(1 - differences.length / compared >= MIN_AGREEMENT)) throw new Error('Under 99% agree.')
}

main().catch(fail)
