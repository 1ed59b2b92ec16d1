const fs = require('node:fs')
const {tmpdir} = require('node:os')
const {dirname, join} = require('node:path')
const {after} = require('node:test')

const top = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), 'ferret-pages-')))
after(() => fs.rmSync(top, {recursive: true}))

/** Writes files to a new folder, and returns its path. */
function folderWith(files) {
  const folder = fs.mkdtempSync(join(top, 'site #'))
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(join(folder, name)), {recursive: true})
    fs.writeFileSync(join(folder, name), content)
  }
  return folder
}

const textsOf = (page, role) => page.queryAllByRole(role).map((it) => it.textContent)

/** A MIME part, with the line ends of a mail. */
const part = (headers, body) => [...headers, '', body].join('\r\n')

const multipart = (type, boundary, parts, headers = []) =>
  part(
    [...headers, `Content-Type: multipart/${type};`, `\tboundary="${boundary}"`],
    `${parts.map((it) => `--${boundary}\r\n${it}\r\n`).join('')}--${boundary}--\r\n`,
  )

const xhtml = (head, body, prolog = '') =>
  `${prolog}<html xmlns="http://www.w3.org/1999/xhtml"><head>${head}</head><body>${body}</body></html>`

module.exports = {folderWith, multipart, part, textsOf, xhtml}
