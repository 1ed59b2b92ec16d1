const assert = require('node:assert/strict')
const {join} = require('node:path')
const {test} = require('node:test')
const {pathToFileURL} = require('node:url')
const {parseHTML} = require('../../../dist/html')
const {folderWith, textsOf, xhtml} = require('./support')

const DECLARATION = '<?xml version="1.0"?>'
const STRICT = '<!DOCTYPE html PUBLIC "-//W3C//DTD XHTML 1.0 Strict//EN" "xhtml1-strict.dtd">'

const parse = (input, options) => parseHTML(input, {path: 'page.xhtml', ...options})

function bodyOf(body, prolog, options) {
  const page = parse(xhtml('<title/>', body, prolog), options)
  assert.deepEqual(page.warnings, [])
  return page.body
}

test('an empty tag closes its element', () => {
  const page = parse(
    xhtml('<script src="a.js"/><title/>', '<a href="#a"/><p>x</p>\r\n<a\nhref="#b">B</a>'),
  )
  assert.deepEqual(textsOf(page, 'link'), ['', 'B'])
  assert.equal(page.getByText('B').sourceLine, 2)
})

test('a page with no name is XHTML only if it shows that it needs to be', () => {
  const isXml = (input, options) => parseHTML(input, options).querySelector('table > tr') !== null
  const table = '<table><tr><td>x</td></tr></table>'
  assert.ok(isXml(xhtml('', `<a id="x"/>${table}`, DECLARATION)))
  assert.ok(isXml(Buffer.from(xhtml('<title/>', table))))
  assert.ok(isXml(xhtml('', table), {contentType: 'application/xhtml+xml'}))
  assert.ok(!isXml(xhtml('', `<br/>${table}`, DECLARATION)))
  assert.ok(!isXml(xhtml('', `<a id="x"/>${table}`)))
  assert.ok(!isXml(xhtml('', `<a id="x"/>${table}`, DECLARATION), {path: 'page.html'}))
  assert.ok(!isXml(xhtml('', table), {path: 'page.xhtml', contentType: 'text/html'}))
})

test('entities and CDATA are text', () => {
  const text = '&lt;&#233;&#x10FFFD;&nbsp;&NotEqualTilde;<![CDATA[<b>&amp;]]>'
  assert.equal(bodyOf(text, STRICT).textContent, '<é\u{10FFFD}\u00a0\u2242\u0338<b>&amp;')
  assert.equal(bodyOf('<p title="a\nb&#10;&eacute;"/>', STRICT).firstChild.title, 'a b\né')
  assert.equal(bodyOf('a&unknown;b', STRICT).textContent, 'ab')
  const page = parse(xhtml('<title/>', '\n&copy;'))
  assert.equal(page.body.textContent, '\n©')
  assert.match(page.warnings.join(), /^line 2: &copy; needs an XHTML 1 doctype/)
})

test('declared entities are expanded, but none is read from a file', () => {
  const secret = pathToFileURL(join(folderWith({'s.txt': 'secret'}), 's.txt'))
  const doctype = `<!DOCTYPE html [<!-- <!ENTITY a "no"> --><!ENTITY a "A&#38;#38;>">
    <!ENTITY b '<b title="&a;">&a;</b>'><!ENTITY file SYSTEM "${secret}">]>`
  assert.equal(bodyOf('&b;&file;', doctype).innerHTML, '<b title="A&amp;&gt;">A&amp;&gt;</b>')
})

test('namespaces decide what an element is', () => {
  const body = bodyOf(
    `<h:button xmlns:h="http://www.w3.org/1999/xhtml">Yes</h:button>
    <button xmlns="urn:other">No</button><template><button>No</button></template>
    <svg xmlns="http://www.w3.org/2000/svg" xmlns:l="http://www.w3.org/1999/xlink"><a l:href="#"/></svg>
    <button>Also</button>`,
    '',
    {semantics: 'browser'},
  )
  assert.deepEqual(textsOf(body.ownerDocument, 'button'), ['Yes', 'Also'])
  assert.equal(body.querySelector('svg a').getAttribute('xlink:href'), '#')
})

test('selectors tell upper from lower case', () => {
  const style = '<style>BUTTON, hr { display: none }</style>'
  const page = parse(xhtml(style, '<button>Go</button><hr/>'))
  assert.deepEqual([textsOf(page, 'button'), textsOf(page, 'separator')], [['Go'], []])
})

test('the declaration names the encoding, and a meta does not', () => {
  const meta = '<meta charset="koi8-r"/>'
  const latin = xhtml(meta, 'é', '<?xml version="1.0" encoding="ISO-8859-1"?>')
  const plain = xhtml(meta, 'é')
  const inputs = [
    Buffer.from(latin, 'latin1'),
    Buffer.from(plain),
    Buffer.from(`\ufeff${plain}`, 'utf16le'),
  ]
  for (const input of inputs) {
    const page = parse(input)
    assert.deepEqual([page.body.textContent, page.warnings], ['é', []])
  }
})

test('what is not well-formed is read as HTML, with the line of the fault', () => {
  const faults = [
    '<br></p>',
    'a & b',
    '&unknown;',
    '<p a=1/>',
    '<p a="1" a="2"/>',
    '<p a="<"/>',
    '<x:p/>',
    '1 < 2',
    '\x01',
    '&#0;',
    ']]>',
    '<!-- -- -->',
  ]
  for (const fault of faults) {
    const page = parse(xhtml('', `<button>Go</button>\n\n${fault}\n`))
    assert.deepEqual(textsOf(page, 'button'), ['Go'])
    assert.match(page.warnings.join(), /^line 3: read as HTML, since it is not well-formed/, fault)
  }
  assert.match(parse(xhtml('', '').replace('</html>', '')).warnings[0], /<html> is not closed/)
  assert.match(parse('<html><body/></html>').warnings[0], /its root is not <html xmlns=/)
})

test('entities cannot grow without bound', () => {
  const levels = Array.from({length: 12}, (_, n) => `<!ENTITY e${n + 1} "${`&e${n};`.repeat(10)}">`)
  const doctype = `<!DOCTYPE html [<!ENTITY e0 "">${levels.join('')}<!ENTITY loop "&loop;">]>`
  for (const body of ['&e12;', '<p title="&e12;"/>', '&loop;']) {
    assert.match(parse(xhtml('', body, doctype)).warnings[0], /its entities expand too far/)
  }
})

test('the limits hold', () => {
  assert.throws(() => parse(xhtml('', '<b>'.repeat(5000))), /4096 levels \(maxDepth\)/)
  assert.throws(() => parse(xhtml('', '<p a="" b="" c=""/>'), {maxAttributes: 2}), /maxAttributes/)
})
