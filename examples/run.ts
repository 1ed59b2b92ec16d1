import {parseArgs} from 'node:util'
import {seconds, table} from '../js/features/cli/compare/table'
import {accelerate} from './runner/accelerate'
import {appNames, loadApp, withEachTestScript, type App} from './runner/apps'
import {npm} from './runner/command'
import {install} from './runner/install'
import {fail} from './runner/fail'
import {prepareTarball} from './runner/tarball'
import {passed, runTests, type Mode} from './runner/tests'

const USAGE =
  'Usage: npm run examples -- [--upstream | --verify] [--accelerate] [--tarball FILE] [APP]...'

async function main(): Promise<void> {
  const {values, positionals} = parseArgs({
    allowPositionals: true,
    options: {
      accelerate: {type: 'boolean'},
      help: {type: 'boolean'},
      tarball: {type: 'string'},
      upstream: {type: 'boolean'},
      verify: {type: 'boolean'},
    },
  })
  if (values.help) return console.log(USAGE)
  if (values.upstream && (values.verify || values.accelerate || values.tarball)) {
    throw new Error('--upstream cannot be combined with --verify, --accelerate or --tarball')
  }
  const mode = values.upstream ? 'upstream' : values.verify ? 'verify' : 'native'
  const apps = (positionals.length > 0 ? positionals : appNames())
    .map(loadApp)
    .flatMap(withEachTestScript)
    .filter((app) => mode !== 'upstream' || !app.manifest.needsFerretDom)
  const tarball = mode === 'upstream' ? undefined : await prepareTarball(values.tarball)

  const rows = []
  const accelerated = values.accelerate ?? false
  for (const app of apps) {
    const label = app.testScript === 'test' ? app.name : `${app.name} (${app.testScript})`
    rows.push([label, ...(await check(app, mode, accelerated, tarball))])
  }
  const title = `app (${mode}${accelerated ? ', accelerated' : ''})`
  console.log(`\n${table([[title, 'install', 'run', 'passed', 'result'], ...rows]).join('\n')}`)
}

/** Returns the app's cells in the summary. A failure does not stop the other apps. */
async function check(
  app: App,
  mode: Mode,
  accelerated: boolean,
  tarball?: string,
): Promise<string[]> {
  console.log(`${app.name}: installing`)
  const start = performance.now()
  try {
    await install(app, tarball)
  } catch (error) {
    fail(error)
    return ['', '', '', 'install failed']
  }
  const installTime = seconds(performance.now() - start)

  console.log(`${app.name}: testing`)
  const run = await runTests(app, mode, accelerated ? accelerate(app) : [])
  const cells = [
    installTime,
    seconds(run.seconds * 1000),
    `${passed(run).length}/${run.tests.length}`,
  ]
  if (run.problem) {
    fail(run.output)
    return [...cells, run.problem]
  }

  // Upstream's types have no `engine()`.
  if (mode !== 'upstream' && app.manifest.scripts.typecheck) {
    const {ok, output} = await npm(['run', 'typecheck'], app.copy)
    if (!ok) {
      fail(output)
      return [...cells, 'type errors']
    }
  }
  return [...cells, 'ok']
}

main().catch(fail)
