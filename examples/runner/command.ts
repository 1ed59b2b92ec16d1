import {spawn} from 'node:child_process'

export interface CommandResult {
  ok: boolean
  /** stdout and stderr, interleaved. */
  output: string
  seconds: number
}

/** Windows cannot spawn `npm` without a shell, so prefer the script that `npm run` names. */
export function npmCommand(args: string[]): [string, ...string[]] {
  const cli = process.env.npm_execpath
  return cli?.endsWith('npm-cli.js') ? [process.execPath, cli, ...args] : ['npm', ...args]
}

export function npm(
  args: string[],
  cwd: string,
  env: NodeJS.ProcessEnv = {},
): Promise<CommandResult> {
  const [file, ...words] = npmCommand(args)
  const start = performance.now()
  const child = spawn(file, words, {
    cwd,
    env: {...process.env, NEXT_TELEMETRY_DISABLED: '1', ...env},
    stdio: ['ignore', 'pipe', 'pipe'],
  })
  let output = ''
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => (output += text))
  }
  return new Promise((resolve, reject) => {
    child.on('error', reject)
    child.on('close', (code) =>
      resolve({ok: code === 0, output, seconds: (performance.now() - start) / 1000}),
    )
  })
}

export async function npmOrThrow(args: string[], cwd: string): Promise<void> {
  const {ok, output} = await npm(args, cwd)
  if (!ok) throw new Error(`npm ${args.join(' ')} failed in ${cwd}\n${output}`)
}
