// Under browser semantics, what reaches the cascade from a live page.
const assert = require('node:assert/strict')
const {configure, queryAllByLabelText, queryAllByText} = require('../../..')
const {testOnEachHost} = require('./support')

/** A rule that hides c, and that the older hosts cannot parse. */
const MODERN = '@layer x { body { & > #c { display: none } } }'

/** As CSS-in-JS libraries do, goes on when the host refuses a rule. */
function insert(sheet, text, index = sheet.cssRules.length) {
  try {
    sheet.insertRule(text, index)
  } catch {
    // The rule counts all the same.
  }
}

const ruleFor = (sheet, selector) =>
  Array.from(sheet.cssRules).find((it) => it.selectorText === selector)

/** Each edit is made once before the first query, when nothing may be watching, and once after. */
const EDITS = {
  insertRule: [(sheet) => insert(sheet, '#b { display: none }'), 'c'],
  'insertRule at the start': [(sheet) => insert(sheet, '#a { display: block }', 0), 'bc'],
  deleteRule: [(sheet) => sheet.deleteRule(0), 'abc'],
  setProperty: [(sheet) => sheet.cssRules[0].style.setProperty('display', 'block'), 'abc'],
  removeProperty: [(sheet) => sheet.cssRules[0].style.removeProperty('display'), 'abc'],
  'a changed declaration': [(sheet) => (sheet.cssRules[0].style.display = 'block'), 'abc'],
  'an added declaration': [(sheet) => (sheet.cssRules[1].style.visibility = 'hidden'), 'c'],
  cssText: [(sheet) => (sheet.cssRules[1].style.cssText = 'display: none'), 'c'],
  'an edit inside @media': [(sheet) => (sheet.cssRules[2].cssRules[0].style.display = 'none'), 'b'],
  disabling: [(sheet) => (sheet.disabled = true), 'abc'],
}
const EDITED =
  '#a { display: none } #b { color: red } @media (min-width: 1px) { #c { color: red } }'

testOnEachHost(
  Object.fromEntries(
    Object.entries(EDITS).flatMap(([name, [edit, shown]]) =>
      ['before', 'after'].map((time) => [
        `${name} ${time} the first query`,
        ({addStyle, shows}) => {
          const {sheet} = addStyle(EDITED)
          if (time === 'after') shows('bc')
          edit(sheet)
          shows(shown)
        },
      ]),
    ),
  ),
)

testOnEachHost({
  'text that the host cannot parse'({addStyle, shows}) {
    addStyle(
      `:root { --d: none } #a { display: var(--d) } body #b { display: block } #b { display: none } ${MODERN}`,
    )
    shows('b')
  },

  'text at which a host stumbles or throws'({addStyle, shows}) {
    addStyle('#a { display: none')
    addStyle(':nth-child(1 of :has(> * ~ b, *)), :nth-child(2 of ) {}')
    addStyle('#b { content: "}"; background: url(;{); display: none; display: -moz-box }')
    shows('c')
  },

  'style elements come, change, move and go'({document, addStyle, shows}) {
    const first = addStyle('#a { display: none }')
    const second = addStyle('#a { display: block }')
    shows('abc')
    document.head.prepend(second)
    shows('bc')
    first.firstChild.data = '#b { display: none }'
    shows('ac')
    first.append(MODERN)
    shows('a')
    first.remove()
    shows('abc')
  },

  'media, type and disabled on the element'({addStyle, shows}) {
    const style = addStyle('#a { display: none }')
    style.setAttribute('media', 'print')
    shows('abc')
    style.setAttribute('media', 'screen')
    shows('bc')
    style.disabled = true
    shows('abc')
    style.disabled = false
    shows('bc')
    style.setAttribute('type', 'text/less')
    shows('abc')
  },

  "media queries follow the window's size"({window, addStyle, shows}) {
    addStyle('@media (width < 600px) { #a { display: none } }')
    shows('abc')
    window.innerWidth = 400
    shows('bc')
    window.innerWidth = undefined
    shows('abc')
  },

  'inserted rules that the host refuses or misreads'({addStyle, shows}) {
    const {sheet} = addStyle('')
    shows('abc')
    insert(sheet, MODERN)
    insert(sheet, '#a { display: none; &:not(.x) { display: block } }')
    insert(sheet, '@container style(--no) { #b { display: none } }')
    shows('ab')
    insert(sheet, '#a:not(.y) { display: none }')
    shows('b')
  },

  'an insertion that a browser refuses too'({addStyle, shows}) {
    const {sheet} = addStyle('')
    shows('abc')
    insert(sheet, '#a:-moz-focusring, #a { display: none }')
    assert.throws(() => sheet.insertRule('#b { display: none }', 5))
    shows('abc')
  },

  'an edit leaves the rules that the host dropped'({host, addStyle, shows}) {
    const {sheet} = addStyle(
      '#a { display: none } #b { color: red } @layer x { #c { display: none } }',
    )
    shows('b')
    // These two drop the whole sheet, which leaves nothing to edit.
    if (['jsdom16', 'jsdom20'].includes(host)) return assert.equal(sheet, null)
    ruleFor(sheet, '#a').style.display = 'block'
    shows('ab')
    insert(sheet, '#b { display: none }')
    shows('a')
    sheet.deleteRule(sheet.cssRules.length - 1)
    shows('ab')
  },

  'a new selector'({host, addStyle, shows}) {
    const {sheet} = addStyle('#a { display: none }')
    shows('bc')
    const isWritable = Reflect.set(sheet.cssRules[0], 'selectorText', '#b')
    assert.equal(isWritable, host !== 'happy-dom')
    shows(isWritable ? 'ac' : 'bc')
  },

  async 'adopted sheets'({host, window, document, addStyle, shows}) {
    // These have no constructed sheets.
    if (['jsdom16', 'jsdom20', 'jsdom26'].includes(host)) {
      return assert.equal(window.CSSStyleSheet.prototype.replaceSync, undefined)
    }
    addStyle('#a { display: block }')
    shows('abc')
    const sheet = new window.CSSStyleSheet()
    sheet.replaceSync(`#a { display: none } ${MODERN}`)
    document.adoptedStyleSheets = [sheet]
    shows('b')
    await sheet.replace('#b { display: none }')
    shows('ac')
    insert(sheet, '#c { display: none }')
    shows('a')
    sheet.disabled = true
    shows('abc')
    sheet.disabled = false
    shows('a')
    document.adoptedStyleSheets = []
    shows('abc')
  },

  'sheets in a shadow root'({document, addStyle, shows}) {
    const host = document.body.appendChild(document.createElement('div'))
    host.innerHTML = '<button id="d"></button>'
    const root = host.attachShadow({mode: 'open'})
    root.innerHTML = '<button id="e"></button><slot></slot>'
    const style = addStyle('button { display: none }', root)
    shows('abcd')
    style.textContent = '::slotted(button) { display: none }'
    shows('abce')
    style.textContent = ':host(.off) { display: none }'
    host.className = 'off'
    shows('abc')
  },

  'state that makes no mutation record'({window, document, addStyle, shows}) {
    const {body} = document
    body.innerHTML = `<input type="checkbox"><input required><x-y></x-y>${body.innerHTML}`
    const [box, field] = document.querySelectorAll('input')
    addStyle(
      `:checked ~ #a, :focus ~ #b, [required]:valid ~ #c, x-y:defined ~ #a, #b:target { display: none }`,
    )
    shows('abc')
    box.checked = true
    shows('bc')
    field.focus()
    shows('c')
    field.value = 'x'
    shows('')
    field.blur()
    box.checked = false
    shows('ab')
    window.customElements.define('x-y', class extends window.HTMLElement {})
    shows('b')
    window.location.hash = '#b'
    shows('')
  },

  'both semantics hear of an edit'({addStyle, shows, context}) {
    context.after(() => configure({semantics: 'browser'}))
    const style = addStyle('')
    for (const [id, shown] of [
      ['a', 'bc'],
      ['b', 'ac'],
    ]) {
      style.textContent = `#${id} { display: none }`
      for (const semantics of id === 'a' ? ['browser', 'compatible'] : ['compatible', 'browser']) {
        configure({semantics})
        shows(shown)
      }
    }
  },

  'a mock of getComputedStyle has no say'({window, addStyle, shows}) {
    window.getComputedStyle = () => ({display: 'none'})
    addStyle('#a { display: none }')
    shows('bc')
  },

  'the selector option is matched alike'({document}) {
    const find = (selector) => queryAllByText(document.body, /./, {selector}).map((it) => it.id)
    assert.deepEqual(find(':nth-child(2 of button:has(+ *))'), ['b'])
    document.body.innerHTML += '<input id="d" aria-label="e"><input id="e" aria-label="e">'
    const labelled = queryAllByLabelText(document.body, 'e', {selector: ':nth-child(2 of input)'})
    assert.deepEqual(
      labelled.map((it) => it.id),
      ['e'],
    )
    assert.throws(() => find('a['), /'a\[' is not a valid selector/)
  },
})
