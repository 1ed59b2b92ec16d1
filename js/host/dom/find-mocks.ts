// Looks for members that a test or a library has replaced on one node, or on its prototypes.
import {reportReplaced} from './try-engine'
import {hostPrototypeOf, memberOf, type HostPrototype} from './host-prototype'
import {ASKED_OF_HOST, ALL_MEMBERS, TEXT, type Watchlist} from './members'
import {isMock} from '../node/mocks'
import {read} from './originals'
import {nodeModule} from '../node/process'

const {isProxy} = nodeModule('util').types

export const CDATA = 'the text of a CDATA section'

/** A getter that does nothing but return a variable, as Vitest's for `defaultView`. */
const ALIAS_GETTER = /^\(\) => [\w$]+$/

function isHarmless(node: Node, name: string, proto: HostPrototype): boolean {
  const descriptor = Object.getOwnPropertyDescriptor(node, name)
  const found = memberOf(descriptor)
  // First, since React gives every input such a member.
  if (ASKED_OF_HOST.has[name] && !isMock(found)) return true
  const isCustom = read(node, 'nodeType', proto) === 1 && isCustomElement(node, proto)
  if (!proto.affectsAnswers(name, isCustom)) return true
  if (isMock(found)) return false
  if (name === 'defaultView') return !descriptor?.get || ALIAS_GETTER.test(`${found}`)
  // happy-dom's forms and selects are proxies, which keep a bound copy of each member that is used.
  const copy = `bound ${descriptor?.get ? 'get ' : ''}${name}`
  return typeof found === 'function' && found.name === copy && isProxy(node)
}

const isCustomElement = (element: Node, proto: HostPrototype): boolean =>
  read(element as Element, 'localName', proto).includes('-')

/** The first of these members that is replaced for this node. Quick for a short list. */
export function replacedAmong(
  node: Node,
  list: Watchlist,
  proto: HostPrototype,
): string | undefined {
  const {names} = list
  for (let index = 0; index < names.length; index++) {
    const name = names[index] as string
    if (Object.hasOwn(node, name) && !isHarmless(node, name, proto))
      return describeOwnMember(proto, name)
  }
  return proto.replacedAmong(list)
}

/**
 * As `replacedAmong`, for happy-dom's forms and selects. These proxies search their controls for
 * any name that their interface lacks, so such names are skipped.
 */
export function replacedOnProxy(
  node: Node,
  list: Watchlist,
  proto: HostPrototype,
): string | undefined {
  for (const name of list.names) {
    const isOwn = name in proto.prototype && Object.hasOwn(node, name)
    if (isOwn && !isHarmless(node, name, proto)) return describeOwnMember(proto, name)
  }
  return proto.replacedAmong(list)
}

/** As `replacedAmong`, and quicker for a long list. */
export function replacedOn(node: Node, list: Watchlist, proto: HostPrototype): string | undefined {
  const own = Object.getOwnPropertyNames(node)
  for (let index = 0; index < own.length; index++) {
    const name = own[index] as string
    if (list.has[name] && !isHarmless(node, name, proto)) return describeOwnMember(proto, name)
  }
  return proto.replacedAmong(list)
}

export const isProxied = (node: Node, {name}: HostPrototype): boolean =>
  (name === 'HTMLFormElement' || name === 'HTMLSelectElement') && isProxy(node)

const describeOwnMember = (proto: HostPrototype, name: string) =>
  `${name} of one ${proto.name || 'object'}`

/** Aborts `tryEngine` if a member that affects answers is replaced for this node. */
export function checkForMocks(node: Node, lists = ALL_MEMBERS): void {
  const proto = hostPrototypeOf(node)
  const type = read(node, 'nodeType', proto)
  if (type === 4) return reportReplaced(CDATA)
  let replaced
  if (type === 1)
    replaced = (isProxied(node, proto) ? replacedOnProxy : replacedOn)(node, lists.element, proto)
  else if (type === 9 || type === 11) replaced = replacedOn(node, lists.root, proto)
  else replaced = replacedAmong(node, TEXT, proto)
  if (replaced) reportReplaced(replaced)
}
