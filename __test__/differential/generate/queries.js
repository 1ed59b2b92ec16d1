// A query's arguments are taken from the document when it runs (see ../query-arguments.js), so that
// most answers are not empty.
const css = require('./css')
const {literal} = require('./script-builder')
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

function container(builder) {
  return builder.choose([
    [14, () => 'document.body'],
    [1, () => 'document'],
    [3, () => `${builder.element().ref}.parentNode`],
    [1, () => builder.element().ref],
    [builder.roots.length > 0 ? 4 : 0, () => builder.pick(builder.roots)],
  ])
}

function variant(builder) {
  return builder.choose([
    [28, () => 'queryAll'],
    [8, () => builder.pick(['get', 'getAll', 'query']), 'errors'],
    [1, () => builder.pick(['find', 'findAll']), 'find'],
  ])
}

function matcher(builder, targetText) {
  return builder.choose([
    [28, () => `matcherFor(${targetText}, '${builder.pick(STYLES)}')`],
    [5, () => 'anything'],
    [5, () => builder.pick(words(PATTERNS))],
    [2, () => literal(text(builder))],
    [1, () => builder.pick(['42', '1', 'undefined', 'null']), 'errors'],
  ])
}

function roleArguments(builder, root) {
  const options = []
  const state = builder.chance(0.25) ? builder.pick(Object.keys(STATE_VALUES)) : undefined
  const target = `pickElement(${root}, '${state ?? 'Role'}', ${builder.int(0, 99)})`
  if (state) options.push(`${state}: ${builder.pick(STATE_VALUES[state])}`)
  if (state && builder.chance(0.15)) options.push(builder.pick(['busy: false', 'current: false']))
  if (builder.chance(state ? 0.15 : 0.6))
    options.push(`name: ${matcher(builder, `nameOf(${target})`)}`)
  if (builder.chance(0.12))
    options.push(`description: ${matcher(builder, `descriptionOf(${target})`)}`)
  if (builder.chance(0.25)) options.push(`hidden: ${builder.chance(0.9)}`)
  if (builder.chance(0.08)) options.push('queryFallbacks: true')
  const first = builder.choose([
    [60, () => `roleOf(${target})`],
    [5, () => `'${role(builder)}'`],
    [1, () => builder.pick([`'BUTTON'`, `''`, `'tab link'`, '/button/', 'undefined']), 'errors'],
  ])
  return {first, options}
}

function textArguments(builder, root, kind) {
  const options = []
  if (builder.chance(0.25)) options.push('exact: false')
  if (builder.chance(0.08)) options.push('trim: false')
  if (builder.chance(0.08)) options.push('collapseWhitespace: false')
  if (builder.chance(0.06)) options.push(`normalizer: ${builder.pick(['upperCase', 'unchanged'])}`)
  const selector = () =>
    literal(builder.chance(0.7) ? builder.element().tag : css.selectorList(builder))
  if (kind.endsWith('Text') && builder.chance(0.15)) options.push(`selector: ${selector()}`)
  if (kind === 'Text' && builder.chance(0.15)) {
    options.push(`ignore: ${builder.chance(0.5) ? 'false' : selector()}`)
  }
  return {first: matcher(builder, `textFor(${root}, '${kind}', ${builder.int(0, 99)})`), options}
}

function addByQuery(builder, kind) {
  const root = container(builder)
  const method = `${variant(builder)}By${kind}`
  const {first, options} = (kind === 'Role' ? roleArguments : textArguments)(builder, root, kind)
  if (builder.chance(0.04, 'config')) options.push('suggest: true')
  const call = method.startsWith('find') ? 'await checkFind' : 'check'
  const render = (parts) =>
    `${call}('${method}', ${root}, ${first}${parts.length > 0 ? `, {${parts.join(', ')}}` : ''})`
  builder.emitList(options, render, {isQuery: true})
}

function addHelperCall(builder) {
  const {ref} = builder.element()
  const subtree = builder.chance(0.2) ? 'document.body' : ref
  const options = builder.chance(0.3) ? ', {hidden: true}' : ''
  const method = builder.pick(['', '', `, 'find'`, `, 'get', '${builder.pick(TEXT_KINDS)}'`])
  const call = builder.choose([
    [3, () => `'isInaccessible', ${ref}`],
    [3, () => `'getSuggestedQuery', ${ref}${method}`],
    [1, () => `'getRoles', ${subtree}${options}`],
    [1, () => `'logRoles', ${subtree}${options}`],
  ])
  builder.emit(`check(${call})`, {isQuery: true})
}

function addStyleRead(builder) {
  const {ref} = builder.element()
  const property = builder.pick(
    words(`
      display visibility opacity pointer-events pointer-events color
      overflow overflow overflow-y position position transform will-change`),
  )
  const read = (reader) => `'${reader}', ${ref}, '${property}'`
  const call = builder.choose([
    [10, () => read(builder.pick(['readProperty', 'readPropertyValue']))],
    [1, () => read(builder.pick(['readPriority', 'readPseudoElement', 'readDeclaration']))],
    [1, () => `'readAllStyles', ${ref}.parentNode`],
    [3, () => `'${builder.pick(['toBeVisible', 'toBeVisible', 'toHaveAccessibleName'])}', ${ref}`],
  ])
  builder.emit(`check(${call})`, {isQuery: true})
}

function addQuery(builder) {
  const configured = builder.chance(0.04, 'config')
  if (configured) builder.emit(`configure({${builder.pick(SETTINGS)}})`, {keepsStyles: true})
  builder.choose([
    [10, () => addByQuery(builder, 'Role')],
    [8, () => addByQuery(builder, builder.pick(TEXT_KINDS))],
    [2, addHelperCall, 'helpers'],
    [builder.hasSetupFile ? 12 : 0, addStyleRead],
  ])
  if (configured) builder.emit('resetConfig()', {keepsStyles: true})
}

module.exports = {addQuery}
