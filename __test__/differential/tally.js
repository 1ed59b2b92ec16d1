// What a run has compared.
const {isEmpty} = require('./outcome')

const newTally = () => ({
  queries: 0,
  nonEmpty: 0,
  errors: 0,
  otherCalls: 0,
  /** The queries in mocking scripts, and how many of them fell back to upstream. */
  mockingQueries: 0,
  answeredByUpstream: 0,
  crashes: new Map(),
})

/** `answeredBy` is given for mocking scripts: the engine that answered on our side. */
function countOutcome(tally, method, outcome, answeredBy) {
  if (!method.includes('By')) {
    tally.otherCalls++
    return
  }
  tally.queries++
  if (answeredBy) tally.mockingQueries++
  if (answeredBy === 'upstream') tally.answeredByUpstream++
  if (outcome.error) tally.errors++
  else if (!isEmpty(outcome)) tally.nonEmpty++
}

function countCrash({crashes}, {error}) {
  const cause = error
    .split('\n')[0]
    .replace(/'.*'|".*"/, '…')
    .slice(0, 80)
  crashes.set(cause, (crashes.get(cause) ?? 0) + 1)
}

module.exports = {countCrash, countOutcome, newTally}
