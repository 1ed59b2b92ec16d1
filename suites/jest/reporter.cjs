// Stores each file's result (`FileResult` in results.ts) as it ends, so a stopped run loses little.
const {existsSync, readFileSync, renameSync, writeFileSync} = require('node:fs')
const {join} = require('node:path')
const {stripVTControlCharacters} = require('node:util')
const sideFiles = require('./side-files.cjs')

const read = path => (existsSync(path) ? readFileSync(path, 'utf8') : '')
const shorten = message => stripVTControlCharacters(message).slice(0, 4000)
const STATUSES = {passed: 'passed', failed: 'failed'}

module.exports = class Reporter {
  started = new Map()

  onTestFileStart({path}) {
    this.started.set(path, performance.now())
  }

  onTestFileResult({path}, outcome, run) {
    const files = sideFiles(path)
    const {testExecError, perfStats} = outcome
    const result = {
      file: decodeURIComponent(files.name),
      answeredBy: read(files.answeredBy) || null,
      // With a pool, a file "starts" before its worker is up. Jest's own figure leaves that out.
      wallMs: perfStats.runtime || Math.round(performance.now() - this.started.get(path)),
      error: testExecError ? shorten(outcome.failureMessage || testExecError.message) : null,
      tests: outcome.testResults.map(test => ({
        name: test.fullName,
        status: STATUSES[test.status] ?? 'skipped',
        ms: test.duration ?? 0,
        failure: shorten(test.failureMessages.join('\n')),
      })),
      verifyLog: read(files.verifyLog).split('\n').filter(Boolean),
    }
    const target = join(process.env.SUITE_RESULTS_DIR, `${files.name}.json`)
    writeFileSync(`${target}.part`, JSON.stringify(result, null, 1))
    renameSync(`${target}.part`, target)

    const done = run.numPassedTestSuites + run.numFailedTestSuites + run.numPendingTestSuites
    const counts = `${outcome.numPassingTests} passed, ${outcome.numFailingTests} failed`
    const summary = result.error ? 'failed to run' : counts
    const seconds = (result.wallMs / 1000).toFixed(1)
    console.error(`[${done}/${run.numTotalTestSuites}] ${result.file}: ${summary}, ${seconds} s`)
  }
}
