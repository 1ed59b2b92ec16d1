// Scripts that replace members of the host and of the language between their queries. Their pages are
// small, since every query meets cold caches and upstream often runs on both sides.
const {WAYS} = require('../tamper/mocks')
const {addEdit} = require('./edits')
const {addQuery} = require('./queries')
const {addRoot, addSheet, addTree, adoptSheet} = require('./tree')

const ROUNDS = 40

function oneNode(draft, path) {
  const {ref} = draft.element()
  if (path.startsWith('Document.')) return 'document'
  if (/^(Text|CharacterData)\./.test(path)) return `${ref}.firstChild`
  const others = path.startsWith('Node.') ? [`${ref}.firstChild`, 'document'] : []
  return draft.pick([ref, ref, ref, `Object.getPrototypeOf(${ref})`, 'document.body', ...others])
}

function addTampering(draft) {
  const {general, special, others, window, language} = draft.targets
  const anywhere = (paths) => `'${draft.pick(paths)}', '${draft.pick(WAYS)}'`
  const onOne = (paths) => {
    const path = draft.pick(paths)
    const tag = /^HTML(\w+)Element/.exec(path)?.[1].toLowerCase()
    const node = tag ? draft.element(tag).ref : oneNode(draft, path)
    return `'${path}', '${draft.pick(WAYS)}', ${node} ?? document`
  }
  const given = draft.choose([
    [4, () => anywhere(general)],
    [8, () => onOne(general)],
    [2, () => anywhere(special)],
    [2, () => onOne(special)],
    [2, () => anywhere(others)],
    // Runners define plain getters for a window's members, so only a marked one can be told.
    [1, () => `'${draft.pick(window)}', '${draft.pick(['spy', 'mock'])}'`],
    [3, () => languageTampering(draft, draft.pick(language))],
  ])
  draft.emit(`tamper(${given})`)
}

/** The host shares our realm here, and its caches would not survive a wrong `Map` or `Array`. */
function languageTampering(draft, path) {
  // A plain function on a promise is taken for a wrapper such as Zone.js leaves there.
  if (path.startsWith('globalThis.Promise')) return `'${path}', 'spy'`
  const mayLie = /^globalThis\.(JSON\.parse|process)/.test(path)
  return `'${path}', '${draft.pick(mayLie ? WAYS : ['spy', 'wrap'])}'`
}

/** Stubs a member of one element, and queries for that element. A random query seldom reads it. */
function addTargetedStub(draft) {
  const {ref} = draft.element()
  const members = draft.targets.general.filter((path) => /^(Node|(HTML)?Element)\./.test(path))
  draft.emit(`tamper('${draft.pick(members)}', 'stub', ${ref} ?? document)`)
  draft.emit(`check('queryAllByRole', document.body, roleOf(${ref}), {name: anything})`, {
    isQuery: true,
  })
  draft.emit('restore(1)')
}

function addTamperingRounds(draft) {
  draft.emit('twoWindows()')
  draft.isSetUp = draft.chance(0.2, 'setup')
  if (draft.isSetUp) draft.emit('speedUpStyles()')
  if (draft.chance(0.5, 'custom')) draft.emit('defineElements()')
  draft.times(2, 3, () => addTree(draft, 'document.body', 1))
  if (draft.chance(0.2)) addRoot(draft)
  if (draft.chance(0.6, 'styles')) addSheet(draft, 'document.head')
  if (draft.has('styles') && draft.chance(0.1, 'cssom')) adoptSheet(draft, 'document')
  for (let round = 0; round < ROUNDS; round++) {
    draft.times(1, round === 0 ? 4 : 3, () => addTampering(draft))
    if (round > 0) draft.times(0, 1, () => addEdit(draft))
    draft.times(2, 6, () => addQuery(draft))
    draft.times(0, 1, () => addEdit(draft))
    draft.emit(draft.chance(0.85) ? 'restore()' : 'restore(1)')
    draft.times(0, 2, () => addQuery(draft))
    draft.times(0, 2, () => addTargetedStub(draft))
  }
}

module.exports = {addTamperingRounds}
