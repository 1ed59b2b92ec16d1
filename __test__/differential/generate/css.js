const {ALL_TAGS, COMMON_TAGS, CLASSES, IDS, words} = require('./vocabulary')

const VALUES = {
  display: words('none none none block inline inline flex inline-block'),
  visibility: words('hidden hidden visible visible collapse'),
  opacity: words('0 1 0.5'),
  'pointer-events': words('none none auto'),
  color: words('red'),
  overflow: words('hidden auto'),
  position: words('relative absolute'),
}
const WIDE_KEYWORDS = words('inherit initial unset revert revert-layer nonsense')
const ODD_VALUES = {
  display: [...words('NONE Inline contents table-cell list-item n\\6f ne'), 'inline flow'],
  visibility: words('HIDDEN Visible'),
  opacity: words('0.0 .50 0% 50% 2 -1 calc(0)'),
  'pointer-events': words('NONE all visiblePainted'),
  color: words('blue'),
  overflow: ['HIDDEN', 'auto hidden'],
  position: words('FIXED sticky'),
}
const ODD_DECLARATIONS = [
  ...words('--v:none --v:hidden --v:inline --v:block --w:var(--v) all:unset all:initial'),
  ...words('all:revert all:inherit float:left position:absolute position:fixed DISPLAY:none'),
  ...words(
    'overflow:hidden overflow:auto overflow-y:scroll overflow:unset OVERFLOW:auto overflow:',
  ),
  ...words('position:unset position:nonsense transform:scale(2) will-change:transform filter:none'),
  ...words('content:"x" content-visibility:hidden display:/**/none display:'),
  ...words('display:-webkit-box display:table display:grid display:inline-flex position:sticky'),
  ...words('background:url(data:image/png;base64,AA==) content:";display:none;" *display:none'),
  ...['display : none', 'display:none ! important', 'display:none!IMPORTANT', 'display:none none'],
  ...['transition:opacity 1s, visibility 1s', 'animation:k 1s both', 'font-family:"a\'b"'],
]
const STATES = words(`
  :checked :checked :focus :focus-within :disabled :enabled :first-child :last-child :only-child
  :empty :nth-child(2) :nth-child(odd) :hover :root`)
const ODD_PSEUDOS = [
  ...words(`
    :focus-visible :active :indeterminate :required :optional :invalid :valid :read-only :read-write
    :placeholder-shown :default :link :any-link :visited :target :defined :scope :host :open :modal
    :popover-open :first-of-type :last-of-type :only-of-type :nth-of-type(2) :nth-last-child(1)
    :nth-child(-n+2) :lang(en) :dir(ltr) ::before ::after :before ::placeholder ::-moz-focus-inner
    :-webkit-autofill ::slotted(*) :nonsense :FIRST-CHILD :not() :is()`),
  ':nth-child(1 of .p)',
]
const ATTRIBUTE_TESTS = words(`
  [hidden] [role] [role=button] [role~="tab"] [aria-hidden="true"] [aria-expanded=false] [title]
  [type=checkbox] [type="text"] [open] [disabled] [data-testid^="S"] [class*=p] [title$=e]`)
const ODD_ATTRIBUTE_TESTS = [
  ...words(`[ROLE] [type=CHECKBOX] [role=BUTTON] [value=""] [value] [checked] [title|=Save]`),
  ...words(`[class^=""] [style] [style*=none] [viewBox] [*|href] [id=":r1:"]`),
  ...['[role="BUTTON" i]', '[type="TEXT" s]', '[title="Save all"]'],
]
const ODD_SIMPLE = words(String.raw`
  .P #A #\:r1\: .\70 #1 .a\.b .md\:hide .w-1\/2 .Mui-x_1 .-p .é [class~=p] [id='a'] [role][id]`)
const COMBINATORS = [' ', ' ', ' ', ' > ', '>', ' + ', '+', ' ~ ', '~', '\n  ', '  >\n']
const SHADOW_SELECTORS = words(':host :host :host(.p) ::slotted(*) ::slotted(.p) slot')
const INVALID_SELECTORS = ['..p', '.p >', '> .p', '[role', '.p,', '.p >>> .q', '&', 'svg|title']
const AT_RULES = [
  ...['screen', 'print', 'all', 'screen, print', 'not print', 'SCREEN'].map((q) => `@media ${q}`),
  ...['(min-width:100px)', '(max-width:100px)', 'screen and (min-width:0)'].map(
    (q) => `@media ${q}`,
  ),
  ...['@supports (display:grid)', '@supports not (display:grid)', '@container (min-width:1px)'],
  ...['@layer', '@layer one', '@layer two', '@scope (.p)', '@starting-style'],
]
const STATEMENTS = [
  '@layer two, one;',
  '@keyframes k{from{display:none}to{opacity:0}}',
  '@font-face{font-family:f}',
  '@namespace svg url(http://www.w3.org/2000/svg);',
  '@property --v{syntax:"*";inherits:false;initial-value:none}',
  '/* .p{display:none} */',
  '}',
]

const property = (builder) =>
  builder.pick(builder.chance(0.7) ? ['display', 'display', 'visibility'] : Object.keys(VALUES))

function value(builder, name) {
  return builder.choose([
    [20, () => builder.pick(VALUES[name])],
    [1, () => builder.pick(WIDE_KEYWORDS), 'odd-css'],
    [1, () => builder.pick(ODD_VALUES[name]), 'odd-css'],
    [1, () => builder.pick(['var(--v)', 'var(--w)', `var(--u,${VALUES[name][0]})`]), 'odd-css'],
  ])
}

function declaration(builder) {
  if (builder.chance(0.08, 'odd-css')) return builder.pick(ODD_DECLARATIONS)
  const name = property(builder)
  return `${name}:${builder.pick(['', ' '])}${value(builder, name)}${builder.chance(0.12) ? ' !important' : ''}`
}

const declarations = (builder) => builder.times(1, 2, () => declaration(builder)).join(';')

function typeSelector(builder) {
  return builder.choose([
    [10, () => builder.element().tag],
    [4, () => builder.pick(COMMON_TAGS)],
    [1, () => builder.pick([...ALL_TAGS, '*'])],
    [1, () => builder.pick(['*', 'body', 'html', 'DIV', 'BUTTON', 'foreignobject']), 'odd-css'],
  ])
}

function qualifier(builder, depth) {
  const inner = () => selectorList(builder, depth + 1)
  const nested = depth < 2 ? 1 : 0
  return builder.choose([
    [20, () => `.${builder.pick(CLASSES)}`],
    [4, () => `#${builder.pick(IDS)}`],
    [4, () => builder.pick(ATTRIBUTE_TESTS)],
    [5, () => builder.pick(STATES)],
    [2 * nested, () => `:not(${compound(builder, depth + 1)})`],
    [2 * nested, () => `:${builder.pick(['is', 'where', 'where', 'not'])}(${inner()})`, 'odd-css'],
    [nested, () => `:has(${builder.pick(['', '> ', '+ ', '~ '])}${inner()})`, 'odd-css'],
    [2, () => builder.pick(ODD_PSEUDOS), 'odd-css'],
    [2, () => builder.pick([...ODD_ATTRIBUTE_TESTS, ...ODD_SIMPLE]), 'odd-css'],
  ])
}

function compound(builder, depth) {
  if (builder.chance(0.25)) return typeSelector(builder)
  const type = builder.chance(0.2) ? typeSelector(builder) : ''
  return type + qualifier(builder, depth) + (builder.chance(0.15) ? qualifier(builder, depth) : '')
}

function complex(builder, depth) {
  if (builder.chance(0.015, 'odd-css')) return builder.pick(INVALID_SELECTORS)
  let selector = compound(builder, depth)
  while (builder.chance(0.25)) {
    selector += builder.pick(COMBINATORS) + compound(builder, depth)
  }
  return selector
}

function selectorList(builder, depth = 0) {
  return builder
    .times(1, builder.chance(0.15) ? 3 : 1, () => complex(builder, depth))
    .join(builder.pick([', ', ',', ',\n']))
}

const styleRule = (builder) => `${selectorList(builder)}{${declarations(builder)}}`

function broadSelector(builder) {
  const subject = builder.pick(['.p', '.p', '.q', '[role]', '[id]', '#a', 'button', 'div', '*'])
  const context = builder.pick(['', '', '', 'body ', 'html body ', ':root ', '.r ', '* > '])
  return context + subject
}

/** A rule that matches many elements. */
const broadRule = (builder) => `${broadSelector(builder)}{${declaration(builder)}}`

/** Rules for one property, which compete by order, specificity, importance and condition. */
function competingRules(builder) {
  const name = builder.pick(['display', 'display', 'visibility'])
  return builder.times(2, 4, () => {
    const priority = builder.chance(0.3) ? ' !important' : ''
    const text = `${broadSelector(builder)}{${name}:${builder.pick(VALUES[name])}${priority}}`
    return builder.chance(0.25) ? `${builder.pick(AT_RULES)}{${text}}` : text
  })
}

const shadowRule = (builder) => `${builder.pick(SHADOW_SELECTORS)}{${declaration(builder)}}`

function nestedRule(builder) {
  const inner = builder.pick(['& .q', '&.q', '.q', '> *', '.q &', '@media screen'])
  const own = builder.chance(0.5) ? `${declarations(builder)};` : ''
  return `${selectorList(builder)}{${own}${inner}{${declarations(builder)}}}`
}

function rule(builder) {
  return builder.choose([
    [35, styleRule],
    [15, broadRule],
    [8, () => `${builder.pick(AT_RULES)}{${rule(builder)}}`, 'odd-css'],
    [1, nestedRule, 'odd-css'],
    [1, () => builder.pick(STATEMENTS), 'odd-css'],
  ])
}

module.exports = {
  broadRule,
  competingRules,
  declarations,
  property,
  rule,
  selectorList,
  shadowRule,
  value,
}
