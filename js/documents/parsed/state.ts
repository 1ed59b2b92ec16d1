// A static node is a prototype full of getters, and one closure that holds what they read.
import {refuse} from './refusal'
import type {StaticView} from './view'
import type {Arguments} from '../../protocol/client'
import type {NodeId, NodeReadTable, NodeRecord} from '../../protocol/generated'

type Link = 'parent' | 'first' | 'next' | 'previous' | 'content' | 'shadowRoot' | 'host'

export interface State {
  view: StaticView
  id: number
  record: NodeRecord
  /** Made by `cloneNode(false)`: the node `id` without its children. */
  isEmptyCopy?: boolean
}

const STATE = Symbol('state')

type Holder = {[STATE]: () => State}

/** `undefined` for anything but a static node. */
export const stateOf = (value: unknown) => (value as Partial<Holder> | undefined)?.[STATE]?.()

export const staticState = (node: object) => (node as Holder)[STATE]()

export function follow<T extends Node = HTMLElement>(node: object, link: Link): T | null {
  const {view, record} = staticState(node)
  const id = record[link]
  return id ? (view.nodeOf(id) as T) : null
}

export function read<Kind extends keyof NodeReadTable>(
  node: object,
  kind: Kind,
  ...args: Arguments<NodeReadTable[Kind]['args']>
): NodeReadTable[Kind]['reply'] {
  const {view, id} = staticState(node)
  return view.page.readNode(id, kind, ...args)
}

/** For an id from the same page as `node`. */
export const elementAt = (node: object, id: NodeId | null): HTMLElement | null =>
  id ? staticState(node).view.elementOf(id) : null

export function elementsAt(node: object, ids: NodeId[]): HTMLElement[] {
  const {view} = staticState(node)
  return ids.map((id) => view.elementOf(id))
}

/** Joins sets of members without running their getters. */
export function combine(...sets: object[]): object {
  return Object.defineProperties(
    {},
    Object.assign({}, ...sets.map(Object.getOwnPropertyDescriptors)),
  )
}

/** Returns a function that makes nodes with these members. */
export function defineKind(name: string, members: object): (state: State) => Node {
  const constructor = Object.defineProperty(() => refuse(), 'name', {value: name})
  const prototype = new Proxy(combine(members, {constructor, [Symbol.toStringTag]: name}), {
    // To print a failure, Jest copies a value deeply, through every getter that it can list. It
    // would copy the whole page, and run out of stack. It leaves a closure as it is.
    ownKeys: () => [],
    set(target, key, value, node) {
      if (typeof key === 'string' && key in target) refuse()
      return Reflect.set(target, key, value, node)
    },
  })
  // `node:assert` compares and prints own properties alone.
  const outerHTML = Object.getOwnPropertyDescriptor(members, 'outerHTML')
  const shown = outerHTML ?? Object.getOwnPropertyDescriptor(members, 'textContent')
  const readOnly = {...shown, set: refuse}
  return (state) => {
    const node = Object.defineProperty(Object.create(prototype), STATE, {value: () => state})
    return Object.defineProperty(node, outerHTML ? 'outerHTML' : 'textContent', readOnly)
  }
}
