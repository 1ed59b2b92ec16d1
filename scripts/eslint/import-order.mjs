// Holds the imports in js/ to one direction. The folders are listed from the top down, and a module
// may import only from its own folder or a later one, so there can be no cycle between folders.
import {existsSync} from 'node:fs'
import {dirname, join, relative, resolve, sep} from 'node:path'
import {fileURLToPath} from 'node:url'

const SOURCE = join(dirname(fileURLToPath(import.meta.url)), '..', '..', 'js')

const FOLDERS = `
  entries
  features/accelerate features/accelerate/jest features/accelerate/vitest/worker
  features/accelerate/vitest features/accelerate/idle features/accelerate/shared
  features/cli features/cli/compare features/cli/compare/hooks features/cli/doctor
  features/cli/pages features/cli/project features/cli/shared
  features/explain features/matchers features/polyfills features/setup features/stats features/verify
  api api/html api/queries api/roles api/snapshot api/waits api/errors api/messages api/upstream
  documents documents/live documents/parsed documents/view
  host host/cssom host/platform host/probes host/dom host/runner host/terminal host/addon host/node
  protocol
`
  .trim()
  .split(/\s+/)

const folderOf = (path) => relative(SOURCE, path).replaceAll(sep, '/')
const featureOf = (folder) => /^features\/[^/]+/.exec(folder)?.[0]

function findFault(from, to) {
  const unlisted = [from, to].find((folder) => !FOLDERS.includes(folder))
  if (unlisted !== undefined)
    return `Give js/${unlisted} its place in scripts/eslint/import-order.mjs.`
  if (featureOf(from) && featureOf(to) && featureOf(from) !== featureOf(to)) {
    return `Features do not import each other: js/${from} imports js/${to}. Let an entry join them.`
  }
  const pointsUp = FOLDERS.indexOf(to) < FOLDERS.indexOf(from)
  return pointsUp ? `Imports point down, and js/${to} is above js/${from}.` : undefined
}

export default {
  meta: {type: 'problem', schema: []},
  create(context) {
    const folder = dirname(context.filename)
    const check = (node) => {
      if (typeof node?.value !== 'string' || !node.value.startsWith('.')) return
      const path = resolve(folder, node.value)
      if (path.endsWith('package.json')) return
      const target =
        existsSync(join(path, 'index.ts')) && !existsSync(`${path}.ts`) ? path : dirname(path)
      const message = findFault(folderOf(folder), folderOf(target))
      if (message) context.report({node, message})
    }
    return {
      'ImportDeclaration, ImportExpression, ExportAllDeclaration, ExportNamedDeclaration': (node) =>
        check(node.source),
      TSImportType: (node) => check(node.source),
      'CallExpression[callee.name="require"]': (node) => check(node.arguments[0]),
    }
  },
}
