// A private folder through which a runner reports to us. A runner loads a reporter by its path and
// passes it nothing, so the folder holds one small file for each hook, with its arguments.
import fs from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import type {Runner, RunnerEvent} from '../shared/results'

const MAX_OUTPUT_BYTES = 4 << 20

function readFrom(file: number, start: (size: number) => number): Buffer {
  const {size} = fs.fstatSync(file)
  const bytes = Buffer.alloc(size - start(size))
  return bytes.subarray(0, fs.readSync(file, bytes, 0, bytes.length, start(size)))
}

export class Channel {
  private readonly dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ferret-dom-compare-')))
  readonly eventsFile = join(this.dir, 'events')
  private readonly events = fs.openSync(this.eventsFile, 'a+')
  private consumed = 0

  /** A file and not a pipe, which a server that the command leaves running would hold open. */
  readonly output = fs.openSync(join(this.dir, 'output'), 'a+')
  /** These flags add our reporter to the default one, and turn watch mode off. */
  readonly flags: Record<Runner, string[]>
  /** An option for NODE_OPTIONS, which adds those flags to any runner that starts. */
  readonly nodeOption: string

  /** `hooks` is the path of the bundle of js/entries/compare-hooks.ts. */
  constructor(hooks: string) {
    const call = (name: string, ...args: unknown[]) =>
      `require(${JSON.stringify(hooks)}).${name}(...${JSON.stringify(args)})\n`
    const events = this.eventsFile
    const jest = this.write('jest.cjs', `module.exports = ${call('jestReporter', events)}`)
    const vitest = this.write(
      'vitest.mjs',
      `import {createRequire} from 'node:module'
      const require = createRequire(${JSON.stringify(hooks)})
      export default ${call('vitestReporter', events)}`,
    )
    this.flags = {
      jest: ['--watchAll=false', '--reporters=default', `--reporters=${jest}`],
      vitest: ['--run', '--reporter=default', `--reporter=${vitest}`],
    }
    this.nodeOption = `--require ${JSON.stringify(join(this.dir, 'preload.cjs'))}`
    this.write('preload.cjs', call('preload', this.flags, this.nodeOption))
  }

  private write(name: string, text: string): string {
    fs.writeFileSync(join(this.dir, name), text)
    return join(this.dir, name)
  }

  /** The events since the last call. A line that is still being written waits for the next. */
  newEvents(): RunnerEvent[] {
    const bytes = readFrom(this.events, () => this.consumed)
    const complete = bytes.subarray(0, bytes.lastIndexOf('\n') + 1)
    this.consumed += complete.length
    const lines = complete.toString().split('\n').slice(0, -1)
    return lines.map((line) => JSON.parse(line) as RunnerEvent)
  }

  readOutput(): string {
    return readFrom(this.output, (size) => Math.max(0, size - MAX_OUTPUT_BYTES)).toString()
  }

  close(): void {
    fs.closeSync(this.events)
    fs.closeSync(this.output)
    fs.rmSync(this.dir, {recursive: true, force: true})
  }
}
