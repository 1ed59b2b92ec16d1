// Pages built with two libraries of web components, and the states that they are taken through.
import {buildSync} from 'esbuild'
import {readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import type {Page} from 'playwright-core'
import {html, type Site} from './browser'

type Step = (page: Page) => Promise<unknown>

export interface Library {
  /** The folder of its package that is served. */
  folder: string
  stylesheet: string
  script: string
  /** For each file in `libraries/`, the steps after each of which it is compared again. */
  pages: Record<string, Step[]>
}

const click = (selector: string) => (page: Page) => page.locator(selector).first().click()
const hover = (selector: string) => (page: Page) => page.locator(selector).first().hover()
const escape: Step = (page) => page.keyboard.press('Escape')
const then =
  (...steps: Step[]): Step =>
  async (page) => {
    for (const step of steps) await step(page)
  }

export const LIBRARIES: Record<string, Library> = {
  Ionic: {
    folder: '@ionic/core',
    stylesheet: 'css/ionic.bundle.css',
    script: 'dist/ionic/ionic.esm.js',
    pages: {
      'ionic-form': [click('#port'), then(escape, click('#deck'))],
      'ionic-content': [click('ion-accordion ion-item'), click('ion-tab-button[tab=tickets]')],
      'ionic-overlays': [
        click('#open-modal'),
        then(escape, click('#open-popover')),
        then(escape, click('#open-sheet')),
        then(escape, click('#open-toast')),
        click('ion-menu-button'),
      ],
    },
  },
  'Web Awesome': {
    folder: '@awesome.me/webawesome/dist-cdn',
    stylesheet: 'styles/webawesome.css',
    script: 'webawesome.loader.js',
    pages: {
      'webawesome-form': [click('#port'), then(escape, click('wa-color-picker [part~=trigger]'))],
      'webawesome-content': [then(click('wa-details'), click('wa-tab[panel=fares]'))],
      'webawesome-overlays': [
        click('#open-dialog'),
        then(escape, click('#open-drawer')),
        then(escape, click('#open-menu')),
        then(escape, click('#open-popover')),
        then(escape, hover('#help')),
      ],
    },
  },
}

/** Waits until every custom element has been loaded. */
export const allDefined: Step = (page) =>
  page.waitForFunction(() => !document.querySelector(':not(:defined)'))

export function siteOfLibrary({folder, stylesheet, script}: Library, name: string): Site {
  const root = join(__dirname, '..', 'node_modules', folder)
  // Inline, since the copy on the host loads nothing.
  const {outputFiles} = buildSync({
    entryPoints: [join(root, stylesheet)],
    bundle: true,
    write: false,
    logLevel: 'error',
  })
  const front = `<!doctype html><html lang="en"><title>${name}</title>
    <style>${outputFiles[0]?.text}</style><script type="module" src="/${script}"></script>
    ${readFileSync(join(__dirname, 'libraries', `${name}.html`), 'utf8')}`
  return ({pathname}) => {
    if (pathname === '/') return html(front)
    const path = join(root, pathname)
    return statSync(path, {throwIfNoEntry: false})?.isFile() ? {path} : undefined
  }
}
