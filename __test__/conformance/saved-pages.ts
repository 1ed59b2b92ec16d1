// Has Chromium save pages in both of its ways, and compares the files' trees with the live page's.
import {execFileSync} from 'node:child_process'
import {once} from 'node:events'
import {mkdirSync, mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {createServer} from 'node:http'
import type {AddressInfo} from 'node:net'
import {tmpdir} from 'node:os'
import {join, resolve} from 'node:path'
import {parseArgs} from 'node:util'
import type {Page} from 'playwright-core'
import {fail} from '../../examples/runner/fail'
import {root} from '../../scripts/build/files'
import {launch, openTab} from './chromium/browser'
import {captureMhtml, saveComplete} from './chromium/save'
import {FILES, PAGES} from './chromium/saved-site'

const HELP = `Compares the tree of pages that Chromium saved with that of the live page.

  --keep FOLDER   save the pages in this new folder, and leave them there

Needs Chromium, Xvfb and xdotool.`

/** A real server, since Playwright cannot answer for the Chromium that saves complete pages. */
async function serve() {
  const server = createServer((request, response) => {
    const [path = ''] = (request.url ?? '').split('?')
    const type = path.endsWith('.css') ? 'text/css' : 'text/html'
    response.writeHead(path in FILES ? 200 : 404, {'content-type': `${type}; charset=utf-8`})
    response.end(FILES[path])
  })
  await once(server.listen(0, '127.0.0.1').unref(), 'listening')
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}`
}

function treeOf(path: string, ...flags: string[]): string {
  const args = [join(root, 'dist', 'cli.js'), 'tree', '--semantics', 'browser', ...flags, path]
  return execFileSync(process.execPath, args, {encoding: 'utf8'}).trimEnd()
}

/** Playwright's snapshot, which rests on Chromium's own styles. */
const liveTree = (page: Page) => page.locator('body').ariaSnapshot()

function compare(name: string, live: string, path: string): boolean {
  const saved = treeOf(path)
  if (treeOf(path, '--no-linked-sheets') === live) throw new Error(`${name} needs no sheet.`)
  console.log(
    `${name}: ${saved === live ? 'the same' : 'DIFFERENT'}, ${live.split('\n').length} lines`,
  )
  if (saved !== live) console.log(`Live:\n${live}\nSaved:\n${saved}`)
  return saved === live
}

async function check(folder: string): Promise<boolean> {
  const origin = await serve()
  const results: boolean[] = []
  const browser = await launch()
  try {
    console.log(`Chromium ${browser.version()}`)
    const page = await openTab(browser)
    for (const {name, canBeComplete} of PAGES) {
      await page.goto(`${origin}/${name}`)
      const live = await liveTree(page)
      const [complete, single] = [join(folder, `${name}.html`), join(folder, `${name}.mhtml`)]
      writeFileSync(single, await captureMhtml(page))
      results.push(compare(`${name}, single file`, live, single))
      if (!canBeComplete) continue
      await saveComplete(page, complete)
      results.push(compare(`${name}, complete`, live, complete))
    }
  } finally {
    await browser.close()
  }
  return results.every(Boolean)
}

async function main(): Promise<void> {
  const {help, keep} = parseArgs({
    options: {help: {type: 'boolean'}, keep: {type: 'string'}},
  }).values
  if (help) return console.log(HELP)
  const folder = keep ? resolve(keep) : mkdtempSync(join(tmpdir(), 'ferret-saved-'))
  if (keep) mkdirSync(folder)
  try {
    if (!(await check(folder))) throw new Error('A saved page differs from the live one.')
  } finally {
    if (!keep) rmSync(folder, {recursive: true})
  }
}

main().catch(fail)
