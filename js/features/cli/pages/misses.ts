// Says why a command found nothing.
import type {StaticDocument} from '../../../api/html'
import {viewOf} from '../../../documents/view-of'
import {causeOf} from '../shared/inputs'
import {printError} from '../shared/output'
import type {Search} from './command'

/** How many pages are explained. They stay in memory until something is found. */
const MAX_EXPLAINED = 8

interface Miss {
  name: string
  document: StaticDocument
  isEmptyFile: boolean
}

export const release = ({body}: StaticDocument): void => viewOf(body).page.clear()

/** The message of a `getAllBy` query that finds nothing, as a test would see it. */
export function failureOf(query: () => unknown): string | undefined {
  try {
    query()
  } catch (error) {
    return causeOf(error)
  }
  return undefined
}

/** For the commands that list all that is accessible. */
export function whyNoRoles(document: StaticDocument): string {
  const view = viewOf(document.body)
  const all = view.request('listRoles', {roots: [view.idOf(document.body)], hidden: true})
  const hidden = all.find(([, , role]) => role !== 'generic' && role !== '')
  const why = hidden && failureOf(() => document.getAllByRole(hidden[2]))
  return why ?? 'Nothing that the page shows has a role.'
}

function explain({document, isEmptyFile}: Miss, search: Search): string {
  if (isEmptyFile) return 'The file is empty.'
  const {body} = document
  if (!body.firstElementChild && !body.textContent?.trim()) return "The page's body is empty."
  return search.explain(document)
}

export class Misses {
  private kept: Miss[] = []
  private count = 0

  add(miss: Miss): void {
    if (this.count++ < MAX_EXPLAINED) this.kept.push(miss)
    else release(miss.document)
  }

  clear(): void {
    for (const {document} of this.kept.splice(0)) release(document)
  }

  /** Pages with the same explanation share it. */
  print(search: Search): void {
    const names = new Map<string, string[]>()
    for (const miss of this.kept) {
      let why: string
      try {
        why = explain(miss, search)
      } catch (error) {
        why = `Nothing was found, and no explanation could be made: ${causeOf(error)}`
      }
      names.set(why, [...(names.get(why) ?? []), miss.name])
    }
    for (const [why, files] of names) {
      const [headline, ...details] = why.split('\n')
      printError(`${files.join(', ')}: ${headline}`, details)
    }
    const rest = this.count - this.kept.length
    if (rest > 0) printError(`nothing was found in ${rest} more. Name a file to see why.`)
  }
}
