const {attributeName, attributeValue} = require('./attributes')
const css = require('./css')
const {literal} = require('./draft')
const {ALL_TAGS, COMMON_TAGS, text, words} = require('./vocabulary')

const SVG = 'http://www.w3.org/2000/svg'
const MATHML = 'http://www.w3.org/1998/Math/MathML'

function setAttribute(draft, {ref, tag}, name = attributeName(draft, tag), value) {
  const valueSource = literal(value ?? attributeValue(draft, name))
  draft.emit(`${ref}.setAttribute('${name}', ${valueSource})`)
}

function addText(draft, parent) {
  draft.emit(`${parent}.append(${literal(text(draft))})`)
}

/** Adds one element with random attributes, and then those `given` as `{name: value?}`. */
function addElement(draft, parent, tag, {namespace, given = {}} = {}) {
  const element = {ref: draft.newRef(), tag}
  const namespaceSource = namespace ? `, '${namespace}'` : ''
  draft.emit(`${element.ref} = add(${parent}, '${tag}'${namespaceSource})`, {
    defines: element.ref,
    parent,
  })
  draft.elements.push(element)
  draft.times(0, 3, () => setAttribute(draft, element))
  // A rare tag meets a rule only if it is given the class that most rules select.
  if (!COMMON_TAGS.includes(tag) && draft.chance(0.2)) setAttribute(draft, element, 'class', 'p')
  for (const [name, value] of Object.entries(given)) setAttribute(draft, element, name, value)
  return element.ref
}

function addContent(draft, parent, depth) {
  draft.times(1, depth > 0 ? 3 : 1, () => {
    if (depth > 0 && draft.chance(0.45)) addTree(draft, parent, depth - 1)
    else if (draft.chance(0.04)) draft.emit(`${parent}.append(document.createComment('Save'))`)
    else addText(draft, parent)
  })
  return parent
}

const addFilled = (draft, parent, tag, depth, options) =>
  addContent(draft, addElement(draft, parent, tag, options), depth)

function addSelect(draft, parent, given) {
  const select = addElement(draft, parent, 'select', {given})
  const group = draft.chance(0.25) ? addElement(draft, select, 'optgroup') : select
  draft.times(1, 3, () => addFilled(draft, draft.pick([select, group]), 'option', 0))
}

function addControl(draft, parent, given = {}) {
  draft.choose([
    [6, () => addElement(draft, parent, 'input', {given: {type: undefined, ...given}})],
    [2, () => addElement(draft, parent, 'input', {given: {value: undefined, ...given}})],
    [2, () => addSelect(draft, parent, given)],
    [
      3,
      () =>
        addFilled(draft, parent, draft.pick(words('textarea button output meter progress')), 0, {
          given,
        }),
    ],
  ])
}

function addLabelled(draft, parent, depth) {
  if (draft.chance(0.5)) return addControl(draft, addFilled(draft, parent, 'label', depth))
  const id = attributeValue(draft, 'id')
  draft.times(1, 2, () => addFilled(draft, parent, 'label', depth, {given: {for: id}}))
  addControl(draft, parent, {id})
}

function addReferenced(draft, parent, depth) {
  const id = attributeValue(draft, 'id')
  const relation = draft.pick(words('aria-labelledby aria-labelledby aria-describedby aria-owns'))
  addFilled(draft, parent, draft.pick(COMMON_TAGS), 0, {given: {[relation]: id, role: undefined}})
  addFilled(draft, parent, draft.pick(COMMON_TAGS), depth, {given: {id}})
}

function addCaptioned(draft, parent, depth) {
  const pairs = ['fieldset legend', 'details summary', 'figure figcaption', 'ul li', 'dl dt']
  const [outer, caption] = words(draft.pick(pairs))
  const element = addElement(draft, parent, outer)
  addFilled(draft, element, caption, 0)
  addContent(draft, element, depth)
}

function addTable(draft, parent) {
  const table = addElement(draft, parent, 'table')
  if (draft.chance(0.5)) addFilled(draft, table, 'caption', 0)
  const body = addElement(draft, table, draft.pick(['tbody', 'thead']))
  const row = addElement(draft, body, 'tr')
  draft.times(1, 2, () => addFilled(draft, row, draft.pick(['td', 'th']), 0))
}

const ROLE_STATES = [
  'checkbox aria-checked',
  'tab aria-selected',
  'button aria-pressed aria-expanded',
  'link aria-current',
  'heading aria-level',
  'alert aria-busy',
  'slider aria-valuenow aria-valuemin aria-valuemax aria-valuetext',
].map(words)

function addWidget(draft, parent, depth) {
  if (draft.chance(0.2)) {
    const list = addElement(draft, parent, 'div', {given: {role: 'listbox'}})
    const given = {role: 'option', 'aria-selected': undefined}
    return draft.times(1, 2, () => addFilled(draft, list, 'div', 0, {given}))
  }
  const [role, ...states] = draft.pick(ROLE_STATES)
  const chosen = states.filter(() => draft.chance(0.8)).map((name) => [name, undefined])
  addFilled(draft, parent, 'div', depth, {given: {role, ...Object.fromEntries(chosen)}})
}

function addForeign(draft, parent, depth) {
  if (draft.chance(0.1)) return addFilled(draft, parent, 'math', 0, {namespace: MATHML})
  const svg = addElement(draft, parent, 'svg', {namespace: SVG})
  const tags = words('title title title desc g a text foreignObject button label input')
  draft.times(1, 2, () => addFilled(draft, svg, draft.pick(tags), depth, {namespace: SVG}))
  if (draft.chance(0.1, 'styles')) {
    draft.emit(`add(${svg}, 'style', '${SVG}').append(${literal(css.broadRule(draft))})`)
  }
}

function addShadowHost(draft, parent, depth) {
  const host = addFilled(draft, parent, draft.pick(['div', 'span', 'x-item']), depth)
  const root = draft.newRef()
  const mode = draft.chance(0.8) ? 'open' : 'closed'
  draft.emit(`${root} = ${host}.attachShadow({mode: '${mode}'})`, {defines: root, parent: host})
  draft.roots.push(root)
  if (draft.chance(0.4, 'styles')) addSheet(draft, root)
  if (draft.chance(0.4, 'styles'))
    draft.emit(`addStyle(${root}, ${literal(css.shadowRule(draft))})`)
  addFilled(draft, addFilled(draft, root, draft.pick(['button', 'label', 'h1']), depth), 'slot', 0)
}

function addTree(draft, parent, depth) {
  const inner = Math.max(depth - 1, 0)
  draft.choose([
    [16, () => addFilled(draft, parent, draft.pick(COMMON_TAGS), depth)],
    [8, () => addFilled(draft, parent, draft.pick(ALL_TAGS), depth)],
    [4, () => addWidget(draft, parent, inner)],
    [3, () => addReferenced(draft, parent, inner)],
    [2, () => addCaptioned(draft, parent, inner)],
    [1, () => addTable(draft, parent)],
    [4, () => addControl(draft, parent), 'forms'],
    [4, () => addLabelled(draft, parent, inner), 'forms'],
    [2, () => addForeign(draft, parent, 0), 'svg'],
    [
      2,
      () => addFilled(draft, parent, draft.pick(['x-item', 'x-toggle', 'x-field']), depth),
      'custom',
    ],
    [1, () => addShadowHost(draft, parent, inner), 'shadow'],
  ])
}

/** A tree of the kinds that have their own steps in the name computation. */
function addNamingTree(draft, parent) {
  const kinds = [addLabelled, addLabelled, addReferenced, addCaptioned, addWidget, addTable]
  draft.pick(draft.has('svg') ? [...kinds, addForeign] : kinds)(draft, parent, 0)
}

function rules(draft) {
  if (draft.chance(0.2)) return draft.times(4, 10, () => css.broadRule(draft))
  return draft.times(1, 5, () => css.rule(draft))
}

function addSheet(draft, parent) {
  const ref = draft.newRef()
  draft.emitList(
    rules(draft),
    (parts) => `${ref} = addStyle(${parent}, ${literal(parts.join(' '))})`,
  )
  draft.sheets.push({owner: ref, sheet: `${ref}.sheet`})
}

function adoptSheet(draft, root) {
  const ref = draft.newRef()
  draft.emitList(
    rules(draft),
    (parts) => `${ref} = adoptSheet(${root}, ${literal(parts.join(' '))})`,
  )
  draft.sheets.push({sheet: ref})
}

/** Adds a tree outside the main document's body. */
function addRoot(draft) {
  const source = draft.choose([
    [3, () => `document.createElement('div')`, 'detached'],
    [2, () => 'document.createDocumentFragment()', 'detached'],
    [1, () => `document.implementation.createHTMLDocument('').body`, 'detached'],
    [1, () => 'templateContent()', 'detached'],
    [2, () => `addFrame(document.body).body`, 'documents'],
    [1, () => 'openWindow().document.body', 'documents'],
  ])
  if (source === undefined) return
  const root = draft.newRef()
  draft.emit(`${root} = ${source}`, {defines: root, parent: 'document.body'})
  draft.roots.push(root)
  draft.times(1, 2, () => addTree(draft, root, 1))
  if (draft.chance(0.5, 'styles')) addSheet(draft, root)
}

module.exports = {addNamingTree, addRoot, addSheet, addText, addTree, adoptSheet, setAttribute}
