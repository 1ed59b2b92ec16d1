// What a test file with one small component pays: loading the package, and one query.
import {askTinyPage, TINY_PAGE, type TinyKind} from './tiny-page'
import {installGlobals, loadLibrary, openWindow, type Fixture, type Side} from './testbed'
import {timed} from './timing'

/** Milliseconds by scenario. Each kind needs a process of its own. */
export function measureStart({host}: Fixture, side: Side, kind: TinyKind): Record<string, number> {
  const window = openWindow(host, TINY_PAGE)
  installGlobals(window)
  const [loading, library] = timed(() => loadLibrary(side))
  const query = askTinyPage(kind, library, window.document.body)
  return {
    [`${kind} on ten elements`]: query,
    [`${kind} on ten elements, with loading`]: loading + query,
  }
}
