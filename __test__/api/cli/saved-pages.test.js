const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {join} = require('node:path')
const {test} = require('node:test')
const {format} = require('node:util')
const {gzipSync} = require('node:zlib')
const YAML = require('yaml')
const {ariaSnapshot} = require('../../../dist')
const {parseHTML} = require('../../../dist/html')
const {folderWith, multipart, part, xhtml} = require('../html/support')

const CLI = require.resolve('../../../dist/cli')

const QUOTED = ['Content-Type: text/html', 'Content-Transfer-Encoding: quoted-printable']
const MESSAGE = multipart('related', 'b', [part(QUOTED, '<a href=3D/>Caf=C3=A9 or=\r\nders</a>')])
const SAVED = `<link rel=stylesheet href="p_files/s.css"><link rel=stylesheet href=/root.css>
  <link rel=stylesheet href=https://example.invalid/x.css>
  <div class=dialog><button>Accept</button></div><button class=root>Root</button>`

const cwd = folderWith({
  'kinds/a.xhtml': xhtml('<script src="a.js"/>', '<a href="#a">Strict</a>'),
  'kinds/b.mhtml': MESSAGE,
  'kinds/c.eml': MESSAGE,
  'kinds/d.htm.gz': gzipSync('\n<a href=/>Packed</a>'),
  'kinds/e.tar.gz': gzipSync('<a href=/>No page</a>'),
  'site/p.html': SAVED,
  'site/q.html': SAVED,
  'site/p_files/s.css': '.dialog { display: none }',
  'site/root.css': '.root { display: none }',
  'latin.css': Buffer.from('@charset "iso-8859-1"; .é { display: none }', 'latin1'),
  'empty.html': '',
})

function run(words, input = '') {
  const args = [CLI, ...(Array.isArray(words) ? words : words.split(' '))]
  return spawnSync(process.execPath, args, {cwd, input, encoding: 'utf8'})
}

const namesIn = ({stdout}) => JSON.parse(stdout).map(({name}) => name)

test('a folder gives every kind of page', () => {
  const {stdout, stderr} = run('roles kinds')
  const lines = [
    'a.xhtml:1: link "Strict"',
    'b.mhtml:8: link "Café orders"',
    'c.eml:8: link "Café orders"',
    'd.htm.gz:2: link "Packed"',
  ]
  assert.deepEqual([stdout, stderr], [lines.map((it) => `${join('kinds', it)}\n`).join(''), ''])
})

test('linked sheets apply, and each that is left out is named once', () => {
  const result = run('roles --json site')
  assert.deepEqual([result.status, namesIn(result)], [0, ['Root', 'Root']])
  const start = `ferret-dom: ${join('site', 'p.html')}: line`
  assert.deepEqual(result.stderr.split('\n'), [
    `${start} 1: the sheet /root.css was left out: the site's root is not known (--site-root)`,
    `${start} 2: the sheet https://example.invalid/x.css was left out: it is remote, and nothing is fetched`,
    '',
  ])
})

test('flags give the root and the type, or turn linked sheets off', () => {
  assert.deepEqual(namesIn(run('roles --json --site-root site site/p.html -', SAVED)), [])
  const {stdout, stderr} = run('roles --json --no-linked-sheets site/p.html')
  assert.deepEqual([namesIn({stdout}), stderr], [['Accept', 'Root'], ''])
  assert.deepEqual(namesIn(run('roles --json --content-type text/html kinds/a.xhtml')), [])
  assert.match(run('roles --site-root gone site').stderr, /gone: no such file/)
  assert.match(run('roles --content-type xml site').stderr, /is one of text\/html, /)
})

test('--sheet goes by @charset', () => {
  assert.deepEqual(namesIn(run('roles --json --sheet latin.css', '<hr class=é>')), [])
})

test('a command that finds nothing says why', () => {
  const cases = [
    [['query', '--role', 'buton'], '<button>Go</button>', /'button'/],
    [['query', '--text', 'Café'], '<p>Cafe\u0301', /Unicode/],
    [['query', '--role', 'link', '--name', 'a b'], '<a href=/>a&nbsp;b</a>', /no-break space/],
    [['query', '--text', 'x'], '<br>'.repeat(100_001), /text: x.*over 100,000 elements/s],
    [['roles'], '<nav hidden></nav>', /hidden attribute/],
    [['tree'], '<title>x</title>', /body is empty/],
    [['tree', 'empty.html'], '', /^ferret-dom: empty.html: The file is empty.\n$/],
    [['tree', ...Array(11).fill('empty.html')], '', /nothing was found in 3 more/],
  ]
  for (const [words, input, cause] of cases) {
    const {status, stdout, stderr} = run(words, input)
    assert.deepEqual([status, stdout], [1, ''])
    assert.match(stderr, cause)
  }
  assert.equal(run('query --text Packed empty.html kinds').stderr, '')
})

test('a tree with bidirectional marks reads back as the snapshot', () => {
  const texts = ['a\u200fb', "it's: \u200e", '\u061c"\\', '#\u200f', 'x\u200f'.repeat(400)]
  const forms = (text) => `<p>${text}</p><button>${text}</button>
    <nav aria-label='${text.replace("'", '&apos;')}'><a href="/\u200f">x</a></nav>
    <h1 aria-label='${text.replace("'", '&apos;')}'>${text}!</h1>`
  const page = texts.map(forms).join('')
  const {stdout} = run('tree', page)
  assert.match(stdout, /^[ -~\n]+$/)
  assert.deepEqual(YAML.parse(stdout), YAML.parse(ariaSnapshot(parseHTML(page).body)))
})

test("logging a node does not pass on the page's control characters", () => {
  const {body} = parseHTML('<p title="\x1b[2J">\x9b\u202e&#13;\n</p>')
  for (const logged of [format(body.firstChild), format('%s', body.firstChild)]) {
    assert.equal(logged, '<p title="\\u001b[2J">\\u009b\\u202e\\u000d\n</p>')
  }
})

test("debug does not pass on the page's control characters", (t) => {
  const log = t.mock.method(console, 'log', () => {})
  parseHTML('<p>\x1b[2J</p>').debug(undefined, undefined, {highlight: true})
  assert.equal(log.mock.calls[0].arguments[0], '<body>\n  <p>\n    \\u001b[2J\n  </p>\n</body>')
})
