// The pages of web-platform-tests that `wpt.ts` runs. They are not part of this repository.
import {existsSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'

export interface Page {
  /** The path in web-platform-tests. */
  file: string
  html: string
}

/** The revision for which wpt-failures.txt holds. */
export const REVISION = '5adfe4e8'

const FILES = [
  'embedded_control',
  'hidden_not_referenced',
  'host_language_label',
  'label',
  'labelledby',
  'labelledby_hidden_nodes',
  'name_from_content',
  'text_node',
  'tooltip',
].map((step) => `accname/name/comp_${step}.html`)

const ADVICE = `Give the path of a web-platform-tests checkout:

  git clone --filter=blob:none --sparse https://github.com/web-platform-tests/wpt ../wpt
  git -C ../wpt sparse-checkout set accname/name
  git -C ../wpt checkout ${REVISION}
  npm run wpt -- ../wpt`

function readCheckout(folder: string): Page[] {
  return FILES.filter((file) => existsSync(join(folder, file))).map((file) => ({
    file,
    html: readFileSync(join(folder, file), 'utf8'),
  }))
}

function readJson(path: string): Page[] {
  try {
    const pages: Page[] = JSON.parse(readFileSync(path, 'utf8'))
    return pages.filter(({html}) => typeof html === 'string')
  } catch (cause) {
    throw new Error(`${path} is not a JSON array of {file, html}. ${ADVICE}`, {cause})
  }
}

/** Reads a checkout, or a JSON array of pages. Throws unless it has every page. */
export function readPages(source: string): Page[] {
  if (!existsSync(source)) throw new Error(`There are no cases at ${source}. ${ADVICE}`)
  const pages = statSync(source).isDirectory() ? readCheckout(source) : readJson(source)
  return FILES.map((file) => {
    const page = pages.find((it) => it.file === file)
    if (!page) throw new Error(`${source} has no ${file}. ${ADVICE}`)
    return page
  })
}
