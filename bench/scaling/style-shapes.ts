// n rules and n rows. Each row has two buttons, and the rules hide one of them.
import {followsHost, repeat, type Shape} from './shape'

const HIDES = '{display: none}'
const BUTTONS = '<button class="a kN-a" id="bN" data-k="N">a</button><button>b</button>'
const ROW = `<li class="cN">${BUTTONS}</li>`
const TAB = '<input type="checkbox" id="tN">'

const countButtons: Shape['work'] = ({body, library}) =>
  library.queryAllByRole(body, 'button').length

const sheet = (name: string, rule: string, row = ROW, only?: Shape['only']): Shape => ({
  name,
  only,
  html: (n) => `<style>${repeat(n, rule)}</style><ul>${repeat(n, row)}</ul>`,
  work: countButtons,
})

const hiding = (selector: string, row?: string) => sheet(`\`${selector}\``, selector + HIDES, row)

/** jsdom 26 does not apply it, and neither do we under its semantics. */
const modern = (name: string, rule: string, row = ROW): Shape => ({
  ...sheet(name, rule, row),
  expected: (n, mode) => (followsHost(mode) ? 2 * n : n),
})

export const STYLE_SHAPES: Shape[] = [
  {
    name: '`#tN:checked ~ div`',
    html: (n) =>
      `<style>${repeat(n, `#tN:checked ~ div${HIDES}`)}</style>` +
      repeat(n, `${TAB}<div><button>a</button></div>`).replace(`id="t${n - 9}"`, '$& checked'),
    work: countButtons,
    expected: (n) => n - 10,
  },
  {
    name: '`#tN:checked ~ .pN`',
    html: (n) =>
      `<style>${repeat(n, `#tN:checked ~ .pN${HIDES}`)}</style>` +
      repeat(n, `${TAB}<button class="pN">a</button>`).replace('id="t2"', '$& checked'),
    work: countButtons,
    expected: (n) => n - 1,
  },
  hiding('li:has(.kN)', '<li><button class="kN">a</button></li><li><button>b</button></li>'),
  {...hiding('body:has(#bN) .kN-a'), asksHost: true},
  hiding(':where(.cN > :not(:last-child))'),
  hiding('[data-k="N"]'),
  hiding('[class*="kN-"]'),
  {
    // Only the host's `getComputedStyle` knows whether it applies such a rule, and each call tries
    // every rule. So on a host these rules hide nothing, and the time is the engine's own.
    name: '`li:nth-child(N)`',
    html: (n, mode) =>
      `<style>${repeat(n, `li:nth-child(N)${followsHost(mode) ? '{display: flex}' : HIDES}`)}</style>` +
      `<ul>${repeat(2 * n, '<li><button>a</button></li>')}</ul>`,
    work: countButtons,
    expected: (n, mode) => (followsHost(mode) ? 2 * n : n),
  },
  hiding('.cN .a'),
  hiding('#bN + button'),
  {...hiding(':is(#bN, .xN)'), only: {semantics: 'browser'}},
  {
    name: 'one `.x ~ li`, n siblings',
    html: (n) =>
      `<style>.x ~ li${HIDES}</style><ul>${repeat(n, '<li><button>a</button></li>')}<li class="x">` +
      `</li>${repeat(n, '<li><button>a</button></li>')}</ul>`,
    work: countButtons,
  },
  sheet('the same `<style>` in each row', '', `<li><style>.a${HIDES}</style>${BUTTONS}</li>`),
  sheet('one rule in n different sheets', '', `<li><style>.a${HIDES}.xN{}</style>${BUTTONS}</li>`),
  sheet(
    '`@media` around each rule',
    `@media screen and (min-width: 1px), (width: Npx) {.a${HIDES}}`,
    ROW,
    {semantics: 'browser'},
  ),
  modern('`@scope (.cN)`', `@scope (.cN) {.a${HIDES}}`),
  modern('`@scope` in each row', '', `<li><style>@scope {.a${HIDES}}</style>${BUTTONS}</li>`),
  modern('n variables on `:root`', ':root {--vN: none} .kN-a {display: var(--vN)}'),
  {
    name: 'a shadow root with a sheet in each row',
    only: {kind: 'parsed', semantics: 'browser'},
    html: (n) =>
      repeat(
        n,
        `<p><template shadowrootmode="open"><style>.a${HIDES}</style>${BUTTONS}</template></p>`,
      ),
    work: countButtons,
  },
]
