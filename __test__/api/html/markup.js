// Seeded, malformed pages for the comparison with jsdom.
const {
  COMMON_TAGS,
  IDS,
  INPUT_TYPES,
  WORDS,
  words,
} = require('../../differential/generate/vocabulary')

const TAGS = words(`
  a article b blockquote button caption datalist dd details dialog dl dt em fieldset figcaption
  figure footer form h1 h3 header hr i img input input input label label legend li main menu meter
  nav noscript ol output p progress section summary table tbody td template textarea th tr ul br
  svg title x-card BUTTON Input`)
const ROLES = words('button link checkbox textbox combobox slider tab option heading presentation')
const VALUES = [
  ...['', '5', '-1', '500', '2.50', '1e2', '+3', ' 7 ', 'a\nb', ' a@b.c , d@e.f ', '#AbCdEf'],
  ...['2024-02-29', '2023-02-29', '2020-W53', '2021-W53', '2024-13', '23:59:00.500', '24:00'],
  ...['2024-01-01 10:00:00', '2024-01-01T10:00:05.120', ...WORDS],
]
const TYPES = [...INPUT_TYPES, ...words('range month week time datetime-local CheckBox SUBMIT')]
const STYLES = ['display:none', 'display:inline', 'display:block', 'visibility:hidden']
const SELECTORS = [
  '.p',
  '.q > *',
  'div .q',
  '#a',
  'button',
  'input:checked + *',
  'p:empty',
  '[alt]',
]
const LOOSE = [
  ' ',
  '\n',
  '\r\n',
  '<!-- note -->',
  '&amp;',
  '&nbsp;',
  '&eacute',
  '<',
  '\ud83d',
  '😀',
]

/** The attributes to draw from, and the values of each. */
const ATTRIBUTES = {
  ...{id: IDS, for: IDS, form: IDS, 'aria-labelledby': [...IDS, 'a b'], 'aria-describedby': IDS},
  ...{title: WORDS, alt: WORDS, placeholder: WORDS, 'aria-label': WORDS, 'data-testid': WORDS},
  ...{role: ROLES, class: ['p', 'q', 'p q'], style: [...STYLES, 'visibility:visible'], href: ['#']},
  ...{
    hidden: [''],
    open: [''],
    'aria-hidden': ['true', 'false'],
    'aria-checked': ['true', 'false'],
  },
  value: VALUES,
}
const CONTROL_ATTRIBUTES = {
  ...{type: TYPES, TYPE: ['radio'], name: ['x', 'x', 'y'], checked: [''], multiple: ['']},
  ...{value: VALUES, VALUE: VALUES, min: VALUES.slice(0, 8), max: VALUES.slice(0, 8), id: IDS},
}

/** A linear congruential generator: the same page for a seed on every machine. */
function randomness(seed) {
  let state = Math.imul(seed + 1, 2654435761)
  const below = (count) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const pick = (list) => list[below(list.length)]
  const some = (most, make) => Array.from({length: below(most + 1)}, make).join('')
  return {below, pick, some}
}

function markup(seed) {
  const {below, pick, some} = randomness(seed)
  const attribute = (table) => {
    const [name, values] = pick(Object.entries(table))
    return ` ${name}="${pick(values).replaceAll('"', '&quot;')}"`
  }
  const option = () =>
    pick(['', '', '<optgroup>', '<optgroup disabled>']) +
    `<option${pick(['', '', ' selected', ' disabled', ' value=v'])}>${pick([' a  b ', 'Save', 'x'])}`
  const input = () => {
    const attributes = some(5, () => attribute(CONTROL_ATTRIBUTES))
    // A known difference: jsdom drops the line breaks of a `value` that comes before the `type`.
    const type = attributes.includes('\n') ? / type="[^"]*"/i.exec(attributes) : null
    return `<input${type ?? ''}${attributes}>`
  }
  const open = []
  const piece = () => {
    const kind = below(20)
    if (kind < 4) return pick(WORDS)
    if (kind < 6) return pick(LOOSE)
    if (kind < 10) return `</${below(5) ? (open.pop() ?? 'p') : pick(TAGS)}>`
    if (kind === 10) return `<style>${pick(SELECTORS)} {${pick(STYLES)}}</style>`
    if (kind === 11) {
      const flags = pick(['', '', ' multiple', ' size=3', ' size=1', ' id=a'])
      return `<select${flags}>${some(3, option)}</select>`
    }
    if (kind < 14) return input()
    open.push(pick(below(2) ? TAGS : COMMON_TAGS))
    return `<${open.at(-1)}${some(3, () => attribute(ATTRIBUTES))}>`
  }
  return pick(['<!doctype html>', '']) + some(70, piece)
}

module.exports = {markup}
