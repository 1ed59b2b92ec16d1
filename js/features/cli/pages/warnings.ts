import type {StaticDocument} from '../../../api/html'
import {wordWarning} from '../../../api/html/warnings'
import type {StaticView} from '../../../documents/parsed/view'
import {viewOf} from '../../../documents/view-of'
import {printError} from '../shared/output'
import {flagFor} from './flag-names'

/** Returns a function that prints a page's warnings. A sheet that many pages share is named once. */
export function warningPrinter(): (document: StaticDocument, file: string) => void {
  const namedSheets = new Set<string>()
  return ({body}, file) => {
    for (const warning of (viewOf(body) as StaticView).warnings) {
      if (warning.kind === 'unreadSheet') {
        if (namedSheets.has(warning.url)) continue
        namedSheets.add(warning.url)
      }
      printError(`${file}: ${wordWarning(warning, flagFor)}`)
    }
  }
}
