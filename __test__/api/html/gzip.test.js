const assert = require('node:assert/strict')
const {test} = require('node:test')
const {gzipSync} = require('node:zlib')
const {parseHTML} = require('../../../dist/html')
const {part, xhtml} = require('./support')

const bodyOf = (bytes, options) => parseHTML(bytes, options).body.innerHTML

test('any format may be gzipped', () => {
  assert.equal(bodyOf(gzipSync(Buffer.from('\ufeff<p>é', 'utf16le'))), '<p>é</p>')
  assert.equal(bodyOf(gzipSync(xhtml('', '<b/>x')), {path: 'a.XHTML.gz'}), '<b></b>x')
  assert.equal(bodyOf(gzipSync(part(['Content-Type: text/html'], '<p>x'))), '<p>x</p>')
})

test('members are joined, and padding is ignored', () => {
  assert.equal(
    bodyOf(Buffer.concat([gzipSync('<p>a'), gzipSync('b'), Buffer.alloc(9)])),
    '<p>ab</p>',
  )
})

test('the size limit counts the unpacked bytes of all members', () => {
  const member = gzipSync('a'.repeat(500))
  const twice = Buffer.concat([member, member])
  assert.equal(bodyOf(twice, {maxBytes: 1000}).length, 1000)
  assert.throws(() => bodyOf(twice, {maxBytes: 999}), /once unpacked.*999 bytes \(maxBytes\)/)
})

test('damage is named', () => {
  const bytes = gzipSync('<p>Some text')
  assert.throws(() => bodyOf(bytes.subarray(0, 15)), /gzip data is cut short/)
  bytes[bytes.length - 6] ^= 1
  assert.throws(() => bodyOf(bytes), /gzip data is damaged/)
})
