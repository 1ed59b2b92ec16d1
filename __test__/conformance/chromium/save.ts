// Saves a page as a user does. Chromium saves a "complete" page only through its dialog, which it
// does not open in a tab of Playwright's. So this types into a plain one, on a virtual display.
import {execFile, spawn, type ChildProcess} from 'node:child_process'
import {once} from 'node:events'
import {existsSync, mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {promisify} from 'node:util'
import type {Page} from 'playwright-core'
import {findChromium} from './browser'

const run = promisify(execFile)

const TIMEOUT_MS = 30_000

const FLAGS = [
  '--no-sandbox',
  '--no-first-run',
  '--disable-gpu',
  '--lang=en-US',
  '--password-store=basic',
  '--disable-background-networking',
  '--disable-component-update',
  '--no-proxy-server',
  '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
]

async function stop(child: ChildProcess): Promise<void> {
  // Its output closes once the processes that it started have ended too.
  if (child.kill()) await once(child, 'close')
}

async function until(deed: string, isDone: () => boolean | Promise<boolean>): Promise<void> {
  for (const end = Date.now() + TIMEOUT_MS; !(await isDone()); await sleep(300)) {
    if (Date.now() > end) throw new Error(`Chromium did not ${deed}.`)
  }
}

async function withDisplay(work: (env: NodeJS.ProcessEnv) => Promise<void>): Promise<void> {
  const args = ['-displayfd', '1', '-screen', '0', '1280x1024x24', '-nolisten', 'tcp']
  const server = spawn('Xvfb', args, {stdio: ['ignore', 'pipe', 'ignore']})
  await once(server, 'spawn').catch(() => {
    throw new Error('Xvfb is not on the PATH. Install xvfb and xdotool.')
  })
  try {
    const [number] = await once(server.stdout, 'data', {signal: AbortSignal.timeout(TIMEOUT_MS)})
    await work({...process.env, LANGUAGE: 'en', DISPLAY: `:${String(number).trim()}`})
  } finally {
    await stop(server)
  }
}

async function typeIntoDialog(title: string, path: string, env: NodeJS.ProcessEnv): Promise<void> {
  const xdotool = (...args: string[]) => run('xdotool', args, {env, timeout: TIMEOUT_MS})
  // With no window manager, nothing else gives a window the focus.
  const focus = (name: string) => {
    const args = ['search', '--onlyvisible', '--name', name, 'windowfocus', '--sync']
    return until(`show "${name}"`, () => xdotool(...args).then(Boolean, () => false))
  }
  // Fails at once if it is not installed.
  await xdotool('version')
  await focus(`^${title} - `)
  await xdotool('sleep', '2', 'key', 'ctrl+s')
  await focus('^Save File$')
  await xdotool('sleep', '1', 'key', 'ctrl+a', 'type', path)
  // The default button is Cancel.
  await xdotool('sleep', '1', 'key', 'alt+s')
  // Chromium moves the files into place once all are whole.
  const folder = path.replace(/\.html$/, '_files')
  await until(`save ${path}`, () => existsSync(path) && existsSync(folder))
}

/** "Webpage, Complete": the page, and its sheets in a folder beside it. */
export async function saveComplete(page: Page, path: string): Promise<void> {
  const title = await page.title()
  await withDisplay(async (env) => {
    const profile = mkdtempSync(join(tmpdir(), 'ferret-profile-'))
    const args = [...FLAGS, `--user-data-dir=${profile}`, page.url()]
    const browser = spawn(findChromium(), args, {env, stdio: ['ignore', 'pipe', 'ignore']})
    browser.stdout.resume()
    try {
      await typeIntoDialog(title, path, env)
    } finally {
      await stop(browser)
      rmSync(profile, {recursive: true})
    }
  })
}

/** "Webpage, Single File". */
export async function captureMhtml(page: Page): Promise<string> {
  const session = await page.context().newCDPSession(page)
  const {data} = await session.send('Page.captureSnapshot', {format: 'mhtml'})
  await session.detach()
  return data
}
