const assert = require('node:assert/strict')
const {join} = require('node:path')
const {test} = require('node:test')
const {pathToFileURL} = require('node:url')
const {parseHTML} = require('../../../dist/html')
const {folderWith, multipart, part, textsOf, xhtml} = require('./support')

const MAIL = ['From: Shop <shop@example.com>', 'Subject: Your order']
const QUOTED = 'Content-Transfer-Encoding: Quoted-Printable'
const BASE64 = 'Content-Transfer-Encoding: base64'

const html = (body, ...headers) => part(['Content-Type: text/html', ...headers], body)
const text = (body, ...headers) => part(['Content-Type: text/plain', ...headers], body)
const css = (body, ...headers) => part(['Content-Type: text/css', ...headers], body)
const attached = (message) => part(['Content-Type: message/rfc822'], message)
const base64 = (bytes) => Buffer.from(bytes).toString('base64').replace(/.{76}/g, '$&\r\n')

const parse = (message, options) => parseHTML(Buffer.from(message, 'latin1'), options)
const textOf = (message) => parse(message).body.textContent.trim()

test('transfer encodings are undone, however carelessly they were made', () => {
  const quoted = html('<a href=3D"/">Caf=C3=a9 or= \r\nders =ZZ \xc3\xa9</a>', QUOTED)
  for (const message of [
    quoted,
    quoted.replaceAll('\r\n', '\n'),
    quoted.replaceAll('\r\n', '\r'),
    `From a@b\n${quoted}`,
  ]) {
    assert.deepEqual(textsOf(parse(message), 'link'), ['Café orders =ZZ é'])
  }
  assert.equal(textOf(html(base64(`<p>${'é'.repeat(99)}`), BASE64)), 'é'.repeat(99))
  assert.equal(textOf(html(`${base64('<p>a')}\r\n${base64('b')}!`, BASE64)), 'ab')
})

test("the header's charset goes before the page's", () => {
  const typed = (charset, body, ...headers) =>
    part([`Content-Type: text/html; charset=${charset}`, ...headers], body)
  assert.equal(textOf(typed('"KOI8-R"', '<meta charset=utf-8>=E4=C1', QUOTED)), 'Да')
  assert.equal(textOf(typed('iso-2022-jp', '<p>\x1b$B<B\x1b(B')), '実')
  assert.equal(textOf(typed('utf-16be', base64([0x5b, 0x9f, 0, 0x21]), BASE64)), '実!')
  assert.equal(textOf(typed('us-ascii', '<p>\xc3\xa9')), 'é')
  assert.equal(textOf(html('<meta charset=koi8-r>\xe4\xc1')), 'Да')
  assert.match(parse(typed('x-odd', '<p>')).warnings[0], /charset "x-odd" is not known/)
  assert.equal(parseHTML(typed('iso-8859-1', '<p>é')).body.textContent, 'é')
})

test('the page is the body that a mail program shows', () => {
  const both = multipart('alternative', 'b1', [
    text('Plain'),
    multipart('related', 'b12', [html('Rich'), html('Frame')]),
  ])
  const file = html('File', 'Content-Disposition: attachment; filename=a.html')
  const cases = [
    [both, 'Rich', 0],
    [multipart('mixed', 'b', [file, both]), 'Rich', 1],
    [multipart('mixed', 'b', [text('See below'), attached(both)]), 'See below', 1],
    [multipart('mixed', 'b', [text(' '), attached(both)]), 'Rich', 0],
    [multipart('alternative', 'b', [text('Plain'), html('')]), 'Plain', 0],
    [
      multipart('related; start="<r>"', 'b', [html('Frame'), html('Root', 'Content-ID: <r>')]),
      'Root',
      0,
    ],
    [both.slice(0, both.indexOf('Rich') + 3), 'Ric', 0],
    [part(['Content-Type: application/xhtml+xml'], xhtml('<title/>', 'Strict')), 'Strict', 0],
  ]
  for (const [message, expected, leftOut] of cases) {
    const {body, warnings} = parse(`MIME-Version: 1.0\r\n${message}`)
    assert.deepEqual([body.textContent, warnings.length], [expected, leftOut])
  }
})

test('a mail with only text is shown as text', () => {
  const {body} = parse(part(MAIL, '<b>Hi</b> &amp;'))
  assert.equal(body.innerHTML, '<pre>&lt;b&gt;Hi&lt;/b&gt; &amp;amp;</pre>')
  const flowed = 'Content-Type: text/plain; format=flowed; delsp=yes'
  assert.equal(textOf(part([flowed], 'un \r\nbroken')), 'unbroken')
})

test('HTML that merely starts like a header stays HTML', () => {
  for (const start of ['Note: x\n\n', 'From: Ann\nTo: Bob\n\n', 'Content-Type: text/html ']) {
    assert.equal(parseHTML(`${start}<b>=41</b>`).body.textContent, `${start}=41`)
  }
  assert.equal(parseHTML('Subject: x\n\nHi', {path: 'a.eml'}).body.textContent, 'Hi')
})

test('lines are those of the file', () => {
  const lineOf = (message) => parse(message).getByRole('button').sourceLine
  assert.equal(lineOf(html('<p>\r\n<button>')), 4)
  assert.equal(lineOf(html('<p>=0A=0A=C3=A9=\r\n1 < 2=\r\n=3Cbut=\r\nton>', QUOTED)), 6)
  assert.equal(lineOf(html(base64(`<p>${'\n'.repeat(120)}<button>`), BASE64)), 6)
  assert.equal(lineOf(multipart('alternative', 'b', [text('a\r\nb'), html('<button>')])), 12)
})

test("an archive's sheets come from its parts, and never from the disk", () => {
  const folder = folderWith({'d.css': '.d { display: none }'})
  const hrefs = [
    'cid:a%40x',
    'cid:css-b@mhtml.blink',
    '../c d.css?v=1',
    pathToFileURL(join(folder, 'd.css')),
  ]
  const links = hrefs.map((href) => `<link rel=stylesheet href="${href}">`)
  const buttons = [...'abcde'].map((name) => `<button class=${name}>${name}</button>`)
  const archive = multipart('related', 'b', [
    html([...links, ...buttons].join(''), 'Content-Location: https://example.com/shop/'),
    css(base64('.a { display: none }'), 'Content-ID: <a@x>', BASE64),
    css('@import "e.css"; .b { display: none }', 'Content-Location: cid:css-b@mhtml.blink'),
    css('.c { display: none }', 'Content-Location: https://example.com/', ' c%20d.css?v=1'),
    css('.e { display: none }', 'Content-Location: https://example.com/shop/e.css'),
  ])
  const page = parse(archive, {path: join(folder, 'page.mhtml')})
  assert.deepEqual(textsOf(page, 'button'), ['d'])
  assert.match(page.warnings.join('\n'), /^.*d\.css was left out: it is not in the file.*$/)
})

test("Chromium's saved shadow roots are attached", () => {
  const message = html('<div><template shadowmode="open"><button>In</button></template></div>')
  assert.deepEqual(textsOf(parse(message, {semantics: 'browser'}), 'button'), ['In'])
})

test('a message with no page, or past a limit, is refused with the cause', () => {
  assert.throws(() => parse(part(['Content-Type: image/png'], 'x')), /no HTML or text part/)
  assert.throws(() => parse(part(['Content-Type: multipart/mixed; boundary=b'], 'x')), /boundary/)
  assert.throws(() => parse(multipart('mixed', 'b', Array(20000).fill(''))), /16384 parts/)
  assert.throws(() => parse(`${attached('').repeat(100)}x`), /deeper than 64 levels/)
})
