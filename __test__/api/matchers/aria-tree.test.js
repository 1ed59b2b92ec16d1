const assert = require('node:assert/strict')
const {test} = require('node:test')
const {parseHTML} = require('../../../dist/html')
const {ENVIRONMENTS, dom} = require('../explain/support')
const {messageOf, passes} = require('./support')

const fc = require('../../harness').require('fast-check')

const SHOP = `<main><h1>Basket</h1>
  <ul aria-label="Items"><li>Apples</li><li>Bread</li><li><a href="/milk">Milk</a> 2 l</li></ul>
  <label><input type="checkbox" checked> Gift</label><input aria-label="Code" placeholder="AB-1">
  <button disabled>Pay 12.50</button></main>`

const MATCHING = [
  '- heading',
  '- heading "Basket" [level=1]',
  '- button /pay \\d+\\.\\d\\d/i [disabled]',
  '- checkbox [checked=true] [disabled=false]',
  '- heading\n- button',
  '- main:\n  - list "Items":\n    - listitem: Bread',
  '- listitem: /^App/',
  '- listitem:\n  - link "Milk":\n    - /url: /milk\n  - text: 2   l',
  '- textbox:\n  - /placeholder: /\\d/',
  '- list:\n  - /children: equal\n  - listitem\n  - listitem\n  - listitem',
  '- /children: equal\n- main',
  '- /children: equal\n- listitem\n- listitem\n- listitem',
  '- heading ""',
  '- link:\n  - /url: ""',
  '- heading "Bas\\ket"',
  '- heading "B\\u0061sket"',
  '- heading [active=false]',
  '\n\t\t- list:\n\t\t  # A comment\n\t\t  - listitem\n\t',
]

const FAILING = [
  '',
  '- dialog',
  '- heading "Bask"',
  '- heading [level=2]',
  '- checkbox [checked=false]',
  '- checkbox [checked=mixed]',
  '- button\n- heading',
  '- heading\n- heading',
  '- heading\n- listitem',
  '- main:\n  - listitem',
  '- listitem: Apple',
  '- link:\n  - /url: /bread',
  '- button:\n  - /url: /.*/',
  '- list:\n  - /children: equal\n  - listitem\n  - listitem',
  '- list:\n  - listitem: Apples\n  - listitem: Bread\n  - listitem\n  - /children: deep-equal',
  '- /children: equal\n- listitem\n- listitem',
  '- /children: equal\n- list',
  '- heading [active]',
]

for (const environment of ENVIRONMENTS) {
  test(`what matches on ${environment.name}`, () => {
    const body = environment.open(SHOP)
    const matches = (tree) => passes('toMatchAriaTree', body, tree)
    assert.deepEqual([...MATCHING, ...FAILING].filter(matches), MATCHING)
    for (const tree of FAILING) {
      assert.match(messageOf('toMatchAriaTree', body, tree), /Received\n\n[^]*^[-+] /m, tree)
    }
  })
}

for (const environment of ENVIRONMENTS.filter(({isLive}) => isLive)) {
  test(`[active] is the focus, which snapshots leave out, on ${environment.name}`, () => {
    const body = environment.open("<button>It's on</button><button>Off</button>")
    body.querySelector('button').focus()
    assert.ok(passes('toMatchAriaTree', body, `- button "It\\'s on" [active]`))
    assert.ok(!passes('toMatchAriaTree', body, '- button "Off" [active]'))
    const message = messageOf('toMatchAriaTree', body, '- button /on/ [active=false]')
    assert.match(message, /^\+ - button "It's on" \[active\]$/m)
    assert.doesNotMatch(dom.ariaSnapshot(body), /active/)
  })
}

test('a document stands for its body, and an empty text for an empty tree', () => {
  assert.ok(passes('toMatchAriaTree', parseHTML(SHOP), '- heading "Basket"'))
  assert.ok(passes('toMatchAriaTree', parseHTML('<div></div>'), ''))
})

const diffOf = (html, tree) => messageOf('toMatchAriaTree', parseHTML(html), tree).split('\n\n')[2]
const lines = (...texts) => texts.join('\n')

test('the diff has what differs, and not what the template leaves out', () => {
  const tree = `
    - heading "Basket" [level=2]
    - list:
      - listitem: Beans
      - listitem:
        - link "Milk":
          - /url: /cream
    - button /Pay/
  `
  assert.equal(
    diffOf(SHOP.replace('<li>Apples</li>', ''), tree),
    lines(
      '- - heading "Basket" [level=2]',
      '+ - heading "Basket" [level=1]',
      '  - list:',
      '-   - listitem: Beans',
      '+   - listitem: Bread',
      '    - listitem:',
      '      - link "Milk":',
      '-       - /url: /cream',
      '+       - /url: /milk',
      '  - button /Pay/',
    ),
  )
})

test('beside a missing item, the diff has what is there', () => {
  assert.equal(
    diffOf('<h1>A</h1><nav><button>B</button></nav>', '- heading "A"\n- button "B"'),
    lines('  - heading "A"', '- - button "B"', '+ - navigation:', '+   - button "B"'),
  )
})

test('the diff of a long list is short', () => {
  const numbers = Array.from({length: 1200}, (_, index) => index)
  const html = `<ul>${numbers.map((it) => `<li>Row ${it}</li>`).join('')}</ul>`
  const tree = lines(...numbers.map((it) => `- listitem: Row ${it}`))
  const oneWrong = diffOf(html, tree.replace('Row 600', 'Other'))
  assert.match(oneWrong, /Row 599\n- - listitem: Other\n\+ - listitem: Row 600\n/)
  for (const diff of [oneWrong, diffOf(html, tree.replaceAll('Row', 'Line'))]) {
    assert.ok(diff.split('\n').length < 40, diff)
  }
})

test('the diff of a deep tree is narrow', () => {
  const diff = diffOf('<div role="group">'.repeat(1000), '- link')
  assert.match(diff, /^- - link\n[^]{0,300}- group: …$/)
})

test('under .not, the message has the template', () => {
  assert.match(
    messageOf('toMatchAriaTree', parseHTML(SHOP), '- heading'),
    /not to match:\n\n {2}- heading$/,
  )
})

for (const [tree, error] of [
  [undefined, /takes the tree as a string, and got undefined/],
  ['heading', /line 1, "heading". Each item has to start with "- "/],
  ['- list\n- heading Title', /line 2, "- heading Title". After the role come/],
  ['- heading "Title', /After the role come/],
  ['- button [active=mixed]', /active cannot be "mixed"/],
  ['- heading /(/', /The name is not valid/],
  ['- checkbox [ticked]', /The states are active, checked, disabled/],
  ['- heading [level]', /level cannot be "true"/],
  ['- text', /text takes a text/],
  ['- link:\n  - /href: /', /Expected a role, text, \/url/],
  ['- /url: /', /A property belongs below a role/],
  ['- /children: all', /contain, equal or deep-equal/],
  ['- - heading', /Expected a role/],
  ['- list: &all\n  - list: *all', /Each item has to start/],
  ['- button "a: b": c', /cannot read line 1/],
  [lines(...Array.from({length: 300}, (_, at) => `${' '.repeat(at * 2)}- list:`)), /more than 200/],
]) {
  test(`a template is refused with ${error}`, () =>
    assert.throws(() => passes('toMatchAriaTree', parseHTML(SHOP), tree), error))
}

test('a snapshot matches its own element exactly, whatever the text, and no other', () => {
  const pieces = [
    ...'"\'`\\/:#-[]{}&*!|>%@,? \n\u00a0\u2028\u0085\u001b\u200b😀',
    ': ',
    ' #',
    'null',
    '1',
  ]
  const texts = fc.array(fc.constantFrom(...pieces, 'x'.repeat(600)), {maxLength: 5})
  const pageWith = (text) => {
    const safe = text.replace(/["&]/g, (it) => `&#${it.charCodeAt(0)};`)
    return parseHTML(`<h2>${safe}</h2>${safe}<p>${safe}</p><a href="${safe}">A</a>
      <ul aria-label="${safe}"><li>B</li></ul><input aria-label="C" placeholder="${safe}">`).body
  }
  const property = fc.property(texts, (parts) => {
    const body = pageWith(parts.join(''))
    const tree = `- /children: deep-equal\n${dom.ariaSnapshot(body)}`
    assert.ok(passes('toMatchAriaTree', body, tree), messageOf('toMatchAriaTree', body, tree))
    assert.ok(!passes('toMatchAriaTree', pageWith('other'), tree), tree)
    const message = messageOf('toMatchAriaTree', pageWith(`${parts.join('')}z`), tree)
    assert.doesNotMatch(message, /(?!\n)[\p{Cc}\p{Cf}\p{Zl}]/u)
  })
  fc.assert(property, {seed: 7, numRuns: 120})
})

test('a snapshot matches its own element, whatever the roles and states', () => {
  const states = `aria-checked aria-disabled aria-expanded aria-invalid aria-level aria-pressed
    aria-required aria-selected checked disabled required`.split(/\s+/)
  const values = ['', 'true', 'false', 'mixed', 'grammar', 'spelling', '2', '0', '-1', '1.5', 'x']
  const roles = 'checkbox textbox heading button option treeitem row odd a: #x é'.split(' ')
  const element = fc
    .tuple(
      fc.constantFrom('input', 'div', 'h2', 'select'),
      fc.constantFrom('', ...roles),
      fc.array(fc.tuple(fc.constantFrom(...states), fc.constantFrom(...values)), {maxLength: 6}),
      fc.constantFrom('', 'Text', '<hr>'),
    )
    .map(([tag, role, set, content]) => {
      const attributes = set.map(([state, value]) => `${state}="${value}"`).join(' ')
      return `<${tag} role='${role}' ${attributes}>${content}</${tag}>`
    })
  const semantics = fc.constantFrom('compatible', 'browser')
  const property = fc.property(fc.array(element), semantics, (elements, semantics) => {
    const {body} = parseHTML(`<body>${elements.join('')}`, {semantics})
    const tree = `- /children: deep-equal\n${dom.ariaSnapshot(body)}`
    assert.ok(passes('toMatchAriaTree', body, tree), tree)
  })
  fc.assert(property, {seed: 7, numRuns: 300})
})

test('a snapshot matches an element whose role is text', () => {
  const {body} = parseHTML('<p>A <b role="text">B</b></p><div role="text"><hr></div>')
  const tree = `- /children: deep-equal\n${dom.ariaSnapshot(body)}`
  assert.ok(passes('toMatchAriaTree', body, tree), tree)
  assert.ok(!passes('toMatchAriaTree', body, tree.replace('B', 'C')), tree)
})
