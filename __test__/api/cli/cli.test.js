const assert = require('node:assert/strict')
const {spawn, spawnSync} = require('node:child_process')
const {once} = require('node:events')
const fs = require('node:fs')
const {tmpdir} = require('node:os')
const {dirname, join} = require('node:path')
const {after, test} = require('node:test')

const CLI = require.resolve('../../../dist/cli')

const FILES = {
  'pages/b.html': '<h1>Two</h1>\r\n<BUTTON\r\n class=save>Save all</BUTTON><button hidden>Save',
  'pages/a.html': '<!doctype html>\n<h1>One</h1>\n\n<button>Save</button><button>Undo</button>',
  'pages/old/c.HTM': Buffer.from('\ufeff<button>Savé</button>', 'utf16le'),
  'pages/notes.txt': '<button>Save</button>',
  'form.html': `<label>Name <input value="Ann" placeholder="Yours" data-testid="name"></label>
    <img alt="Logo" title="Home"><input type="checkbox" checked><input type="checkbox">`,
  'hide.css': '.save { display: none }',
  'photo.html': Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex'),
}

const cwd = fs.mkdtempSync(join(tmpdir(), 'ferret-cli-'))
after(() => fs.rmSync(cwd, {recursive: true}))
for (const [name, content] of Object.entries(FILES)) {
  fs.mkdirSync(dirname(join(cwd, name)), {recursive: true})
  fs.writeFileSync(join(cwd, name), content)
}

function run(words, input = '') {
  const args = [CLI, ...(Array.isArray(words) ? words : words.split(' '))]
  const {status, stdout, stderr} = spawnSync(process.execPath, args, {cwd, input, encoding: 'utf8'})
  return {status, stdout, stderr}
}

const found = (...lines) => ({status: 0, stdout: `${lines.join('\n')}\n`, stderr: ''})

test('query prints the file and line of each match, in a stable order', () => {
  assert.deepEqual(
    run('query --role button --name /sav/i pages'),
    found(
      `${join('pages/a.html')}:4: <button>Save`,
      `${join('pages/b.html')}:2: <button class="save">Save all`,
      `${join('pages/old/c.HTM')}:1: <button>Savé`,
    ),
  )
})

test('many files keep the order in which they were given', () => {
  const paths = Array.from({length: 150}, (_, index) => `pages/${index % 3 ? 'a' : 'b'}.html`)
  const matches = JSON.parse(run(['query', '--role', 'heading', '--json', ...paths]).stdout)
  assert.deepEqual(
    matches.map(({file}) => file),
    paths,
  )
})

test('each kind of query has a flag', () => {
  const input = 'form.html:1: <input value="Ann" placeholder="Yours" data-testid="name">'
  const image = 'form.html:2: <img alt="Logo" title="Home">'
  const expected = {
    '--label Name --selector input': input,
    '--placeholder Yours': input,
    '--display-value Ann': input,
    '--test-id name': input,
    '--alt Logo': image,
    '--title /^h/i': image,
    '--text Name': 'form.html:1: <label>Name',
    '--role checkbox --no-checked': 'form.html:2: <input type="checkbox">',
  }
  for (const [flags, line] of Object.entries(expected)) {
    assert.deepEqual(run(`query ${flags} form.html`), found(line))
  }
})

test('browser semantics can tell disabled controls', () => {
  const page = '<button>On</button><fieldset disabled><button>Off</button>'
  const {stdout} = run('query --semantics browser --role button --disabled', page)
  assert.equal(stdout, '(standard input):1: <button>Off\n')
})

test('--json prints one array, even an empty one', () => {
  const {stdout} = run('query --role link --json', '\n<a href="/" aria-label="Home"> Go\n back</a>')
  const attributes = {href: '/', 'aria-label': 'Home'}
  assert.deepEqual(JSON.parse(stdout), [
    {file: '(standard input)', line: 2, tag: 'a', attributes, name: 'Home', text: 'Go back'},
  ])
  const none = run('query --role feed --json pages')
  assert.deepEqual([none.status, none.stdout], [1, '[]\n'])
})

test('roles lists what is accessible, under the given sheets', () => {
  const [heading, button] = ['pages/b.html:1: heading "Two"', 'pages/b.html:2: button "Save all"']
  assert.deepEqual(run('roles pages/b.html'), found(heading, button))
  assert.deepEqual(run('roles --sheet hide.css pages/b.html'), found(heading))
  assert.deepEqual(
    run('roles --hidden pages/b.html'),
    found(heading, button, 'pages/b.html:3: button'),
  )
})

test('a file that cannot be used is named, and the rest go on', () => {
  const words = 'query --text One --max-depth 4 gone.html photo.html - pages/a.html'
  assert.deepEqual(run(words, '<p><b><i>'), {
    status: 2,
    stdout: 'pages/a.html:2: <h1>One\n',
    stderr: [
      'gone.html: no such file or directory',
      'photo.html: this is binary data, not HTML',
      '(standard input): line 1: elements are nested deeper than the limit of 4 levels (--max-depth)',
    ]
      .map((line) => `ferret-dom: ${line}\n`)
      .join(''),
  })
})

test('a mistake in the arguments is named once', () => {
  const mistakes = {
    search: /unknown command "search"/,
    'query pages': /needs one of --role/,
    'query --role a --text b': /two queries/,
    'query --role --json': /--role needs a value/,
    'query --text a --name b': /--name goes with --role/,
    'query --text /(/': /--text: Invalid regular expression/,
    'query --label a --selector a> pages': /'a>' is not a valid selector/,
    'query --role button --level 2 pages': /cannot have "level"/,
    'roles --encoding utf-9 pages': /"utf-9" is not a known encoding/,
    'query --role button --disabled': /--disabled goes with --semantics browser/,
    'roles --colour': /unknown option --colour/,
  }
  for (const [words, message] of Object.entries(mistakes)) {
    const {status, stdout, stderr} = run(words)
    assert.deepEqual([status, stdout, stderr.split('\n').length], [2, '', 3], words)
    assert.match(stderr, message)
  }
})

test('--help explains, before or after the command', () => {
  assert.match(run('--help').stdout, /Usage:.*--role ROLE/s)
  assert.deepEqual(run('query -h'), run('--help'))
})

test('control characters never reach the terminal', () => {
  const text = '\x1b[2J\x07\x9b\x7f\u202e'
  const page = `<button title="${text}\n" x${text}>${text}</button>`
  for (const command of ['query --role button', 'roles', 'roles --json']) {
    const {stdout, stderr} = run(`${command} - gone${text}`, page)
    for (const output of [stdout, stderr]) {
      assert.match(output, /(\\u001b|\\x1b)\[2J/)
      assert.match(output, /^[ -~\n]+$/)
    }
  }
  assert.equal(JSON.parse(run('roles --json', page).stdout)[0].name, text)
})

test('a closed pipe ends it quietly', async () => {
  const child = spawn(process.execPath, [CLI, 'roles'])
  const complaints = child.stderr.toArray()
  child.stdin.end('<button>Save</button>'.repeat(30000))
  await once(child.stdout, 'data')
  child.stdout.destroy()
  assert.deepEqual([await once(child, 'close'), await complaints], [[0, null], []])
})
