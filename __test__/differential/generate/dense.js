// Scripts that each concentrate on one part of the engine: a small page, and checks that read every
// element.
const {attributeValue} = require('./attributes')
const css = require('./css')
const {literal} = require('./script-builder')
const {addEdit, editCssom, editText} = require('./edits')
const tree = require('./tree')
const {SPACES, WORDS, words} = require('./vocabulary')

const TAGS = words('div div span span button p input a li tr')
const STYLED_BY = words('id role type title style style aria-expanded hidden')

const check = (builder, call) => builder.emit(`check(${call})`, {isQuery: true})

function addSmallTree(builder) {
  const parents = ['document.body']
  builder.times(10, 12, () => {
    const element = {ref: builder.newRef(), tag: builder.pick(TAGS)}
    const parent = builder.pick(parents)
    builder.emit(`${element.ref} = add(${parent}, '${element.tag}')`, {
      defines: element.ref,
      parent,
    })
    builder.elements.push(element)
    parents.push(element.ref)
    for (const name of ['class', builder.pick(STYLED_BY)]) {
      if (builder.chance(0.7)) tree.setAttribute(builder, element, name)
    }
    if (builder.chance(0.5)) tree.addText(builder, element.ref)
  })
}

function checkStyles(builder) {
  check(builder, `'queryAllByRole', document.body, 'generic'`)
  check(builder, `'queryAllByRole', document.body, 'button', {name: anything}`)
  if (builder.has('setup')) check(builder, `'readAllStyles', document.body`)
}

/** Replaces the sheet's text in each round, and sometimes edits it through the CSSOM too. */
function addCascadeRounds(builder) {
  if (builder.has('setup')) builder.emit('speedUpStyles()')
  addSmallTree(builder)
  const style = builder.newRef()
  builder.emit(`${style} = addStyle(document.head, '')`)
  builder.sheets.push({owner: style, sheet: `${style}.sheet`})
  builder.times(30, 30, () => {
    const rules = builder.chance(0.5)
      ? css.competingRules(builder)
      : builder.times(2, 7, () => css.rule(builder))
    builder.emitList(rules, (kept) => `${style}.textContent = ${literal(kept.join(' '))}`)
    tree.setAttribute(builder, builder.element(), builder.pick(['class', 'style']))
    checkStyles(builder)
    if (!builder.chance(0.6, 'cssom')) return
    editCssom(builder)
    checkStyles(builder)
  })
}

/** Reads every element of every tree after each edit, so that a missed edit shows at once. */
function addEditRounds(builder) {
  builder.times(2, 3, () => tree.addTree(builder, 'document.body', 1))
  tree.addRoot(builder)
  builder.times(60, 60, () => {
    builder.choose([
      [4, addEdit],
      [1, editText, 'edits'],
    ])
    for (const root of ['document.body', ...builder.roots]) {
      check(builder, `'queryAllByText', ${root}, anything`)
      check(builder, `'queryAllByLabelText', ${root}, anything`)
    }
  })
}

const NAMED_BY = words(`
  id id id for role role aria-labelledby aria-labelledby aria-describedby aria-owns aria-label title
  hidden type value alt aria-selected aria-valuetext`)

function editNameSource(builder) {
  const {ref} = builder.element()
  const name = builder.pick(NAMED_BY)
  const control = builder.element('input', 'textarea').ref
  const twoWords = literal(builder.pick(WORDS) + builder.pick(SPACES) + builder.pick(WORDS))
  builder.emit(
    builder.choose([
      [12, () => `${ref}.setAttribute('${name}', ${literal(attributeValue(builder, name))})`],
      [3, () => `${ref}.removeAttribute(${ref}.attributes[0].name)`],
      [3, () => `${builder.element().ref}.append(${ref})`],
      [2, () => `${ref}.append(${twoWords})`],
      [2, () => `if ('value' in ${control}) ${control}.value = ${twoWords}`, 'live-state'],
    ]),
  )
}

/** Adds references between a few controls and labels, until they form cycles. */
function addNamingRounds(builder) {
  builder.times(3, 4, () => tree.addNamingTree(builder, 'document.body'))
  builder.times(40, 40, () => {
    editNameSource(builder)
    check(builder, `'queryAllByLabelText', document.body, anything`)
    // The error lists the name and the description of every element that has a role.
    check(builder, `'getByRole', document.body, 'marquee', {hidden: true, description: 'none'}`)
  })
}

module.exports = {addCascadeRounds, addEditRounds, addNamingRounds}
