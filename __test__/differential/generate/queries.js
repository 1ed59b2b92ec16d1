// Queries aim at something that is in the document when they run (see ../aim.js), so that most
// answers are not empty.
const css = require('./css')
const {literal} = require('./draft')
const {role, text, words} = require('./vocabulary')

const PATTERNS = String.raw`
  /./ /^$/ /save/i /^Save$/ /\bx\b/ /\d+/ /^\w+$/ /\s/ /^\S+\s\S+$/ /^.$/ /^.$/u /^..$/s /[^a-z]/i
  /open|name/i /^save/im /(?<!x)1/ /(.)\1/ /\p{Lu}/u /e/g /S/y /\u017f/i /k/iu /\W/i /\ud83d/ /a.b/`
const STYLES = words(`
  exact exact exact exact exact regex regex regex anchored upper part raw predicate predicate`)
const TEXT_KINDS = words(`
  Text Text Text Text LabelText LabelText LabelText LabelText DisplayValue DisplayValue
  PlaceholderText AltText Title Title TestId`)
const STATE_VALUES = {
  selected: words('true false'),
  checked: words('true false'),
  pressed: words('true false'),
  expanded: words('true false'),
  busy: words('true false'),
  current: ['true', 'false', `'page'`],
  level: words('1 2 3'),
  value: ['{now: 5}', '{min: 0, max: 5}', '{now: 2}', '{text: /save/i}', '{text: anything}', '{}'],
}
const SETTINGS = [
  ...['defaultHidden: true', 'throwSuggestions: true', 'computedStyleSupportsPseudoElements: true'],
  ...[`testIdAttribute: 'data-qa'`, `testIdAttribute: 'id'`, `defaultIgnore: 'script, style, .p'`],
]

function container(draft) {
  return draft.choose([
    [14, () => 'document.body'],
    [1, () => 'document'],
    [3, () => `${draft.element().ref}.parentNode`],
    [1, () => draft.element().ref],
    [draft.roots.length > 0 ? 4 : 0, () => draft.pick(draft.roots)],
  ])
}

function variant(draft) {
  return draft.choose([
    [28, () => 'queryAll'],
    [8, () => draft.pick(['get', 'getAll', 'query']), 'errors'],
    [1, () => draft.pick(['find', 'findAll']), 'find'],
  ])
}

function matcher(draft, aimedText) {
  return draft.choose([
    [28, () => `like(${aimedText}, '${draft.pick(STYLES)}')`],
    [5, () => 'anything'],
    [5, () => draft.pick(words(PATTERNS))],
    [2, () => literal(text(draft))],
    [1, () => draft.pick(['42', '1', 'undefined', 'null']), 'errors'],
  ])
}

function roleArguments(draft, root) {
  const options = []
  const state = draft.chance(0.25) ? draft.pick(Object.keys(STATE_VALUES)) : undefined
  const target = `aim(${root}, '${state ?? 'Role'}', ${draft.int(0, 99)})`
  if (state) options.push(`${state}: ${draft.pick(STATE_VALUES[state])}`)
  if (state && draft.chance(0.15)) options.push(draft.pick(['busy: false', 'current: false']))
  if (draft.chance(state ? 0.15 : 0.6)) options.push(`name: ${matcher(draft, `nameOf(${target})`)}`)
  if (draft.chance(0.12)) options.push(`description: ${matcher(draft, `descriptionOf(${target})`)}`)
  if (draft.chance(0.25)) options.push(`hidden: ${draft.chance(0.9)}`)
  if (draft.chance(0.08)) options.push('queryFallbacks: true')
  const first = draft.choose([
    [60, () => `roleOf(${target})`],
    [5, () => `'${role(draft)}'`],
    [1, () => draft.pick([`'BUTTON'`, `''`, `'tab link'`, '/button/', 'undefined']), 'errors'],
  ])
  return {first, options}
}

function textArguments(draft, root, kind) {
  const options = []
  if (draft.chance(0.25)) options.push('exact: false')
  if (draft.chance(0.08)) options.push('trim: false')
  if (draft.chance(0.08)) options.push('collapseWhitespace: false')
  if (draft.chance(0.06)) options.push(`normalizer: ${draft.pick(['shout', 'unchanged'])}`)
  const selector = () => literal(draft.chance(0.7) ? draft.element().tag : css.selectorList(draft))
  if (kind.endsWith('Text') && draft.chance(0.15)) options.push(`selector: ${selector()}`)
  if (kind === 'Text' && draft.chance(0.15)) {
    options.push(`ignore: ${draft.chance(0.5) ? 'false' : selector()}`)
  }
  return {first: matcher(draft, `textFor(${root}, '${kind}', ${draft.int(0, 99)})`), options}
}

function addByQuery(draft, kind) {
  const root = container(draft)
  const method = `${variant(draft)}By${kind}`
  const {first, options} = (kind === 'Role' ? roleArguments : textArguments)(draft, root, kind)
  if (draft.chance(0.04, 'config')) options.push('suggest: true')
  const call = method.startsWith('find') ? 'await checkFind' : 'check'
  const render = (parts) =>
    `${call}('${method}', ${root}, ${first}${parts.length > 0 ? `, {${parts.join(', ')}}` : ''})`
  draft.emitList(options, render, {isQuery: true})
}

function addHelperCall(draft) {
  const {ref} = draft.element()
  const subtree = draft.chance(0.2) ? 'document.body' : ref
  const options = draft.chance(0.3) ? ', {hidden: true}' : ''
  const method = draft.pick(['', '', `, 'find'`, `, 'get', '${draft.pick(TEXT_KINDS)}'`])
  const call = draft.choose([
    [3, () => `'isInaccessible', ${ref}`],
    [3, () => `'getSuggestedQuery', ${ref}${method}`],
    [1, () => `'getRoles', ${subtree}${options}`],
    [1, () => `'logRoles', ${subtree}${options}`],
  ])
  draft.emit(`check(${call})`, {isQuery: true})
}

function addStyleRead(draft) {
  const {ref} = draft.element()
  const property = draft.pick(
    words(`
      display visibility opacity pointer-events pointer-events color
      overflow overflow overflow-y position position transform will-change`),
  )
  const read = (reader) => `'${reader}', ${ref}, '${property}'`
  const call = draft.choose([
    [10, () => read(draft.pick(['readProperty', 'readPropertyValue']))],
    [1, () => read(draft.pick(['readPriority', 'readPseudoElement', 'readDeclaration']))],
    [1, () => `'readAllStyles', ${ref}.parentNode`],
    [3, () => `'${draft.pick(['toBeVisible', 'toBeVisible', 'toHaveAccessibleName'])}', ${ref}`],
  ])
  draft.emit(`check(${call})`, {isQuery: true})
}

function addQuery(draft) {
  const configured = draft.chance(0.04, 'config')
  if (configured) draft.emit(`configure({${draft.pick(SETTINGS)}})`, {keepsStyles: true})
  draft.choose([
    [10, () => addByQuery(draft, 'Role')],
    [8, () => addByQuery(draft, draft.pick(TEXT_KINDS))],
    [2, addHelperCall, 'helpers'],
    [draft.isSetUp ? 12 : 0, addStyleRead],
  ])
  if (configured) draft.emit('resetConfig()', {keepsStyles: true})
}

module.exports = {addQuery}
