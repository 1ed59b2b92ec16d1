import {BOX_FAMILIES, HOST_COMPAT_PROPERTIES, POPUP_FAMILIES} from '../../protocol/generated'
import type {HostDeclaration} from '../../protocol/generated'

/** Which properties are read from rules. Each level adds to the one before. */
export const enum Detail {
  Visibility,
  Popups,
  Boxes,
}

const TRACKED: string[] = [...HOST_COMPAT_PROPERTIES, 'all']

const LAYOUT = new Map<string, {family: string; detail: Detail}>([
  ...POPUP_FAMILIES.map(([word, family]) => [word, {family, detail: Detail.Popups}] as const),
  ...BOX_FAMILIES.map(([word, family]) => [word, {family, detail: Detail.Boxes}] as const),
])

/** By a property's CSS name in lowercase, with or without a vendor's prefix. */
export const layoutFamilyOf = (property: string) =>
  LAYOUT.get(/^(?:-[a-z]+-)?([a-z]+)(?:-|$)/.exec(property)?.[1] ?? '')

/** The level at which each name that has been met is read. A sheet repeats few names. */
const details = Object.create(null) as Record<string, number | undefined>

function detailOf(written: string): number {
  const name = written.toLowerCase()
  return TRACKED.includes(name) ? Detail.Visibility : (layoutFamilyOf(name)?.detail ?? Infinity)
}

/** The engine asks the host about any value that it does not know. */
export const UNKNOWN = '?'

/** Whether the declarations are plain data, which can be assigned to without any call. */
export const isPlain = (style: CSSStyleDeclaration): boolean => Object.hasOwn(style, 'length')

function listedNames(style: CSSStyleDeclaration, detail: Detail): string[] {
  const names = []
  for (let index = 0, {length} = style; index < length; index++) {
    const name = style[index] as string
    if ((details[name] ??= detailOf(name)) <= detail) names.push(name)
  }
  return names
}

/** The tracked properties that the text of some rules names. `undefined` if it may set any of them. */
export function trackedIn(text: string): string[] | undefined {
  const lowercase = text.toLowerCase()
  if (/\ball\b|\\|@import/.test(lowercase)) return undefined
  return HOST_COMPAT_PROPERTIES.filter((name) => lowercase.includes(name))
}

/** `tracked` leaves out those of the tracked properties that the rule is known not to set. */
export function readDeclarations(
  style: CSSStyleDeclaration,
  detail: Detail,
  tracked = TRACKED,
): HostDeclaration[] {
  // A plain-data host applies only the names in its list, and keeps their case.
  const names =
    detail !== Detail.Visibility || isPlain(style) ? listedNames(style, detail) : tracked
  const declarations: HostDeclaration[] = []
  for (const name of names) {
    const value = style.getPropertyValue(name)
    if (!value && names === tracked) continue
    // COMPAT: for `inherit` happy-dom applies an earlier value in the rule, which it does not list.
    const known = value === 'inherit' && names === tracked ? UNKNOWN : String(value)
    declarations.push([name, known, Boolean(style.getPropertyPriority(name))])
  }
  return declarations
}
