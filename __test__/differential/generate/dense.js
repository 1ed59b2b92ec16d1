// Scripts that put one part of the engine under pressure: a small page on which much applies, and
// checks that read every element.
const {attributeValue} = require('./attributes')
const css = require('./css')
const {literal} = require('./draft')
const {addEdit, editCssom, editText} = require('./edits')
const tree = require('./tree')
const {SPACES, WORDS, words} = require('./vocabulary')

const TAGS = words('div div span span button p input a li tr')
const STYLED_BY = words('id role type title style style aria-expanded hidden')

const check = (draft, call) => draft.emit(`check(${call})`, {isQuery: true})

function addSmallTree(draft) {
  const parents = ['document.body']
  draft.times(10, 12, () => {
    const element = {ref: draft.newRef(), tag: draft.pick(TAGS)}
    const parent = draft.pick(parents)
    draft.emit(`${element.ref} = add(${parent}, '${element.tag}')`, {defines: element.ref, parent})
    draft.elements.push(element)
    parents.push(element.ref)
    for (const name of ['class', draft.pick(STYLED_BY)]) {
      if (draft.chance(0.7)) tree.setAttribute(draft, element, name)
    }
    if (draft.chance(0.5)) tree.addText(draft, element.ref)
  })
}

function checkStyles(draft) {
  check(draft, `'queryAllByRole', document.body, 'generic'`)
  check(draft, `'queryAllByRole', document.body, 'button', {name: anything}`)
  if (draft.has('setup')) check(draft, `'readAllStyles', document.body`)
}

/** Replaces the sheet's text in each round, and sometimes edits it through the CSSOM too. */
function addCascadeRounds(draft) {
  if (draft.has('setup')) draft.emit('speedUpStyles()')
  addSmallTree(draft)
  const style = draft.newRef()
  draft.emit(`${style} = addStyle(document.head, '')`)
  draft.sheets.push({owner: style, sheet: `${style}.sheet`})
  draft.times(30, 30, () => {
    const rules = draft.chance(0.5)
      ? css.competingRules(draft)
      : draft.times(2, 7, () => css.rule(draft))
    draft.emitList(rules, (kept) => `${style}.textContent = ${literal(kept.join(' '))}`)
    tree.setAttribute(draft, draft.element(), draft.pick(['class', 'style']))
    checkStyles(draft)
    if (!draft.chance(0.6, 'cssom')) return
    editCssom(draft)
    checkStyles(draft)
  })
}

/** Reads every element of every tree after each edit, so that a missed edit shows at once. */
function addEditRounds(draft) {
  draft.times(2, 3, () => tree.addTree(draft, 'document.body', 1))
  tree.addRoot(draft)
  draft.times(60, 60, () => {
    draft.choose([
      [4, addEdit],
      [1, editText, 'edits'],
    ])
    for (const root of ['document.body', ...draft.roots]) {
      check(draft, `'queryAllByText', ${root}, anything`)
      check(draft, `'queryAllByLabelText', ${root}, anything`)
    }
  })
}

const NAMED_BY = words(`
  id id id for role role aria-labelledby aria-labelledby aria-describedby aria-owns aria-label title
  hidden type value alt aria-selected aria-valuetext`)

function editNameSource(draft) {
  const {ref} = draft.element()
  const name = draft.pick(NAMED_BY)
  const control = draft.element('input', 'textarea').ref
  const twoWords = literal(draft.pick(WORDS) + draft.pick(SPACES) + draft.pick(WORDS))
  draft.emit(
    draft.choose([
      [12, () => `${ref}.setAttribute('${name}', ${literal(attributeValue(draft, name))})`],
      [3, () => `${ref}.removeAttribute(${ref}.attributes[0].name)`],
      [3, () => `${draft.element().ref}.append(${ref})`],
      [2, () => `${ref}.append(${twoWords})`],
      [2, () => `if ('value' in ${control}) ${control}.value = ${twoWords}`, 'silent'],
    ]),
  )
}

/** Adds references between a few controls and labels, until they form cycles. */
function addNamingRounds(draft) {
  draft.times(3, 4, () => tree.addNamingTree(draft, 'document.body'))
  draft.times(40, 40, () => {
    editNameSource(draft)
    check(draft, `'queryAllByLabelText', document.body, anything`)
    // The error lists the name and the description of every element that has a role.
    check(draft, `'getByRole', document.body, 'marquee', {hidden: true, description: 'none'}`)
  })
}

module.exports = {addCascadeRounds, addEditRounds, addNamingRounds}
