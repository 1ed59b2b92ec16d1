// Scripts that put one part of the engine under pressure: a small page on which much applies, and
// checks that read every element.
const {attributeValue} = require('./attributes')
const css = require('./css')
const {literal} = require('./draft')
const tree = require('./tree')
const {words} = require('./vocabulary')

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

/** One sheet after another. */
function addCascadeRounds(draft) {
  if (draft.has('setup')) draft.emit('speedUpStyles()')
  addSmallTree(draft)
  const style = draft.newRef()
  draft.emit(`${style} = addStyle(document.head, '')`)
  draft.times(30, 30, () => {
    const rules = draft.times(2, 7, () => css.rule(draft))
    draft.emitList(rules, (kept) => `${style}.textContent = ${literal(kept.join(' '))}`)
    tree.setAttribute(draft, draft.element(), draft.pick(['class', 'style']))
    check(draft, `'queryAllByRole', document.body, 'generic'`)
    check(draft, `'queryAllByRole', document.body, 'button', {name: anything}`)
    if (draft.has('setup')) check(draft, `'readAllStyles', document.body`)
  })
}

const NAMED_BY = words(`
  id id id for role role aria-labelledby aria-labelledby aria-describedby aria-owns aria-label title
  hidden type value alt aria-selected aria-valuetext`)

/** Ever more references between a few controls and labels, until they run in circles. */
function addNamingRounds(draft) {
  draft.times(3, 4, () => tree.addNamingTree(draft, 'document.body'))
  draft.times(40, 40, () => {
    const {ref} = draft.element()
    const name = draft.pick(NAMED_BY)
    if (draft.chance(0.15)) draft.emit(`${draft.element().ref}.append(${ref})`)
    else if (draft.chance(0.2)) draft.emit(`${ref}.removeAttribute(${ref}.attributes[0].name)`)
    else draft.emit(`${ref}.setAttribute('${name}', ${literal(attributeValue(draft, name))})`)
    check(draft, `'queryAllByLabelText', document.body, anything`)
    // The error lists the name and the description of every element that has a role.
    check(draft, `'getByRole', document.body, 'marquee', {hidden: true, description: 'none'}`)
  })
}

module.exports = {addCascadeRounds, addNamingRounds}
