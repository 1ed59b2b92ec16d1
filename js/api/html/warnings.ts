import type {ParseWarning, SheetProblem} from '../../protocol/generated'
import {printable} from '../messages/print'

/** Gives the name by which the user knows an option. */
type Spell = (option: 'path' | 'siteRoot' | 'maxBytes') => string

const sheetProblems = (spell: Spell): Record<SheetProblem, string> => ({
  invalidUrl: 'its URL is not valid',
  remote: 'it is remote, and nothing is fetched',
  notInMessage: 'it is not in the file, and nothing is fetched',
  noPath: `the page's place on the disk is not known (${spell('path')})`,
  noSiteRoot: `the site's root is not known (${spell('siteRoot')})`,
  outsideSite: `it is outside the site's root and the page's folder (${spell('siteRoot')})`,
  missing: 'there is no such file',
  unreadable: 'the file cannot be opened',
  notAFile: 'it is not a regular file',
  notCss: 'it is not a .css file, nor text/css data',
  tooLarge: `the page's sheets would pass the size limit (${spell('maxBytes')})`,
  usedTooOften: 'it is used too many times, and only the first ones count',
  importedTooDeep: 'the chain of imports is too long',
})

function word(warning: ParseWarning, spell: Spell): string {
  switch (warning.kind) {
    case 'unreadSheet':
      return `the sheet ${warning.href} was left out: ${sheetProblems(spell)[warning.problem]}`
    case 'notXhtml':
      return `read as HTML, since it is not well-formed XHTML: ${warning.cause}`
    case 'undeclaredEntity':
      return `&${warning.name}; needs an XHTML 1 doctype, and a browser would stop here`
    case 'unreadPart':
      return 'this part of the message was left out: only the main body is read'
    case 'unknownCharset':
      return `the charset "${warning.label}" is not known, so the encoding was detected`
  }
}

export const wordWarning = (warning: ParseWarning, spell: Spell = (option) => option): string =>
  printable(`line ${warning.line}: ${word(warning, spell)}`)
