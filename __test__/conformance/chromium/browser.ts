import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import type {Browser, Page} from 'playwright-core'
import {installOnce} from '../support'
import {startRecording} from './copy'

/** The size of jsdom's window. */
const VIEWPORT = {width: 1024, height: 768}
const ORIGIN = 'http://localhost'

export type Reply = {body: string | Buffer; contentType: string} | {path: string}
export type Site = (url: URL) => Reply | undefined | Promise<Reply | undefined>

export function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const candidates = ['chromium', 'chromium-browser', 'google-chrome'].flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  )
  const found = process.env.CHROMIUM || candidates.find((path) => existsSync(path))
  if (found) return found
  throw new Error('Chromium is not on the PATH. Install it, or set CHROMIUM to its executable.')
}

export function launch(): Promise<Browser> {
  const executablePath = findChromium()
  installOnce(join(__dirname, '..'))
  const {chromium} = require('playwright-core') as typeof import('playwright-core')
  return chromium.launch({
    executablePath,
    args: ['--disable-quic', '--lang=en-US', '--enable-blink-features=ComputedAccessibilityInfo'],
  })
}

export async function openTab(browser: Browser): Promise<Page> {
  const page = await browser.newPage({viewport: VIEWPORT})
  page.setDefaultTimeout(120_000)
  page.on('pageerror', (error) => console.error(`The page threw: ${error.message}`))
  // tsx wraps named functions in this helper, those that are sent to the page included.
  await page.addInitScript(`globalThis.__name = (fn) => fn; (${startRecording})()`)
  return page
}

/** Loads a site's front page. The site answers every request, so nothing reaches a network. */
export async function visit(page: Page, site: Site): Promise<void> {
  await page.unrouteAll()
  await page.route('**/*', async (route) => {
    const url = new URL(route.request().url())
    const reply = url.origin === ORIGIN ? await site(url) : undefined
    await (reply ? route.fulfill(reply) : route.abort())
  })
  await page.goto(ORIGIN)
}

/** Waits until the page has been still for a while, so that both sides see the same one. */
export function settle(page: Page): Promise<void> {
  return page.evaluate(async () => {
    for (let last = '', still = 0; still < 5;) {
      await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve), 100))
      const roots: (Document | ShadowRoot)[] = [document]
      for (const root of roots) {
        roots.push(...Array.from(root.querySelectorAll('*')).flatMap((it) => it.shadowRoot ?? []))
      }
      const now = roots
        .map((root) =>
          root === document ? document.body.outerHTML : (root as ShadowRoot).innerHTML,
        )
        .join()
      const isMoving = roots
        .flatMap((root) => root.getAnimations())
        .some((it) => it.playState === 'running' && it.effect?.getTiming().iterations !== Infinity)
      still = now === last && !isMoving ? still + 1 : 0
      last = now
    }
  })
}

export const html = (body: string): Reply => ({body, contentType: 'text/html; charset=utf-8'})
