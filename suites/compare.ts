import type {FileResult, TestResult} from './results'

export interface Finding {
  where: string
  detail: string
}

/** The tests that pass in `a` and not in `b`, each with what happened to it in `b`. */
export function passingOnlyIn(a: FileResult[], b: FileResult[]): Finding[] {
  return a.flatMap(({file, tests, error}) => {
    const other = b.find(result => result.file === file)
    const otherTests = byName(other?.tests ?? [])
    const findings: Finding[] = []
    for (const [name, test] of byName(tests)) {
      const twin = otherTests.get(name)
      if (test.status !== 'passed' || twin?.status === 'passed') continue
      const detail = twin ? twin.failure || twin.status : (other?.error ?? 'did not run')
      findings.push({where: `${file} › ${name}`, detail})
    }
    // A hook or a late timer can fail a file whose tests all pass.
    if (other?.error && !error && findings.length === 0) {
      findings.push({where: file, detail: other.error})
    }
    return findings
  })
}

/** Names repeat within a file, so repeats are told apart by their order. */
function byName(tests: TestResult[]): Map<string, TestResult> {
  const named = new Map<string, TestResult>()
  for (const test of tests) {
    let name = test.name
    for (let n = 2; named.has(name); n++) name = `${test.name} (${n})`
    named.set(name, test)
  }
  return named
}

/** A wait that runs out may be slowness or another answer, so it is not called a time-out. */
export function failureKind(failure: string): 'time-out' | 'wait ran out' | 'other' {
  if (failure.includes('Exceeded timeout of')) return 'time-out'
  return /Timed out in waitFor|waitForWrapper|wait-for\.js/.test(failure) ? 'wait ran out' : 'other'
}

export function verifyFindings(results: FileResult[]): {differences: Finding[]; stale: Finding[]} {
  const differences: Finding[] = []
  const stale: Finding[] = []
  for (const {file, tests, error, verifyLog} of results) {
    const before = differences.length
    for (const line of verifyLog) {
      const {kind} = JSON.parse(line) as {kind?: string}
      const list = kind === 'stale' ? stale : differences
      list.push({where: file, detail: line})
    }
    if (differences.length > before) continue
    // A difference that was thrown and not logged still counts.
    for (const detail of [error, ...tests.map(test => test.failure)]) {
      if (detail?.includes('FerretDomVerifyError')) differences.push({where: file, detail})
    }
  }
  return {differences, stale}
}
