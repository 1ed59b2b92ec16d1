// Scripts that replace members of the host and of the language between their queries. Their pages are
// small, since every query meets cold caches and upstream often runs on both sides.
const {MOCK_TYPES} = require('../mocking/mocks')
const {addEdit} = require('./edits')
const {addQuery} = require('./queries')
const {addRoot, addSheet, addTree, adoptSheet} = require('./tree')

const ROUNDS = 40

function oneNode(builder, path) {
  const {ref} = builder.element()
  if (path.startsWith('Document.')) return 'document'
  if (/^(Text|CharacterData)\./.test(path)) return `${ref}.firstChild`
  const others = path.startsWith('Node.') ? [`${ref}.firstChild`, 'document'] : []
  return builder.pick([ref, ref, ref, `Object.getPrototypeOf(${ref})`, 'document.body', ...others])
}

function addMock(builder) {
  const {general, special, others, window, language} = builder.mockable
  const anywhere = (paths) => `'${builder.pick(paths)}', '${builder.pick(MOCK_TYPES)}'`
  const onOne = (paths) => {
    const path = builder.pick(paths)
    const tag = /^HTML(\w+)Element/.exec(path)?.[1].toLowerCase()
    const node = tag ? builder.element(tag).ref : oneNode(builder, path)
    return `'${path}', '${builder.pick(MOCK_TYPES)}', ${node} ?? document`
  }
  const given = builder.choose([
    [4, () => anywhere(general)],
    [8, () => onOne(general)],
    [2, () => anywhere(special)],
    [2, () => onOne(special)],
    [2, () => anywhere(others)],
    // Runners define plain getters for a window's members, so we can detect only a runner's own
    // mocks there.
    [1, () => `'${builder.pick(window)}', '${builder.pick(['spy', 'mock'])}'`],
    [3, () => builtinMock(builder, builder.pick(language))],
  ])
  builder.emit(`replaceMember(${given})`)
}

/**
 * The host uses the same builtins as we do, and a wrong result from `Map` or `Array` would corrupt
 * its caches.
 */
function builtinMock(builder, path) {
  // The package ignores a plain function on Promise, since Zone.js installs such wrappers.
  if (path.startsWith('globalThis.Promise')) return `'${path}', 'spy'`
  const mayAlterResult = /^globalThis\.(JSON\.parse|process)/.test(path)
  return `'${path}', '${builder.pick(mayAlterResult ? MOCK_TYPES : ['spy', 'wrap'])}'`
}

/** Stubs a member of one element, and queries for that element. A random query seldom reads it. */
function addTargetedStub(builder) {
  const {ref} = builder.element()
  const members = builder.mockable.general.filter((path) => /^(Node|(HTML)?Element)\./.test(path))
  builder.emit(`replaceMember('${builder.pick(members)}', 'stub', ${ref} ?? document)`)
  builder.emit(`check('queryAllByRole', document.body, roleOf(${ref}), {name: anything})`, {
    isQuery: true,
  })
  builder.emit('restore(1)')
}

function addMockingRounds(builder) {
  builder.emit('useSeparateWindows()')
  builder.hasSetupFile = builder.chance(0.2, 'setup')
  if (builder.hasSetupFile) builder.emit('speedUpStyles()')
  if (builder.chance(0.5, 'custom')) builder.emit('defineElements()')
  builder.times(2, 3, () => addTree(builder, 'document.body', 1))
  if (builder.chance(0.2)) addRoot(builder)
  if (builder.chance(0.6, 'styles')) addSheet(builder, 'document.head')
  if (builder.has('styles') && builder.chance(0.1, 'cssom')) adoptSheet(builder, 'document')
  for (let round = 0; round < ROUNDS; round++) {
    builder.times(1, round === 0 ? 4 : 3, () => addMock(builder))
    if (round > 0) builder.times(0, 1, () => addEdit(builder))
    builder.times(2, 6, () => addQuery(builder))
    builder.times(0, 1, () => addEdit(builder))
    builder.emit(builder.chance(0.85) ? 'restore()' : 'restore(1)')
    builder.times(0, 2, () => addQuery(builder))
    builder.times(0, 2, () => addTargetedStub(builder))
  }
}

module.exports = {addMockingRounds}
