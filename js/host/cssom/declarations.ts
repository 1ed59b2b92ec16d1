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

type PlainStyle = CSSStyleDeclaration & Record<string, string | undefined>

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

export function readDeclarations(style: CSSStyleDeclaration, detail: Detail): HostDeclaration[] {
  // A plain-data host applies only the names in its list, and keeps their case.
  const names =
    detail !== Detail.Visibility || isPlain(style) ? listedNames(style, detail) : TRACKED
  const declarations: HostDeclaration[] = []
  for (const name of names) {
    const value = style.getPropertyValue(name)
    if (!value && names === TRACKED) continue
    // COMPAT: for `inherit` happy-dom applies an earlier value in the rule, which it does not list.
    const known = value === 'inherit' && names === TRACKED ? UNKNOWN : String(value)
    declarations.push([name, known, Boolean(style.getPropertyPriority(name))])
  }
  return declarations
}

/**
 * What some rules of plain data said when they were read. An assignment can change a declaration
 * but cannot add one, so a rule that sets nothing that is read needs no entry.
 */
export class PlainValues {
  /** Triples of an object, a key and its value, in one list that a tight loop can check. */
  private readonly entries: unknown[] = []

  add(object: object, key: string | number): void {
    this.entries.push(object, key, (object as PlainStyle)[key])
  }

  addAll(other: PlainValues): void {
    for (const entry of other.entries) this.entries.push(entry)
  }

  areUnchanged(): boolean {
    const {entries} = this
    for (let index = 0; index < entries.length; index += 3) {
      const value = (entries[index] as PlainStyle)[entries[index + 1] as string]
      if (value !== entries[index + 2]) return false
    }
    return true
  }
}
