const assert = require('node:assert/strict')
const {test} = require('node:test')
const {gzipSync} = require('node:zlib')
const {parseHTML} = require('../../../dist/html')

const latin1 = (text) => Buffer.from(text, 'latin1')
const utf16 = (text) => Buffer.from(text, 'utf16le')
const button = (hex, head = '') =>
  Buffer.concat([latin1(`${head}<button>`), Buffer.from(hex, 'hex'), latin1('</button>')])
const label = (input, options) => parseHTML(input, options).getByRole('button').textContent

const PAGE = '<!doctype html>\n<html><body>\n<button title="x">Café</button>\n</body></html>'

const ENCODED_INPUTS = {
  'UTF-8': Buffer.from(PAGE),
  'UTF-8 with a mark': Buffer.from(`\ufeff${PAGE}`),
  'a string with a mark': `\ufeff${PAGE}`,
  'UTF-16LE': utf16(`\ufeff${PAGE}`),
  'UTF-16BE': utf16(`\ufeff${PAGE}`).swap16(),
  'UTF-16LE with no mark': utf16(PAGE),
  'UTF-16BE with no mark': utf16(PAGE).swap16(),
  'undeclared windows-1252': latin1(PAGE),
  'windows-1252 that claims to be UTF-8': latin1(PAGE.replace('<body>', '<meta charset=utf-8>$&')),
  'UTF-8 that claims to be UTF-16': Buffer.from(PAGE.replace('<body>', '<meta charset=utf-16>$&')),
  CRLF: Buffer.from(PAGE.replaceAll('\n', '\r\n')),
  'upper case': PAGE.replace(/button|body|title/g, (name) => name.toUpperCase()),
  'a fragment': '<body>\n<button title=x>Café</button>\n',
  'an ArrayBuffer': new TextEncoder().encode(PAGE).buffer,
  'part of a buffer': Buffer.from(`<p>${PAGE}<p>`).subarray(3, -3),
}

for (const [name, input] of Object.entries(ENCODED_INPUTS)) {
  test(`a page saved as ${name} reads as a clean one`, () => {
    assert.equal(parseHTML(input).body.innerHTML, '\n<button title="x">Café</button>\n')
  })
}

test('a declaration names a legacy encoding', () => {
  const contentType = '<META HTTP-EQUIV="Content-Type" CONTENT="text/html; charset=KOI8-R">'
  assert.equal(label(button('95db91b6', '<meta charset="Shift_JIS">')), '保存')
  assert.equal(label(button('e4c1', contentType)), 'Да')
  assert.equal(label(button('a4', '<?xml version="1.0" encoding="ISO-8859-15"?>')), '€')
  assert.equal(label(button('a4', `<!--${' '.repeat(2000)}--><meta charset=l9>`)), '€')
  assert.equal(label(button('c3a9', '<!-- <meta charset=koi8-r> -->')), 'é')
})

test('short undeclared Western text is windows-1252', () => {
  const words = 'naïve Größe £5 ½ ©2027 año crème Ærø São þú 20°C «oui» ÉTÉ déjà à µm ¿Qué? ì ÿ'
  for (const word of words.split(' ')) assert.equal(label(latin1(`<button>${word}`)), word)
  assert.equal(label(button('93802035948520972099')), '“€ 5”… — ™')
})

test('undeclared text in another script is detected', () => {
  assert.equal(label(button('d1eef5f0e0ede8f2fc20e8e7ece5ede5ede8ff')), 'Сохранить изменения')
  assert.equal(label(button('95cf8d5882f095db91b682b582dc82b7')), '変更を保存します')
})

test('a damaged byte does not spoil the rest of a UTF-8 page', () => {
  assert.equal(label(button('c3a9c3a8c3a0ff')), 'éèà\ufffd')
  assert.equal(label(button('c3a9ff', '<meta charset=utf-8>')), 'é\ufffd')
})

test('the encoding option overrides what the page says', () => {
  assert.equal(label(button('c4e0', '<meta charset=koi8-r>'), {encoding: 'windows-1251'}), 'Да')
  assert.throws(() => label(button(''), {encoding: 'utf-9'}), /"utf-9" is not a known encoding/)
})

test('binary data is refused, and a page with stray controls is not', () => {
  const png = Buffer.from('89504e470d0a1a0a0000000d49484452', 'hex')
  for (const bytes of [png, gzipSync(png), Buffer.alloc(100)]) {
    assert.throws(() => parseHTML(bytes), /binary data, not HTML/)
  }
  assert.throws(() => parseHTML(Buffer.from('fffe00003c000000', 'hex')), /UTF-32/)
  assert.equal(label(button('07410007')), '\x07A\x07')
})

test('every JavaScript string comes back as it went in', () => {
  for (const text of ['\ud83d', 'a\ude00', '\u{10ffff}', '\u{10f800}\ud800']) {
    assert.equal(parseHTML(`<p>${text}`).getByText(text).textContent, text)
  }
  assert.equal(parseHTML('<p>&#x10FFFD;').body.textContent, '\u{10fffd}')
})
