const {attributeName, attributeValue} = require('./attributes')
const css = require('./css')
const {literal} = require('./script-builder')
const {ALL_TAGS, COMMON_TAGS, text, words} = require('./vocabulary')

const SVG = 'http://www.w3.org/2000/svg'
const MATHML = 'http://www.w3.org/1998/Math/MathML'

function setAttribute(builder, {ref, tag}, name = attributeName(builder, tag), value) {
  const valueSource = literal(value ?? attributeValue(builder, name))
  builder.emit(`${ref}.setAttribute('${name}', ${valueSource})`)
}

function addText(builder, parent) {
  builder.emit(`${parent}.append(${literal(text(builder))})`)
}

/** Adds one element with random attributes, and then those `given` as `{name: value?}`. */
function addElement(builder, parent, tag, {namespace, given = {}} = {}) {
  const element = {ref: builder.newRef(), tag}
  const namespaceSource = namespace ? `, '${namespace}'` : ''
  builder.emit(`${element.ref} = add(${parent}, '${tag}'${namespaceSource})`, {
    defines: element.ref,
    parent,
  })
  builder.elements.push(element)
  builder.times(0, 3, () => setAttribute(builder, element))
  // A rare tag meets a rule only if it is given the class that most rules select.
  if (!COMMON_TAGS.includes(tag) && builder.chance(0.2))
    setAttribute(builder, element, 'class', 'p')
  for (const [name, value] of Object.entries(given)) setAttribute(builder, element, name, value)
  return element.ref
}

function addContent(builder, parent, depth) {
  builder.times(1, depth > 0 ? 3 : 1, () => {
    if (depth > 0 && builder.chance(0.45)) addTree(builder, parent, depth - 1)
    else if (builder.chance(0.04)) builder.emit(`${parent}.append(document.createComment('Save'))`)
    else addText(builder, parent)
  })
  return parent
}

const addFilled = (builder, parent, tag, depth, options) =>
  addContent(builder, addElement(builder, parent, tag, options), depth)

function addSelect(builder, parent, given) {
  const select = addElement(builder, parent, 'select', {given})
  const group = builder.chance(0.25) ? addElement(builder, select, 'optgroup') : select
  builder.times(1, 3, () => addFilled(builder, builder.pick([select, group]), 'option', 0))
}

function addControl(builder, parent, given = {}) {
  builder.choose([
    [6, () => addElement(builder, parent, 'input', {given: {type: undefined, ...given}})],
    [2, () => addElement(builder, parent, 'input', {given: {value: undefined, ...given}})],
    [2, () => addSelect(builder, parent, given)],
    [
      3,
      () =>
        addFilled(
          builder,
          parent,
          builder.pick(words('textarea button output meter progress')),
          0,
          {
            given,
          },
        ),
    ],
  ])
}

function addLabelled(builder, parent, depth) {
  if (builder.chance(0.5)) return addControl(builder, addFilled(builder, parent, 'label', depth))
  const id = attributeValue(builder, 'id')
  builder.times(1, 2, () => addFilled(builder, parent, 'label', depth, {given: {for: id}}))
  addControl(builder, parent, {id})
}

function addReferenced(builder, parent, depth) {
  const id = attributeValue(builder, 'id')
  const relation = builder.pick(words('aria-labelledby aria-labelledby aria-describedby aria-owns'))
  addFilled(builder, parent, builder.pick(COMMON_TAGS), 0, {
    given: {[relation]: id, role: undefined},
  })
  addFilled(builder, parent, builder.pick(COMMON_TAGS), depth, {given: {id}})
}

function addCaptioned(builder, parent, depth) {
  const pairs = ['fieldset legend', 'details summary', 'figure figcaption', 'ul li', 'dl dt']
  const [outer, caption] = words(builder.pick(pairs))
  const element = addElement(builder, parent, outer)
  addFilled(builder, element, caption, 0)
  addContent(builder, element, depth)
}

function addTable(builder, parent) {
  const table = addElement(builder, parent, 'table')
  if (builder.chance(0.5)) addFilled(builder, table, 'caption', 0)
  const body = addElement(builder, table, builder.pick(['tbody', 'thead']))
  const row = addElement(builder, body, 'tr')
  builder.times(1, 2, () => addFilled(builder, row, builder.pick(['td', 'th']), 0))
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

function addWidget(builder, parent, depth) {
  if (builder.chance(0.2)) {
    const list = addElement(builder, parent, 'div', {given: {role: 'listbox'}})
    const given = {role: 'option', 'aria-selected': undefined}
    return builder.times(1, 2, () => addFilled(builder, list, 'div', 0, {given}))
  }
  const [role, ...states] = builder.pick(ROLE_STATES)
  const chosen = states.filter(() => builder.chance(0.8)).map((name) => [name, undefined])
  addFilled(builder, parent, 'div', depth, {given: {role, ...Object.fromEntries(chosen)}})
}

function addForeign(builder, parent, depth) {
  if (builder.chance(0.1)) return addFilled(builder, parent, 'math', 0, {namespace: MATHML})
  const svg = addElement(builder, parent, 'svg', {namespace: SVG})
  const tags = words('title title title desc g a text foreignObject button label input')
  builder.times(1, 2, () => addFilled(builder, svg, builder.pick(tags), depth, {namespace: SVG}))
  if (builder.chance(0.1, 'styles')) {
    builder.emit(`add(${svg}, 'style', '${SVG}').append(${literal(css.broadRule(builder))})`)
  }
}

function addShadowHost(builder, parent, depth) {
  const host = addFilled(builder, parent, builder.pick(['div', 'span', 'x-item']), depth)
  const root = builder.newRef()
  const mode = builder.chance(0.8) ? 'open' : 'closed'
  builder.emit(`${root} = ${host}.attachShadow({mode: '${mode}'})`, {defines: root, parent: host})
  builder.roots.push(root)
  if (builder.chance(0.4, 'styles')) addSheet(builder, root)
  if (builder.chance(0.4, 'styles'))
    builder.emit(`addStyle(${root}, ${literal(css.shadowRule(builder))})`)
  addFilled(
    builder,
    addFilled(builder, root, builder.pick(['button', 'label', 'h1']), depth),
    'slot',
    0,
  )
}

function addTree(builder, parent, depth) {
  const inner = Math.max(depth - 1, 0)
  builder.choose([
    [16, () => addFilled(builder, parent, builder.pick(COMMON_TAGS), depth)],
    [8, () => addFilled(builder, parent, builder.pick(ALL_TAGS), depth)],
    [4, () => addWidget(builder, parent, inner)],
    [3, () => addReferenced(builder, parent, inner)],
    [2, () => addCaptioned(builder, parent, inner)],
    [1, () => addTable(builder, parent)],
    [4, () => addControl(builder, parent), 'forms'],
    [4, () => addLabelled(builder, parent, inner), 'forms'],
    [2, () => addForeign(builder, parent, 0), 'svg'],
    [
      2,
      () => addFilled(builder, parent, builder.pick(['x-item', 'x-toggle', 'x-field']), depth),
      'custom',
    ],
    [1, () => addShadowHost(builder, parent, inner), 'shadow'],
  ])
}

/** A tree of the kinds that have their own steps in the name computation. */
function addNamingTree(builder, parent) {
  const kinds = [addLabelled, addLabelled, addReferenced, addCaptioned, addWidget, addTable]
  builder.pick(builder.has('svg') ? [...kinds, addForeign] : kinds)(builder, parent, 0)
}

function rules(builder) {
  if (builder.chance(0.2)) return builder.times(4, 10, () => css.broadRule(builder))
  return builder.times(1, 5, () => css.rule(builder))
}

function addSheet(builder, parent) {
  const ref = builder.newRef()
  builder.emitList(
    rules(builder),
    (parts) => `${ref} = addStyle(${parent}, ${literal(parts.join(' '))})`,
  )
  builder.sheets.push({owner: ref, sheet: `${ref}.sheet`})
}

function adoptSheet(builder, root) {
  const ref = builder.newRef()
  builder.emitList(
    rules(builder),
    (parts) => `${ref} = adoptSheet(${root}, ${literal(parts.join(' '))})`,
  )
  builder.sheets.push({sheet: ref})
}

/** Adds a tree outside the main document's body. */
function addRoot(builder) {
  const source = builder.choose([
    [3, () => `document.createElement('div')`, 'detached'],
    [2, () => 'document.createDocumentFragment()', 'detached'],
    [1, () => `document.implementation.createHTMLDocument('').body`, 'detached'],
    [1, () => 'templateContent()', 'detached'],
    [2, () => `addFrame(document.body).body`, 'documents'],
    [1, () => 'openWindow().document.body', 'documents'],
  ])
  if (source === undefined) return
  const root = builder.newRef()
  builder.emit(`${root} = ${source}`, {defines: root, parent: 'document.body'})
  builder.roots.push(root)
  builder.times(1, 2, () => addTree(builder, root, 1))
  if (builder.chance(0.5, 'styles')) addSheet(builder, root)
}

module.exports = {addNamingTree, addRoot, addSheet, addText, addTree, adoptSheet, setAttribute}
