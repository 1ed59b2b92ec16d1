// Names and values to draw from. The pools of ids, classes and words are small, so that references,
// selectors and matchers often hit.
const {createRequire} = require('node:module')

const {roles} = createRequire(require.resolve('upstream-dom'))('aria-query')

const words = (text) => text.trim().split(/\s+/)

const ALL_TAGS = words(`
  a abbr address area article aside audio b base bdi bdo blockquote body br button canvas caption
  center cite code col colgroup data datalist dd del details dfn dialog dir div dl dt em embed
  fieldset figcaption figure font footer form h1 h2 h3 h4 h5 h6 head header hgroup hr html i img
  input ins kbd label legend li link main map mark marquee menu menuitem meta meter nav noscript
  object ol optgroup option output p param picture pre progress q rp rt ruby s samp script search
  section select slot small source span strong sub summary sup table tbody td template textarea
  tfoot th thead time title tr track u ul var video wbr`)
const COMMON_TAGS = words('div div div span span span button button a p h1 h2 li ul b section img')
const ALL_ROLES = [...roles.keys()]
const COMMON_ROLES = words(`
  button link checkbox radio switch tab option listbox combobox textbox slider spinbutton heading
  menu menuitem progressbar row cell treeitem dialog none presentation img`)
const INPUT_TYPES = words(`
  text text checkbox checkbox radio radio button submit reset image hidden range number search
  email tel url password date color file nonsense`)
/** The attributes on which an implicit role depends. */
const DECIDES_ROLE = /^(type|href|alt|list|multiple|size|scope|name|aria-label(ledby)?)$/
const IDS = words('a b c d e')
const ODD_IDS = ['A', ':r1:', 'a.b', '1', 'é', 'a b', '', 'a"b', 'a\\b']
const CLASSES = words('p q r s')
const WORDS = ['Save', 'save', 'Open', 'Name', 'Save all', 'x', '1', '42', 'a.b', '(new)', '<b>&"']
const SPACES = [' ', ' ', '  ', '\n', '\t', ' \n ']
const ODD_TEXT = [
  ...['\u00a0', '\ufeff', '\u0085', '\u2003', '\u2028', '\u200b', '\u180e', '\v', '\f', '\r', '\0'],
  ...['\u0130', '\u0131', 'ΟΔΟΣ', 'οδος', 'ß', '\u017f', '\u212a', 'É', 'e\u0301', '\u0661'],
  ...['\ud83d', '\ude00', '\ud83d\ude00', '\ufffd', '\u{10400}'],
]
const NUMBERS = ['0', '1', '2', '3', '5', '5', '2.0', ' 2 ', '', '-1', '0x2', '1e1', 'two']

function text(builder) {
  const piece = () =>
    builder.choose([
      [12, () => builder.pick(WORDS)],
      [4, () => builder.pick(SPACES)],
      [3, () => builder.pick(ODD_TEXT), 'unicode'],
    ])
  if (builder.chance(0.04)) return ''
  return builder.chance(0.6) ? builder.pick(WORDS) : builder.times(1, 4, piece).join('')
}

/** Now and then, the value in another case or with space around it. */
function withOddCaseOrSpace(builder, value) {
  if (!builder.chance(0.08, 'odd-markup')) return value
  const capitalized = value.charAt(0).toUpperCase() + value.slice(1)
  return builder.pick([value.toUpperCase(), capitalized, ` ${value}`, `${value} `])
}

const id = (builder) => builder.pick(builder.chance(0.05, 'odd-markup') ? ODD_IDS : IDS)
const role = (builder) => builder.pick(builder.chance(0.7) ? COMMON_ROLES : ALL_ROLES)

function tokens(builder, token, most) {
  const separator = builder.chance(0.1, 'odd-markup')
    ? builder.pick(['  ', '\t', '\n', '\u00a0'])
    : ' '
  return withOddCaseOrSpace(builder, builder.times(1, most, () => token(builder)).join(separator))
}

function roleAttribute(builder) {
  if (builder.chance(0.04, 'odd-markup')) return builder.pick(['', 'nonsense', 'constructor', '7'])
  return tokens(builder, role, builder.chance(0.15) ? 3 : 1)
}

module.exports = {
  ...{ALL_TAGS, COMMON_TAGS, INPUT_TYPES, IDS, CLASSES, WORDS, SPACES, NUMBERS, DECIDES_ROLE},
  ...{words, text, withOddCaseOrSpace, id, role, roleAttribute, tokens},
}
