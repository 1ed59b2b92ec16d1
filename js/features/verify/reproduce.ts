// Finds a small page on which a difference still shows, by trying copies in a temporary iframe.
import {nodeModule} from '../../host/node/process'
import {documentOf} from './host-state'
import {cssOf, isElement, PageCopier, type PageItem} from './page-copy'

const {performance} = nodeModule('perf_hooks')

/** Upstream can take seconds for one query, so the search is bounded by time and not by tries. */
const BUDGET_MS = 5000

export interface Reproduction {
  html: string
  css: string
  /** Whether the difference showed on this very page. If not, it depends on what happened before. */
  confirmed: boolean
}

/** Delta debugging: removes ever shorter runs of items while `shows` still holds. */
function minimize(
  items: PageItem[],
  shows: (items: PageItem[]) => boolean,
  deadline: number,
): PageItem[] {
  let kept = items
  let size = kept.length
  for (let progressed = true; size > 1 || progressed;) {
    size = Math.ceil(size / 2) || 1
    progressed = false
    for (let start = 0; start < kept.length;) {
      if (performance.now() > deadline) return kept
      const fewer = kept.toSpliced(start, size)
      if (shows(fewer)) [kept, progressed] = [fewer, true]
      else start += size
    }
  }
  return kept
}

function htmlOf(copy: Document, anchor: Node): string {
  const {documentElement, head, body} = copy
  if (isElement(anchor) && anchor !== body) anchor.setAttribute('data-ferret-dom-target', '')
  head.textContent = ''
  if (documentElement.hasAttributes()) return documentElement.outerHTML
  return body.hasAttributes() ? body.outerHTML : body.innerHTML
}

/**
 * `differs` is given the copy of `anchor`, which is the container of the query or the styled
 * element. `suspects` are the elements that only one side found, if known.
 */
export function reproduce(
  anchor: Node,
  suspects: readonly Element[],
  differs: (anchorCopy: Node) => boolean,
): Reproduction {
  const deadline = performance.now() + BUDGET_MS
  const page = new PageCopier(anchor)
  const document = documentOf(anchor)
  const frame = document.documentElement.appendChild(document.createElement('iframe'))
  try {
    // happy-dom loads no blank page.
    if (!frame.contentDocument) frame.srcdoc = ''
    const copy = frame.contentDocument as Document
    const shows = (items: PageItem[]) => differs(page.copyInto(copy, items))
    const near = suspects.length > 0 ? page.itemsAround(suspects) : page.items
    const start = [...new Set([near, page.items])].find(shows)
    const kept = start ? minimize(start, shows, deadline) : near
    const html = htmlOf(copy, page.copyInto(copy, kept))
    return {html, css: cssOf(kept), confirmed: start !== undefined}
  } finally {
    frame.remove()
  }
}
