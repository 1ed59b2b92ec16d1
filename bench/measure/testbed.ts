// A host's window, installed as the globals as a test runner does it, with a React page in it.
import type {ReactElement} from 'react'

export const HOSTS = ['jsdom26', 'jsdom31', 'happy-dom'] as const
export const PAGES = [
  'mui',
  'antd',
  'utility',
  'mui-cards',
  'antd-cards',
  'mui-inbox',
  'antd-form',
  'mui-board',
  'antd-timeline',
] as const
export const SIZES = ['small', 'medium', 'large'] as const

export type HostWindow = Window & typeof globalThis
export type Library = typeof import('@testing-library/dom')

export interface Fixture {
  host: (typeof HOSTS)[number]
  page: (typeof PAGES)[number]
  size: (typeof SIZES)[number]
}

export function openWindow(host: Fixture['host'], html = ''): HostWindow {
  const markup = `<!doctype html>${html}`
  if (host === 'happy-dom') {
    const window = new (require('happy-dom').Window)()
    window.document.write(markup)
    return window
  }
  const {JSDOM, VirtualConsole} = require(host)
  const options = {url: 'http://localhost/', pretendToBeVisual: true}
  return new JSDOM(markup, {...options, virtualConsole: new VirtualConsole()}).window
}

export function installGlobals(window: HostWindow): void {
  const nothing = () => {}
  // jsdom lacks these, and Ant Design needs them.
  window.matchMedia ??= () =>
    ({matches: false, addEventListener: nothing, removeEventListener: nothing}) as never
  window.ResizeObserver ??= class {
    observe = nothing
    unobserve = nothing
    disconnect = nothing
  }
  const names = Object.getOwnPropertyNames(window).filter((name) => !(name in globalThis))
  for (const name of [...names, 'document', 'navigator', 'getComputedStyle']) {
    Object.defineProperty(globalThis, name, {
      get: () => Reflect.get(window, name),
      configurable: true,
    })
  }
  Object.defineProperty(globalThis, 'window', {value: window, configurable: true})
}

export type Side = 'upstream' | 'ours'

/** Call it after `installGlobals`. */
export function loadLibrary(side: Side): Library {
  process.env.FERRET_DOM = 'native'
  return side === 'ours' ? require('../../dist/index.js') : require('@testing-library/dom')
}

export const loadLibraries = (): Record<Side, Library> => ({
  upstream: loadLibrary('upstream'),
  ours: loadLibrary('ours'),
})

export class Testbed {
  readonly window: HostWindow
  readonly rows: number
  private readonly elementOf: (size?: Fixture['size']) => ReactElement
  private unmount = () => {}

  constructor({host, page, size}: Fixture) {
    this.window = openWindow(host)
    installGlobals(this.window)
    const {Page, rowsFor} = require(`../pages/${page}.tsx`)
    this.rows = rowsFor[size]
    this.elementOf = (other = size) => require('react').createElement(Page, {rows: rowsFor[other]})
  }

  get body(): HTMLElement {
    return this.window.document.body
  }

  clear(): void {
    this.unmount()
    this.unmount = () => {}
  }

  render(size?: Fixture['size']): void {
    this.clear()
    const container = this.body.appendChild(this.window.document.createElement('div'))
    const root = require('react-dom/client').createRoot(container)
    require('react-dom').flushSync(() => root.render(this.elementOf(size)))
    this.unmount = () => {
      root.unmount()
      container.remove()
    }
  }

  /** Alternates between a text change and a class change near the root. */
  edit(editIndex: number): void {
    if (editIndex % 2 === 0) {
      const heading = this.body.getElementsByTagName('h1')[0] as Element
      heading.textContent = heading.textContent === 'Orders' ? 'All orders' : 'Orders'
    } else {
      this.body.lastElementChild?.classList.toggle('edited')
    }
  }
}
