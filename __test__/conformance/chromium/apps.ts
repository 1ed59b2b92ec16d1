// The example apps, bundled for the browser and taken through their states.
import {build} from 'esbuild'
import {cpSync, existsSync, readFileSync, statSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import type {Page} from 'playwright-core'
import {loadApp} from '../../../examples/runner/apps'
import {npmOrThrow} from '../../../examples/runner/command'
import {html, type Site} from './browser'

type Step = (page: Page) => Promise<unknown>

interface Tour {
  /** The module that renders into `#root`. */
  entry: string
  api?: Site
  /** The page is compared after each. */
  steps: Step[]
}

const click = (selector: string) => (page: Page) => page.locator(selector).first().click()
const waitFor = (selector: string) => (page: Page) => page.waitForSelector(selector)

export const TOURS: Record<string, Tour> = {
  'quick-start': {
    entry: `import './src/main.jsx'`,
    steps: [waitFor('table'), click('form button'), click('[type=checkbox]')],
  },
  'component-libraries': {
    entry: `import './src/main.jsx'`,
    steps: [
      waitFor('table'),
      click('.MuiSelect-select'),
      click('.MuiMenuItem-root'),
      click('.MuiTable-root button'),
      click('.MuiDialog-root button:has-text("Confirm")'),
      click('.ant-select'),
      click('.ant-select-item'),
      click('.ant-table button'),
      click('.ant-modal button:has-text("Confirm")'),
      click('.ui.dropdown'),
      click('.ui.dropdown .item'),
      click('.ui.table button'),
    ],
  },
  'create-react-app': {
    entry: `import './src/index.jsx'`,
    steps: [waitFor('li'), click('[type=checkbox]'), click('[aria-pressed]')],
  },
  'redux-router': {
    entry: `import './src/main.tsx'`,
    steps: [waitFor('li'), click('li button'), click('[href="/basket"]')],
  },
  'next-app': {
    entry: `import {createRoot} from 'react-dom/client'
      import Home from './app/page'
      createRoot(document.getElementById('root')).render(<Home />)`,
    async api(url) {
      if (url.pathname !== '/api/trails') return undefined
      const {GET} = require(join(loadApp('next-app').source, 'app/api/trails/route.ts'))
      return {body: await GET(new Request(url)).text(), contentType: 'application/json'}
    },
    steps: [waitFor('h1'), (page) => page.fill('input', 'lake').then(() => waitFor('li')(page))],
  },
}

/** Only what the page itself needs, in a copy, so that no tracked file changes. */
async function install(name: string): Promise<string> {
  const copy = join(__dirname, '..', '.work', name)
  cpSync(loadApp(name).source, copy, {recursive: true})
  const lock = readFileSync(join(copy, 'package-lock.json'))
  const stamp = join(copy, 'node_modules', '.installed-lock')
  if (!existsSync(stamp) || !lock.equals(readFileSync(stamp))) {
    console.log(`Installing ${name}`)
    const flags = '--omit=dev --omit=optional --ignore-scripts --prefer-offline --no-audit'
    await npmOrThrow(['ci', ...flags.split(' ')], copy)
    writeFileSync(stamp, lock)
  }
  return copy
}

export async function siteOf(name: string, {entry, api}: Tour): Promise<Site> {
  const folder = await install(name)
  const {outputFiles} = await build({
    stdin: {contents: entry, loader: 'jsx', resolveDir: folder},
    bundle: true,
    write: false,
    outfile: 'main.js',
    jsx: 'automatic',
    // Next's modules read more of `process.env` than this.
    banner: {js: 'var process = {env: {}};'},
    define: {'process.env.NODE_ENV': '"production"'},
    logLevel: 'error',
  })
  const output = (ending: string) => outputFiles.find(({path}) => path.endsWith(ending))?.text ?? ''
  const front = `<!doctype html><html lang="en"><title>${name}</title><style>${output('.css')}</style>
    <div id="root"></div><script src="/main.js"></script>`
  return (url) => {
    if (url.pathname === '/') return html(front)
    if (url.pathname === '/main.js') return {body: output('.js'), contentType: 'text/javascript'}
    const path = join(folder, 'public', url.pathname)
    return statSync(path, {throwIfNoEntry: false})?.isFile() ? {path} : api?.(url)
  }
}
