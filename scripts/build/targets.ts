import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {binaryName, packageName, TARGETS} from '../../js/host/addon/platform'
import {root} from './files'

export {TARGETS}

export const manifest = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'))

export const formatJson = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`

/** The files of a platform's package in `npm/`, less its binary. */
export function platformFiles(target: string): Record<string, string> {
  const [os, cpu, abi] = target.split('-')
  return {
    'package.json': formatJson({
      name: packageName(target),
      version: manifest.version,
      description: `The ${target} binary of ferret-dom`,
      license: manifest.license,
      engines: manifest.engines,
      os: [os],
      cpu: [cpu],
      ...(os === 'linux' && {libc: [abi === 'gnu' ? 'glibc' : 'musl']}),
      main: binaryName(target),
      files: [binaryName(target)],
      preferUnplugged: true,
    }),
    'README.md': `# \`${packageName(target)}\`\n\nThe ${target} binary of \`ferret-dom\`, which installs it as an optional dependency.\n`,
  }
}
