import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {binaryName} from '../../js/host/addon/platform'
import {installTools, run, workFolder} from './tools'
import {rustTriple, usesGlibc} from './triples'

/** docs/platforms.md promises that glibc 2.17 is enough. */
const MAX_GLIBC_MINOR = 17

/** Builds a target's binary as it is published, and writes it to `folder`. */
export function buildReleaseBinary(target: string, folder: string): void {
  const triple = rustTriple(target)
  installTools()
  run(process.execPath, [
    join(__dirname, 'node_modules', '@napi-rs', 'cli', 'dist', 'cli.js'),
    ...['build', '--release', '--platform', '--binary-only', '--features', 'addon'],
    ...['--config-path', join(__dirname, 'napi.json'), '--target', triple],
    ...['--target-dir', workFolder, '--output-dir', folder],
    // Links against an old glibc, whatever this machine has.
    ...(usesGlibc(target) ? ['--use-napi-cross'] : []),
    ...['--', '--lib', '--locked'],
  ])
  if (usesGlibc(target)) checkGlibc(join(folder, binaryName(target)))
}

function checkGlibc(file: string): void {
  const versions = readFileSync(file, 'latin1').matchAll(/\0GLIBC_2\.(\d+)/g)
  const minor = Math.max(...Array.from(versions, (match) => Number(match[1])))
  const finding = `${file} needs glibc 2.${minor}`
  if (minor > MAX_GLIBC_MINOR) throw new Error(`${finding}. The limit is 2.${MAX_GLIBC_MINOR}.`)
  console.log(finding)
}
