// FERRET_DOM_STATS=1: prints, per test file, where the time in queries went.
import {addQueryHook} from '../../api/queries/hooks'
import {addFallbackListener, addQuestionListener} from '../../documents/view/hooks'
import {nodeModule} from '../../host/node/process'
import {writeToStderr} from '../../host/terminal/stderr'
import {describeCall} from '../../host/terminal/describe'
import {describeQuestion} from './questions'
import {atEndOfFile, currentTest} from '../../host/runner/test-file'
import {FileStats} from './file-stats'

const {performance} = nodeModule('perf_hooks')
/** Fake timers replace the global clocks, and not this one. */
const now = performance.now.bind(performance)

let stats: FileStats | undefined
/** The statistics that the running query adds to. */
let running: FileStats | undefined

function print(): void {
  if (stats) writeToStderr(String(stats))
  stats = undefined
}

/** Without isolation, Vitest runs several files on one copy of this module. */
function currentStats(): FileStats {
  const {file} = currentTest()
  if (stats?.file !== file) print()
  return (stats ??= new FileStats(file))
}

export function install(): void {
  addQueryHook(({method, args}, run) => {
    // A query inside a matcher function is counted in the outer query's time.
    if (running) return run()
    const own = (running = currentStats())
    const start = now()
    try {
      return run()
    } finally {
      const elapsed = now() - start
      running = undefined
      own.addQuery(describeCall(method, args), elapsed)
    }
  })
  addQuestionListener((question) =>
    (running ?? currentStats()).addQuestion(describeQuestion(question)),
  )
  addFallbackListener((what) => (running ?? currentStats()).addFallback(what))
  atEndOfFile(print)
}
