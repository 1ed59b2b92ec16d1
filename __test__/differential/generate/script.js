// The fast-check arbitrary for whole scripts.
const fc = require('../../harness').require('fast-check')
const {addCascadeRounds, addEditRounds, addNamingRounds} = require('./dense')
const {ScriptBuilder} = require('./script-builder')
const {addEdit} = require('./edits')
const {addQuery} = require('./queries')
const {addMockingRounds} = require('./mocking')
const {addRoot, addSheet, addTree, adoptSheet} = require('./tree')

const ROUNDS = 24

/**
 * With these the engine often asks the host, which hides its own faults. So each is left out of
 * half of the scripts.
 */
const RARE_FEATURES = ['odd-css', 'odd-markup', 'cssom', 'expando', 'custom', 'shadow']

function generateSteps(random, features, mockable) {
  const kept = [...features].filter((name) => !RARE_FEATURES.includes(name) || random.nextBoolean())
  const builder = new ScriptBuilder(random, new Set(kept), mockable)
  builder.choose([
    [8, addMixedRounds, 'mixed'],
    [mockable ? 10 : 0, addMockingRounds, 'mocking'],
    [1, addCascadeRounds, 'dense-styles'],
    [1, addNamingRounds, 'dense-names'],
    [1, addEditRounds, 'dense-edits'],
  ])
  return builder.steps
}

function addMixedRounds(builder) {
  builder.hasSetupFile = builder.chance(0.3, 'setup')
  if (builder.hasSetupFile) builder.emit('speedUpStyles()')
  if (builder.chance(0.7, 'custom')) builder.emit('defineElements()')
  builder.times(3, 5, () => addTree(builder, 'document.body', 2))
  if (builder.chance(0.4)) addRoot(builder)
  if (builder.has('styles')) builder.times(0, 2, () => addSheet(builder, 'document.head'))
  if (builder.has('styles') && builder.chance(0.15, 'cssom')) adoptSheet(builder, 'document')
  for (let round = 0; round < ROUNDS; round++) {
    builder.times(4, 12, () => addQuery(builder))
    builder.times(1, 4, () => addEdit(builder))
    if (builder.chance(0.03, 'custom')) builder.emit('defineElements()')
    if (builder.chance(0.02, 'config')) builder.emit('queryWithBrowserSemantics(document.body)')
    if (builder.chance(0.005, 'mocked-styles')) {
      builder.emit(`mockStyles('${builder.pick(['spy', 'hide .p'])}')`)
    }
  }
}

/** Smaller versions of one step's script: without a part of the step, or without its element. */
function* simplifications(steps, index) {
  const step = steps[index]
  for (let dropped = 0; dropped < (step.parts?.length ?? 0); dropped++) {
    const parts = step.parts.toSpliced(dropped, 1)
    yield steps.with(index, {...step, parts, code: step.render(parts)})
  }
  if (step.defines) {
    const hoist = (source) => source?.replaceAll(step.defines, step.parent)
    yield steps.toSpliced(index, 1).map((other) => ({
      ...other,
      code: hoist(other.code),
      parent: hoist(other.parent),
      render: (parts) => hoist(other.render(parts)),
    }))
  }
}

/**
 * Delta debugging: drop ever shorter runs of steps, then simplify single steps. `resume` is where the
 * last success was; going on from there avoids trying the same candidates again and again.
 */
function* smallerScripts(steps, resume) {
  const {size: firstSize = Math.ceil(steps.length / 2), start: firstStart = 0} = resume ?? {}
  for (let size = firstSize; size >= 1; size = size === 1 ? 0 : Math.ceil(size / 2)) {
    for (let start = size === firstSize ? firstStart : 0; start < steps.length; start += size) {
      yield new fc.Value({steps: steps.toSpliced(start, size)}, {size, start})
    }
  }
  for (let index = 0; index < steps.length; index++) {
    for (const simpler of simplifications(steps, index)) {
      yield new fc.Value({steps: simpler}, {size: 1})
    }
  }
  if (firstStart > 0) yield* smallerScripts(steps, {size: 1})
}

/**
 * The runner notes in `reached` the steps up to the failing check, whose arguments it writes out, so
 * that the check stays the same as the document shrinks. Earlier queries seldom matter.
 */
function* shrinkScript({reached}, resume) {
  if (reached === undefined) return
  const failedAt = reached.length - 1
  if (resume === undefined) {
    const firstQuery = reached.findIndex((step) => step.isQuery)
    const isMocking = reached.some(({code}) => code === 'restore()')
    for (const keptQueries of isMocking ? [] : [[failedAt], [firstQuery, failedAt]]) {
      const kept = reached.filter((step, index) => !step.isQuery || keptQueries.includes(index))
      yield new fc.Value({steps: kept}, {})
    }
    // Only the last few rounds of mocking are likely to matter.
    const restores = [...reached.keys()].filter((index) => reached[index].code === 'restore()')
    for (const start of restores.slice(-3).reverse()) {
      const isEarlier = ({isQuery, code}) => isQuery || /^(replaceMember|restore)/.test(code)
      yield new fc.Value({steps: reached.filter((it, at) => at > start || !isEarlier(it))}, {})
    }
  }
  yield* smallerScripts(reached, resume)
}

class ScriptArbitrary extends fc.Arbitrary {
  constructor(features, mockable) {
    super()
    Object.assign(this, {features, mockable})
  }

  generate(random) {
    return new fc.Value({steps: generateSteps(random, this.features, this.mockable)}, undefined)
  }

  canShrinkWithoutContext() {
    return false
  }

  shrink(script, resume) {
    return fc.stream(shrinkScript(script, resume))
  }
}

module.exports = {scripts: (features, mockable) => new ScriptArbitrary(features, mockable)}
