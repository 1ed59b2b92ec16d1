import {parseArgs} from 'node:util'
import {appNames, loadApp, type App} from './runner/apps'
import {npm} from './runner/command'
import {install} from './runner/install'
import {fail, formatSeconds, printTable} from './runner/print'
import {prepareTarball} from './runner/tarball'
import {passed, runTests, type Mode} from './runner/tests'

const USAGE = 'Usage: npm run examples -- [--upstream | --verify] [--tarball FILE] [APP]...'

async function main(): Promise<void> {
  const {values, positionals} = parseArgs({
    allowPositionals: true,
    options: {
      help: {type: 'boolean'},
      tarball: {type: 'string'},
      upstream: {type: 'boolean'},
      verify: {type: 'boolean'},
    },
  })
  if (values.help) return console.log(USAGE)
  if (values.upstream && (values.verify || values.tarball)) {
    throw new Error('--upstream cannot be combined with --verify or --tarball')
  }
  const mode = values.upstream ? 'upstream' : values.verify ? 'verify' : 'native'
  const apps = (positionals.length > 0 ? positionals : appNames())
    .map(loadApp)
    .filter((app) => mode !== 'upstream' || !app.manifest.needsFerretDom)
  const tarball = mode === 'upstream' ? undefined : await prepareTarball(values.tarball)

  const rows = []
  for (const app of apps) rows.push([app.name, ...(await check(app, mode, tarball))])
  printTable([`app (${mode})`, 'install', 'run', 'passed', 'result'], rows)
}

/** Returns the app's cells in the summary. A failure does not stop the other apps. */
async function check(app: App, mode: Mode, tarball?: string): Promise<string[]> {
  console.log(`${app.name}: installing`)
  const start = performance.now()
  try {
    await install(app, tarball)
  } catch (error) {
    fail(error)
    return ['', '', '', 'install failed']
  }
  const installTime = formatSeconds((performance.now() - start) / 1000)

  console.log(`${app.name}: testing`)
  const run = await runTests(app, mode)
  const cells = [
    installTime,
    formatSeconds(run.seconds),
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
