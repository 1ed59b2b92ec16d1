const css = require('./css')
const vocabulary = require('./vocabulary')

const {CLASSES, INPUT_TYPES, NUMBERS, withOddCaseOrSpace, id, text, tokens, words} = vocabulary

const ODD_CLASSES = words('md:hide w-1/2 Mui-x_1 -p é a.b')

const oneOf = (list) => (builder) => withOddCaseOrSpace(builder, builder.pick(words(list)))
const flag = (builder) => (builder.chance(0.85) ? '' : builder.pick(['false', 'true']))
const number = (builder) => builder.pick(NUMBERS)
const idList = (builder) => tokens(builder, id, builder.chance(0.4) ? 3 : 1)
const state = oneOf('true true false false mixed')

/** How to draw a value for each attribute. */
const VALUES = {
  id,
  for: id,
  list: id,
  form: id,
  class: (builder) =>
    tokens(
      builder,
      () => builder.pick(builder.chance(0.05, 'odd-markup') ? ODD_CLASSES : CLASSES),
      2,
    ),
  role: vocabulary.roleAttribute,
  style: css.declarations,
  type: (builder) => withOddCaseOrSpace(builder, builder.pick(INPUT_TYPES)),
  href: (builder) => builder.pick(['#', '#a', '']),
  scope: oneOf('col row colgroup rowgroup'),
  name: oneOf('one two'),
  slot: oneOf('one two'),
  hidden: (builder) =>
    builder.chance(0.85) ? '' : builder.pick(['until-found', 'false', 'hidden']),
  contenteditable: oneOf('true false'),
  lang: oneOf('en tr'),
  dir: oneOf('ltr rtl'),
  'aria-hidden': oneOf('true true false'),
  'aria-current': oneOf('true false page step'),
}
for (const [names, value] of [
  ['title alt placeholder value label aria-label aria-valuetext aria-description', text],
  ['data-testid data-qa', text],
  ['aria-labelledby aria-describedby aria-owns', idList],
  ['aria-checked aria-selected aria-pressed aria-expanded aria-busy', state],
  ['aria-level aria-valuenow aria-valuemin aria-valuemax size tabindex min max', number],
  ['checked selected multiple disabled open required readonly inert popover controls', flag],
]) {
  for (const name of words(names)) VALUES[name] = value
}

const COMMON = words(`
  id id id id class class class class class role role role role aria-label aria-label title
  aria-labelledby aria-labelledby aria-describedby aria-owns data-testid data-testid style style
  hidden aria-hidden`)
const OWN = {
  a: words('href href'),
  area: words('href alt'),
  img: words('alt alt title'),
  input: words('type type type value value placeholder checked list alt id id name disabled'),
  textarea: words('placeholder id'),
  select: words('multiple size id'),
  option: words('selected value label disabled'),
  optgroup: words('label'),
  label: words('for for id'),
  button: words('aria-pressed aria-expanded id disabled value'),
  th: words('scope'),
  details: words('open'),
  dialog: words('open'),
  slot: words('name'),
  progress: words('value aria-valuenow aria-valuetext'),
  meter: words('value aria-valuenow id'),
  h2: words('aria-level'),
  'x-item': words('alt'),
}
const ALL = Object.keys(VALUES)

function attributeName(builder, tag) {
  const name = builder.choose([
    [OWN[tag] ? 10 : 0, () => builder.pick(OWN[tag])],
    [10, () => builder.pick(COMMON)],
    [3, () => builder.pick(ALL)],
  ])
  return name === 'style' && !builder.has('styles') ? 'class' : name
}

const attributeValue = (builder, name) => VALUES[name](builder)

module.exports = {attributeName, attributeValue}
