// Finds a call that returns a given element. Each one is run before it is suggested.
import {getConfig} from 'upstream-dom/dist/config'
import {callsFor, emptyTextCalls, print, run, wholeTextCall, type Call} from './calls'
import {selfAndAncestors, rolesOf} from './page'

const SCOPES_TRIED = 6

/** Serves one explanation, whose elements are alike and so try many of the same calls. */
export class Suggester {
  private readonly results = new Map<Node, Map<string, Element[]>>()

  constructor(
    private readonly variant: string,
    private readonly container: Node,
  ) {}

  /** An expression for the element, in the variant of the query that failed. */
  callFor(element: Element, preferred: Call[] = []): string | undefined {
    const {variant, container} = this
    const awaited = (code: string) => (variant.startsWith('find') ? `await ${code}` : code)
    const calls = [...preferred, ...callsFor(element, container)]
    const includesIt = (call: Call) => this.run(call, container).includes(element)
    const isAll = variant.endsWith('All')

    const direct = calls.find(isAll ? includesIt : this.findsOnly(element, container))
    if (direct) return awaited(print(variant, direct))
    const [outer, inner] = (!isAll && this.scoped(element, calls)) || []
    if (outer && inner) {
      const scope = variant === 'find' ? `await ${print('find', outer)}` : print('get', outer)
      return awaited(`within(${scope}).${print(variant, inner)}`)
    }

    const shared =
      calls.find(includesIt) ??
      emptyTextCalls(element).find(this.findsOnly(element, container)) ??
      [wholeTextCall(element)].find(includesIt)
    if (!shared) return undefined
    const found = this.run(shared, container)
    if (isAll || found.length === 1) return awaited(print(variant, shared))
    const all = print(`${variant}All`, shared)
    return `${variant === 'find' ? `(await ${all})` : all}[${found.indexOf(element)}]`
  }

  private run(call: Call, container: Node): Element[] {
    const results = this.results.get(container) ?? new Map<string, Element[]>()
    const code = print('queryAll', call)
    const found = results.get(code) ?? run(call, container)
    this.results.set(container, results.set(code, found))
    return found
  }

  private findsOnly(element: Element, container: Node): (call: Call) => boolean {
    return (call) => {
      const found = this.run(call, container)
      return found.length === 1 && found[0] === element
    }
  }

  /** An ancestor that a call finds, and within which another finds only the element. */
  private scoped(element: Element, calls: Call[]): [Call, Call] | undefined {
    const {container} = this
    const ancestors = selfAndAncestors(element).slice(1)
    const end = ancestors.indexOf(container as Element)
    const below = end < 0 ? ancestors : ancestors.slice(0, end)
    const roles = rolesOf(below)
    const {testIdAttribute} = getConfig()
    const scopes = below.filter((up, at) => roles[at] || up.hasAttribute(testIdAttribute))
    for (const scope of scopes.slice(0, SCOPES_TRIED)) {
      const inner = calls.find(this.findsOnly(element, scope))
      if (!inner) break
      const outer = callsFor(scope, container).find(this.findsOnly(scope, container))
      if (outer) return [outer, inner]
    }
    return undefined
  }
}
