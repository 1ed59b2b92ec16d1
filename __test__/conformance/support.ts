import {execFileSync} from 'node:child_process'
import {join} from 'node:path'
import {root} from '../../scripts/build/files'
import type * as Ferret from '../../types'

interface Hosts {
  openWindow(host: string): Window & typeof globalThis
  addPolyfills(window: Window): void
  closeWindow(window: Window): Promise<void>
}

export function installOnce(folder: string): void {
  const script = join(root, 'scripts', 'install-once.mjs')
  execFileSync(process.execPath, [script], {cwd: folder, stdio: 'inherit'})
}

let hosts: Hosts | undefined

export function loadHosts(): Hosts {
  if (hosts) return hosts
  const folder = join(root, '__test__', 'harness')
  installOnce(folder)
  return (hosts = require(folder) as Hosts)
}

/** The last build, set to browser semantics. */
export function loadFerret(): typeof Ferret {
  process.env.FERRET_DOM = 'native'
  const ferret: typeof Ferret = require(join(root, 'dist'))
  ferret.configure({semantics: 'browser'})
  return ferret
}

export const collapse = (text: string): string =>
  text.replace(/[\t\n\f\r ]+/g, ' ').replace(/^ | $/g, '')
