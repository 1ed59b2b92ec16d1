// A static node is a prototype full of getters, and one closure that holds what they read.
import type {Link, NodeRecord, Reading} from './native'
import {refuse} from './refusal'
import type {StaticView} from './view'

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

export const own = (node: object) => (node as Holder)[STATE]()

export function follow<T extends Node = HTMLElement>(node: object, link: Link): T | null {
  const {view, record} = own(node)
  const id = record[link]
  return id ? (view.nodeOf(id) as T) : null
}

export function read<T>(node: object, reading: Reading): T {
  const {view, id} = own(node)
  return view.read(id, reading)
}

export function readElements(node: object, reading: Reading): HTMLElement[] {
  const {view} = own(node)
  const ids = [read<number[] | number | null>(node, reading) ?? []].flat()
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
