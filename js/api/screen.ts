import {getDocument} from 'upstream-dom/dist/helpers'
import {logDOM} from 'upstream-dom/dist/pretty-dom'
import {ariaSnapshot} from './snapshot/print'
import {getQueriesForElement, queries} from './queries/within'

type DebugArgs = Parameters<typeof logDOM> extends [unknown?, ...infer Rest] ? Rest : never

function debug(target?: Element | Element[], ...rest: DebugArgs): void {
  for (const element of Array.isArray(target) ? target : [target]) logDOM(element, ...rest)
}

function logTestingPlaygroundURL(element: Element = getDocument().body): string | void {
  if (!element || !('innerHTML' in element)) {
    return console.log("The element you're providing isn't a valid DOM element.")
  }
  const markup = element.innerHTML
  if (!markup) return console.log("The provided element doesn't have any children.")
  const {compressToEncodedURIComponent} = require('lz-string') as typeof import('lz-string')
  const compressed = compressToEncodedURIComponent(markup.replace(/[ \t]*\n[ \t]*/g, '\n'))
  const url = `https://testing-playground.com/#markup=${compressed}`
  console.log(`Open this URL in your browser\n\n${url}`)
  return url
}

function logTree(root: Node = getDocument().body): void {
  console.log(ariaSnapshot(root) || 'The accessibility tree is empty.')
}

function needsDocument(): never {
  throw new TypeError(
    'For queries bound to document.body a global document has to be available... ' +
      'Learn more: https://testing-library.com/s/screen-global-error',
  )
}

const body = (globalThis.document as Document | undefined)?.body

export const screen = {
  debug,
  logTestingPlaygroundURL,
  logTree,
  ...(body
    ? getQueriesForElement(body)
    : Object.fromEntries(Object.keys(queries).map((name) => [name, needsDocument]))),
}
