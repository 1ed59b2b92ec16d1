const assert = require('node:assert/strict')
const {execFileSync} = require('node:child_process')
const fs = require('node:fs')
const {join} = require('node:path')
const {test} = require('node:test')
const {pathToFileURL} = require('node:url')
const {parseHTML, parseMany} = require('../../../dist/html')
const {folderWith, textsOf, xhtml} = require('./support')

const BUTTONS = [...'abc'].map((name) => `<button class="${name}">${name}</button>`).join('')
const hide = (name) => `.${name} { display: none }`
const show = (name) => `.${name} { display: block }`
const link = (href, more = '') => `<link rel="stylesheet" href="${href}" ${more}>`
const SHEETS = {'a.css': hide('a'), 'b.css': hide('b'), 'show-a.css': show('a')}

const shown = (page) => textsOf(page, 'button').join('')
const open = (folder, head, options) =>
  parseHTML(head + BUTTONS, {path: join(folder, 'page.html'), ...options})

function check(head, expected, files = {}, options = {}) {
  const page = open(folderWith({...SHEETS, ...files}), head, options)
  assert.deepEqual([shown(page), page.warnings], [expected, []], head)
}

function checkLeftOut(page, cause) {
  assert.equal(shown(page), 'abc')
  assert.equal(page.warnings.length, 1)
  assert.match(page.warnings[0], cause)
}

test('sheets apply in document order', () => {
  check(link('a.css'), 'bc')
  check(link('a.css') + link('show-a.css'), 'abc')
  check(`<style>${show('a')}</style>${link('a.css')}`, 'bc')
  check(`${link('a.css')}<style>${show('a')}</style>`, 'abc')
  check((link('show-a.css') + link('a.css')).repeat(50), 'bc')
  check(link('show-a.css'), 'abc', {}, {sheets: [hide('a')]})
})

test("a link's attributes decide whether it counts", () => {
  check(link('a.css', 'media=print') + link('b.css', 'media="(min-width: 600px)"'), 'ac')
  check(link('a.css', 'disabled') + link('b.css', 'type="text/CSS; charset=utf-8"'), 'ac')
  check(`${link('a.css', 'type=text/less')}<link rel="preload STYLESHEET" href=" b.css ">`, 'ac')
  check(`<link rel=preload href=a.css><template>${link('b.css')}</template>${link('')}`, 'abc')
})

test('only the preferred set of titled sheets applies', () => {
  const alternate = '<link rel="alternate stylesheet" href=b.css title=B>'
  check(alternate + link('a.css', 'title=A'), 'bc')
  check(link('a.css', 'title=A') + link('b.css', 'title=B'), 'bc')
  check(`<meta http-equiv=default-style content=B>${link('a.css', 'title=A')}${alternate}`, 'ac')
  const styled = `${link('a.css', 'title=A')}<style title=B>${hide('b')}</style>`
  check(styled, 'bc', {}, {semantics: 'browser'})
})

test('an href is a URL', () => {
  const files = {'p files/é.css': hide('a')}
  for (const href of ['p%20files/%C3%A9.css?v=1#x', 'p files/é.css', 'x/../p files\\é.css']) {
    check(link(href), 'bc', files)
  }
  check(`<base href="p files/"><base href="x/">${link('é.css')}${link('../b.css')}`, 'c', files)
  check(link('data:text/css,.a%7Bdisplay:none%7D'), 'bc')
  check(link(`data:text/css;base64,${btoa(hide('b'))}`), 'ac')
})

test('imports come first, relative to their sheet, under their conditions', () => {
  const importing = (css, expected) => {
    check(link('css/main.css'), expected, {'css/main.css': css.replaceAll('~', '../')})
    check(`<style>${css.replaceAll('~', '')}</style>`, expected)
  }
  importing('@charset "utf-8"; /* c */ @import "~a.css"; @IMPORT url(~b.css)', 'c')
  importing(`@import url("~a.css"); ${show('a')}`, 'abc')
  importing('@unknown {} @import "~a.css"; @media all {} @import "~b.css";', 'bc')
  importing('@import "~a.css" layer();', 'abc')
  importing('p {} @import "~a.css";', 'abc')
  importing('@import "~a.css" print; @import "~b.css" screen and (min-width: 1px);', 'ac')
  importing('@import "~a.css" supports(display: x); @import "~b.css" supports(display:grid);', 'ac')
  importing('@import "~a.css" supports(not (display: x));', 'bc')
  importing('@import "~a.css" layer; :where(.a) { display: block }', 'abc')
  importing('@layer y, x; @import "~a.css" layer(x); @import "~show-a.css" layer(y);', 'bc')
})

test('imports that loop or multiply come to an end', () => {
  const loop = {
    'x.css': `@import "y.css"; ${hide('a')}`,
    'y.css': `@import "x.css?2"; ${hide('b')}`,
  }
  check(link('x.css'), 'c', loop)
  const chain = (length, times) => {
    const sheet = (_, index) => [`${index}.css`, `@import "${index + 1}.css";`.repeat(times)]
    const files = {...Object.fromEntries(Array.from({length}, sheet)), [`${length}.css`]: hide('a')}
    return open(folderWith(files), link('0.css'))
  }
  const doubling = chain(60, 2)
  assert.equal(shown(doubling), 'bc')
  assert.match(doubling.warnings[0], /used too many times/)
  checkLeftOut(chain(200, 1), /chain of imports is too long/)
})

test("a sheet's encoding is its mark's, its rule's, or else the page's", () => {
  const css = '.a::before { content: "é" }'
  const nameWith = (sheet, head = '') => {
    const path = join(folderWith({'s.css': sheet}), 'page.html')
    const page = parseHTML(Buffer.from(head + link('s.css') + BUTTONS), {
      path,
      semantics: 'browser',
    })
    return page.queryAllByRole('button', {name: 'éa'}).length
  }
  assert.equal(nameWith(css), 1)
  assert.equal(nameWith(`\ufeff${css}`, '<meta charset=koi8-r>'), 1)
  assert.equal(nameWith(Buffer.from(`\ufeff${css}`, 'utf16le')), 1)
  assert.equal(nameWith(Buffer.from(`@charset "iso-8859-1";${css}`, 'latin1')), 1)
  assert.equal(nameWith(Buffer.from(css, 'latin1'), '<meta charset=windows-1252>'), 1)
})

test('a link in a shadow root styles only that tree', () => {
  const host = `<div><template shadowrootmode=open>${link('a.css')}${BUTTONS}</template></div>`
  check(host, 'bcabc', {}, {semantics: 'browser'})
})

test('<?xml-stylesheet?> is a link', () => {
  const prolog = '<?xml-stylesheet href="a.css"?><?xml-stylesheet href="b.css" media="print"?>'
  const path = join(folderWith(SHEETS), 'page.xhtml')
  assert.equal(shown(parseHTML(xhtml('', BUTTONS, prolog), {path})), 'bc')
})

test('the disk is read only for a page that has a path', async () => {
  const folder = folderWith(SHEETS)
  const html = link(pathToFileURL(join(folder, 'a.css'))) + BUTTONS
  checkLeftOut(parseHTML(html, {siteRoot: folder}), /not known \(path\)/)
  assert.equal(shown(open(folder, link('a.css'), {linkedSheets: false})), 'abc')
  const path = pathToFileURL(join(folder, 'page.html'))
  const [withPath, without, bad] = await parseMany([{content: html, path}, html, {content: html}])
  assert.deepEqual([shown(withPath.value), shown(without.value)], ['bc', 'abc'])
  assert.match(bad.reason.message, /path must be a path or a file: URL, and is undefined/)
})

test("a URL from the root needs the site's root, which also bounds what is read", () => {
  const top = folderWith({
    'site/css/x.css': '@import "/../a.css";',
    'site/a.css': hide('a'),
    ...SHEETS,
  })
  const [siteRoot, folder] = [join(top, 'site'), join(top, 'site', 'docs')]
  assert.equal(shown(open(folder, link('/css/x.css'), {siteRoot})), 'bc')
  assert.equal(shown(open(folder, `<base href=/css/>${link('x.css')}`, {siteRoot})), 'bc')
  checkLeftOut(open(folder, link('/css/x.css')), /root is not known \(siteRoot\)/)
  checkLeftOut(open(folder, link('../../b.css'), {siteRoot}), /outside the site's root/)
  checkLeftOut(open(folder, link('/..%2Fb.css'), {siteRoot}), /outside the site's root/)
})

test('a sheet that cannot be read is named once, with the cause', () => {
  const folder = folderWith({'a.txt': hide('a'), 'dir.css/x': '', 'big.css': hide('a').repeat(99)})
  const causes = {
    'gone.css': /^line 2: the sheet gone.css was left out: there is no such file$/,
    'https://example.invalid/a.css': /remote/,
    '//example.invalid/a.css': /remote/,
    'file://example.invalid/a.css': /remote/,
    'http://[': /not valid/,
    'a.txt': /not a .css file/,
    'data:text/plain,.a{display:none}': /nor text\/css/,
    'dir.css': /not a regular file/,
    'big.css': /size limit \(maxBytes\)/,
  }
  for (const [href, cause] of Object.entries(causes)) {
    checkLeftOut(open(folder, `\n${link(href)}\n${link(href)}`, {maxBytes: 1000}), cause)
  }
})

if (process.platform !== 'win32') {
  test('a symbolic link counts as its target, and a pipe is not opened', () => {
    const folder = folderWith({...SHEETS, 'secret.txt': hide('a')})
    const targets = {'ok.css': 'a.css', 'secret.css': 'secret.txt', 'loop.css': 'loop.css'}
    for (const [name, target] of Object.entries(targets)) fs.symlinkSync(target, join(folder, name))
    execFileSync('mkfifo', [join(folder, 'pipe.css')])
    assert.equal(shown(open(folder, link('ok.css'))), 'bc')
    checkLeftOut(open(folder, link('secret.css')), /not a .css file/)
    checkLeftOut(open(folder, link('loop.css')), /cannot be opened/)
    checkLeftOut(open(folder, link('pipe.css')), /not a regular file/)
  })
}
