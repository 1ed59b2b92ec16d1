// Puts members on a host's prototypes, with the property attributes that a browser gives them.
import {isMock} from '../../host/node/mocks'

export type HostWindow = Window & typeof globalThis

type Members<Target> = object & ThisType<Target>

function define(owner: object, members: object, keeps: (name: string) => boolean): void {
  for (const [name, descriptor] of Object.entries(Object.getOwnPropertyDescriptors(members))) {
    if (!keeps(name)) Reflect.defineProperty(owner, name, descriptor)
  }
}

/** Adds those of the members that the owner neither has nor inherits. */
export function addMissing<Target extends object>(owner: Target, members: Members<Target>): void {
  define(owner, members, (name) => name in owner)
}

/** For a feature that a host has only begun. A mock stays, since the test holds it. */
export function replaceMembers<Target extends object>(
  owner: Target,
  members: Members<Target>,
): void {
  define(owner, members, (name) => isMock(Object.getOwnPropertyDescriptor(owner, name)?.value))
}

/** The value of an enumerated attribute, if it is one of the keywords. */
export function keywordOf<Keyword extends string>(
  element: Element,
  attribute: string,
  keywords: readonly Keyword[],
): Keyword | undefined {
  const value = element.getAttribute(attribute)?.toLowerCase()
  return keywords.find((keyword) => keyword === value)
}

export function setOrRemoveAttribute(element: Element, name: string, value: unknown): void {
  if (value == null) element.removeAttribute(name)
  else element.setAttribute(name, String(value))
}
