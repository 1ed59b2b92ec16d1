// People store snapshots, so a change to any text here breaks their tests.
const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const path = require('node:path')
const {test} = require('node:test')
const yaml = require('yaml')
const {parseHTML} = require('../../../dist/html')
const {withCompatibleSemantics, ferret, hosts, onEachHost} = require('./support')

const fc = hosts.require('fast-check')
const DIST = path.join(__dirname, '../../../dist')

function check(html, ...lines) {
  const expected = lines.join('\n')
  onEachHost(html, (body) => assert.equal(ferret.ariaSnapshot(body), expected))
  assert.equal(ferret.ariaSnapshot(parseHTML(html, {semantics: 'browser'}).body), expected)
}

test('roles, names, text and nesting', () => {
  check('<div><span></span></div>')
  check(
    '<h2>Orders</h2><p>None <b>yet</b></p>',
    '- heading "Orders" [level=2]',
    '- paragraph: None yet',
  )
  check('<div>One</div><div>two</div><hr>three', '- text: One two', '- separator', '- text: three')
  check('<button aria-label="Close">x</button>', '- button "Close": x')
  check(
    '<ul aria-label="Menu"><li>See <a href="/a">this</a></li><li hidden>No</li></ul>',
    '- list "Menu":',
    '  - listitem:',
    '    - text: See',
    '    - link "this":',
    '      - /url: /a',
  )
  check('<p>a&nbsp;b&shy;c\n d</p><script>code</script>', '- paragraph: a bc d')
})

test('states, in a fixed order', () => {
  check('<input type="checkbox" disabled checked>', '- checkbox [checked] [disabled]')
  check('<div role="checkbox" aria-checked="mixed"></div>', '- checkbox [checked=mixed]')
  check(
    '<button aria-pressed="true" aria-expanded="true"></button>',
    '- button [expanded] [pressed]',
  )
  check('<button aria-pressed="false" aria-expanded="false"></button>', '- button')
  check('<input aria-invalid="true" required>', '- textbox [invalid] [required]')
  check(
    '<select><option>A</option><option selected>B</option></select>',
    '- combobox:',
    '  - option "A"',
    '  - option "B" [selected]',
  )
})

test('values are live, and a password is never printed', () => {
  check(
    '<input aria-label="Town" placeholder="Where" value="Oslo">',
    '- textbox "Town":',
    '  - /placeholder: Where',
    '  - text: Oslo',
  )
  check('<label>PIN <input type="password" value="1234"></label>', '- text: PIN', '- textbox "PIN"')
  onEachHost('<textarea>old</textarea>', (body) => {
    body.firstChild.value = 'new'
    assert.equal(ferret.ariaSnapshot(body.firstChild), '- textbox: new')
  })
})

test('text is quoted where YAML would misread it', () => {
  for (const text of [
    '12',
    '1e3',
    '10:30',
    '2024-05-01',
    'no',
    'null',
    '~',
    '- a',
    'a: b',
    'a #b',
  ]) {
    check(`<p>${text}</p>`, `- paragraph: "${text}"`)
  }
  for (const text of ['a:b', 'a#b', 'it\'s "so"', '1.2.3', '3 left', 'é 😀']) {
    check(`<p>${text}</p>`, `- paragraph: ${text}`)
  }
  check('<button>Say "hi"</button>', '- button "Say \\"hi\\""')
  check("<button>Note: it's</button>", `- 'button "Note: it''s"'`)
  check('<button>/a/</button>', '- button "/a/"')
  check('<p>a\u001b[0m</p>', '- paragraph: "a\\u001b[0m"')
  check('<a href="">a</a>', '- link "a":', '  - /url: ""')
  check(`<button aria-label="${'a'.repeat(901)}"></button>`, '- button')
})

test('any text reads back from YAML 1.1 and 1.2 as it was', () => {
  const pieces = [
    ...'-?:,[]{}#&*!|>\'"%@`~=<+._ \\/0179exbon\t\n\0\u001b\u007f\u0085\u2028\u202e\ud83d\uffff',
    ...['true', 'Null', '.inf', '.NaN', '0x1F', '0o7', '2001-1-1', ' 1:02:03', '"'.repeat(600)],
  ]
  const texts = fc.array(fc.constantFrom(...pieces), {maxLength: 5}).map((all) => all.join(''))
  const property = (body) =>
    fc.property(texts, (text) => {
      const link = body.firstChild
      link.setAttribute('href', text)
      link.setAttribute('aria-label', `${text}.`)
      const name = `${text}.`.replace(/\s+/g, ' ').trim()
      for (const version of ['1.1', '1.2']) {
        const [[key, children]] = Object.entries(
          yaml.parse(ferret.ariaSnapshot(body), {version})[0],
        )
        assert.deepEqual(children, [{'/url': text}])
        if (name.length < 500) assert.equal(JSON.parse(key.slice('link '.length)), name)
      }
    })
  onEachHost('<a></a>', (body) => fc.assert(property(body), {seed: 1, numRuns: 1500}), ['jsdom26'])
})

test('the default semantics give their own roles and names', () => {
  onEachHost('<div inert><button>A</button></div><search>B</search>', (body) => {
    assert.equal(ferret.ariaSnapshot(body.ownerDocument), '- search: B')
    withCompatibleSemantics(() =>
      assert.equal(ferret.ariaSnapshot(body), '- button "A"\n- text: B'),
    )
  })
})

test('a tree that is too deep to print is refused', () => {
  const link = (_, n) => `<div role="group" id="n${n}" aria-owns="n${n + 1}"></div>`
  const {body} = parseHTML(Array.from({length: 4097}, link).join(''), {semantics: 'browser'})
  assert.throws(() => ferret.ariaSnapshot(body), /nested more than 4096 levels deep/)
})

const node = (args, options) => spawnSync(process.execPath, args, {encoding: 'utf8', ...options})

for (const mode of ['native', 'js']) {
  test(`screen.logTree prints the body or an element, with FERRET_DOM=${mode}`, () => {
    const script = `
      const hosts = require(${JSON.stringify(require.resolve('../../harness'))})
      globalThis.window = hosts.openWindow('jsdom26', '<h1>A</h1><p>B</p><i></i>')
      globalThis.document = window.document
      const {screen} = require(${JSON.stringify(DIST)})
      screen.logTree()
      screen.logTree(screen.getByText('B'))
      screen.logTree(document.querySelector('i'))`
    const {stdout, stderr} = node(['-e', script], {env: {...process.env, FERRET_DOM: mode}})
    const tree = '- heading "A" [level=1]\n- paragraph: B\n'
    assert.equal(stdout, `${tree}- paragraph: B\nThe accessibility tree is empty.\n`, stderr)
  })
}

test('ferret-dom tree', () => {
  const tree = (input, ...args) => {
    const {status, stdout} = node([path.join(DIST, 'cli.js'), 'tree', ...args], {input})
    return [status, stdout]
  }
  const page = '<search>A</search>'
  assert.deepEqual(tree(page), [0, '- text: A\n'])
  assert.deepEqual(tree(page, '--semantics', 'browser'), [0, '- search: A\n'])
  assert.deepEqual(tree(page, '-', '-'), [0, '--- # (standard input)\n- text: A\n'.repeat(2)])
  assert.deepEqual(JSON.parse(tree(page, '--json')[1]), [
    {file: '(standard input)', snapshot: '- text: A'},
  ])
  assert.deepEqual(tree(''), [1, ''])
})
