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

const property = (draft) =>
  draft.pick(draft.chance(0.7) ? ['display', 'display', 'visibility'] : Object.keys(VALUES))

function value(draft, name) {
  return draft.choose([
    [20, () => draft.pick(VALUES[name])],
    [1, () => draft.pick(WIDE_KEYWORDS), 'odd-css'],
    [1, () => draft.pick(ODD_VALUES[name]), 'odd-css'],
    [1, () => draft.pick(['var(--v)', 'var(--w)', `var(--u,${VALUES[name][0]})`]), 'odd-css'],
  ])
}

function declaration(draft) {
  if (draft.chance(0.08, 'odd-css')) return draft.pick(ODD_DECLARATIONS)
  const name = property(draft)
  return `${name}:${draft.pick(['', ' '])}${value(draft, name)}${draft.chance(0.12) ? ' !important' : ''}`
}

const declarations = (draft) => draft.times(1, 2, () => declaration(draft)).join(';')

function typeSelector(draft) {
  return draft.choose([
    [10, () => draft.element().tag],
    [4, () => draft.pick(COMMON_TAGS)],
    [1, () => draft.pick([...ALL_TAGS, '*'])],
    [1, () => draft.pick(['*', 'body', 'html', 'DIV', 'BUTTON', 'foreignobject']), 'odd-css'],
  ])
}

function qualifier(draft, depth) {
  const inner = () => selectorList(draft, depth + 1)
  const nested = depth < 2 ? 1 : 0
  return draft.choose([
    [20, () => `.${draft.pick(CLASSES)}`],
    [4, () => `#${draft.pick(IDS)}`],
    [4, () => draft.pick(ATTRIBUTE_TESTS)],
    [5, () => draft.pick(STATES)],
    [2 * nested, () => `:not(${compound(draft, depth + 1)})`],
    [2 * nested, () => `:${draft.pick(['is', 'where', 'where', 'not'])}(${inner()})`, 'odd-css'],
    [nested, () => `:has(${draft.pick(['', '> ', '+ ', '~ '])}${inner()})`, 'odd-css'],
    [2, () => draft.pick(ODD_PSEUDOS), 'odd-css'],
    [2, () => draft.pick([...ODD_ATTRIBUTE_TESTS, ...ODD_SIMPLE]), 'odd-css'],
  ])
}

function compound(draft, depth) {
  if (draft.chance(0.25)) return typeSelector(draft)
  const type = draft.chance(0.2) ? typeSelector(draft) : ''
  return type + qualifier(draft, depth) + (draft.chance(0.15) ? qualifier(draft, depth) : '')
}

function complex(draft, depth) {
  if (draft.chance(0.015, 'odd-css')) return draft.pick(INVALID_SELECTORS)
  let selector = compound(draft, depth)
  while (draft.chance(0.25)) {
    selector += draft.pick(COMBINATORS) + compound(draft, depth)
  }
  return selector
}

function selectorList(draft, depth = 0) {
  return draft
    .times(1, draft.chance(0.15) ? 3 : 1, () => complex(draft, depth))
    .join(draft.pick([', ', ',', ',\n']))
}

const styleRule = (draft) => `${selectorList(draft)}{${declarations(draft)}}`

function broadSelector(draft) {
  const subject = draft.pick(['.p', '.p', '.q', '[role]', '[id]', '#a', 'button', 'div', '*'])
  const context = draft.pick(['', '', '', 'body ', 'html body ', ':root ', '.r ', '* > '])
  return context + subject
}

/** A rule that matches many elements. */
const broadRule = (draft) => `${broadSelector(draft)}{${declaration(draft)}}`

/** Rules for one property, which compete by order, specificity, importance and condition. */
function competingRules(draft) {
  const name = draft.pick(['display', 'display', 'visibility'])
  return draft.times(2, 4, () => {
    const priority = draft.chance(0.3) ? ' !important' : ''
    const text = `${broadSelector(draft)}{${name}:${draft.pick(VALUES[name])}${priority}}`
    return draft.chance(0.25) ? `${draft.pick(AT_RULES)}{${text}}` : text
  })
}

const shadowRule = (draft) => `${draft.pick(SHADOW_SELECTORS)}{${declaration(draft)}}`

function nestedRule(draft) {
  const inner = draft.pick(['& .q', '&.q', '.q', '> *', '.q &', '@media screen'])
  const own = draft.chance(0.5) ? `${declarations(draft)};` : ''
  return `${selectorList(draft)}{${own}${inner}{${declarations(draft)}}}`
}

function rule(draft) {
  return draft.choose([
    [35, styleRule],
    [15, broadRule],
    [8, () => `${draft.pick(AT_RULES)}{${rule(draft)}}`, 'odd-css'],
    [1, nestedRule, 'odd-css'],
    [1, () => draft.pick(STATEMENTS), 'odd-css'],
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
