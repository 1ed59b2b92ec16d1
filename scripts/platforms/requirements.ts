import {spawnSync} from 'node:child_process'
import {existsSync} from 'node:fs'
import {join} from 'node:path'
import {ARM64_ROOT, QEMU} from './arm64-node'
import {rustTriple, usesMusl} from './triples'

function outputOf(program: string, ...args: string[]): string | undefined {
  const {status, stdout} = spawnSync(program, args, {encoding: 'utf8'})
  return status === 0 ? stdout.trim() : undefined
}

/** What this machine lacks to check `targets`. */
export function missingRequirements(targets: string[]): string[] {
  if (process.platform !== 'linux' || process.arch !== 'x64') return ['Linux on x64']
  const sysroot = outputOf('rustc', '--print', 'sysroot')
  if (!sysroot) return ['Rust']
  const inRust = (name: string) => existsSync(join(sysroot, 'lib', 'rustlib', name))

  const missing = new Set<string>()
  if (!outputOf('cargo', 'clippy', '--version')) missing.add('Clippy')
  for (const target of targets) {
    const triple = rustTriple(target)
    const [component, folder] = usesMusl(target)
      ? ['rust-src', 'src']
      : [`rust-std-${triple}`, triple]
    if (!inRust(folder)) missing.add(component)
  }
  if (targets.includes('linux-arm64-gnu')) {
    if (!outputOf(QEMU, '--version')) missing.add(QEMU)
    const library = join(ARM64_ROOT, 'lib', 'libstdc++.so.6')
    if (!existsSync(library)) missing.add(library)
  }
  return [...missing]
}
