// Notices when a test has replaced a builtin that upstream's queries call, or that we or the host
// would call in answering. `builtins.ts` cannot save the methods of arrays and strings.
import {isMock} from './mocks'
import {nodeModule} from './process'

const WATCHED: Record<string, string> = {
  globalThis: `Array Boolean Error Function Map Number Object Promise Proxy RegExp Set String
    Symbol TypeError WeakMap WeakRef WeakSet isFinite isNaN parseInt`,
  Array: 'from isArray of',
  'Array.prototype': `at concat entries every fill filter find findIndex findLast flat flatMap
    forEach includes indexOf join keys map pop push reduce reverse shift slice some sort splice
    toString unshift values`,
  'Function.prototype': 'apply bind call toString',
  JSON: 'stringify',
  'Map.prototype': 'clear delete entries forEach get has keys set size values',
  Math: 'abs floor max min pow',
  Number: 'isFinite isNaN parseInt',
  'Number.prototype': 'toString',
  Object: `assign create defineProperties defineProperty entries fromEntries
    getOwnPropertyDescriptor getOwnPropertyDescriptors getOwnPropertyNames getOwnPropertySymbols
    getPrototypeOf hasOwn is keys setPrototypeOf values`,
  'Object.prototype': 'hasOwnProperty toString',
  Promise: 'resolve',
  'Promise.prototype': 'then',
  Reflect: `apply defineProperty deleteProperty get getOwnPropertyDescriptor getPrototypeOf has
    ownKeys set`,
  'RegExp.prototype': 'exec flags global ignoreCase source test toString',
  'Set.prototype': 'add clear delete entries forEach has keys size values',
  String: 'fromCharCode',
  'String.prototype': `at charCodeAt concat endsWith includes indexOf match matchAll normalize
    padStart repeat replace replaceAll search slice split startsWith toLowerCase toString
    toUpperCase trim trimEnd valueOf`,
  'WeakMap.prototype': 'delete get has set',
  'WeakRef.prototype': 'deref',
  'WeakSet.prototype': 'add delete has',
}
const GETTERS = /^(size|flags|global|ignoreCase|source)$/

/** What Node reads modules with. A spy on these does not make a query fall back. */
const FILE_READERS = ['readFileSync', 'realpathSync']

interface Builtin {
  owner: Record<string, unknown>
  name: string
  path: string
  isGetter: boolean
  /** `undefined` until it has been seen without a mock on it. */
  original: unknown
}

const current = ({owner, name, isGetter}: Builtin): unknown =>
  isGetter ? Object.getOwnPropertyDescriptor(owner, name)?.get : owner[name]

function builtin(owner: object, name: string, path: string): Builtin {
  const isGetter = GETTERS.test(name)
  const made: Builtin = {
    owner: owner as Builtin['owner'],
    name,
    path,
    isGetter,
    original: undefined,
  }
  if (!isMock(current(made))) made.original = current(made)
  return made
}

const builtins = Object.entries(WATCHED).flatMap(([path, names]) => {
  const owner = path.split('.').reduce<object>((it, key) => Reflect.get(it, key) ?? {}, globalThis)
  return names.split(/\s+/).map((name) => builtin(owner, name, `${path}.${name}`))
})
const readers = FILE_READERS.map((name) => builtin(nodeModule('fs'), name, `fs.${name}`))

const swappable = [...builtins.filter((each) => !each.isGetter), ...readers]

const {includes} = String.prototype
const {toString} = Function.prototype
const has = (text: string, part: string) => Reflect.apply(includes, text, [part]) as boolean

const hasPolyfills = () =>
  '__core-js_shared__' in globalThis && !isMock(Function.prototype.toString)

/** The polyfills of core-js behave like native code, and print as it through its `toString`. */
function looksNative(value: unknown): boolean {
  if (typeof value !== 'function' || isMock(value)) return false
  const print = Function.prototype.toString
  const source = Reflect.apply(hasPolyfills() ? print : toString, value, []) as string
  // Bound functions and proxies also print as native code, but with no name.
  return has(source, '[native code]') && !has(source, 'function ()')
}

/** The path of a builtin that is replaced now. This calls none of them. */
export function replacedBuiltin(): string | undefined {
  for (let index = 0; index < builtins.length; index++) {
    const each = builtins[index] as Builtin
    const found = each.isGetter ? current(each) : each.owner[each.name]
    if (found === each.original) continue
    // Zone.js and others wrap promises permanently, and forward every call.
    if (has(each.path, 'Promise') ? isMock(found) : !looksNative(found)) return each.path
    each.original = found
  }
  return undefined
}

/** For loading a module late, which would otherwise call the test's mocks or keep hold of them. */
export function withOriginalBuiltins<T>(run: () => T): T {
  const replacements: unknown[] = []
  for (let index = 0; index < swappable.length; index++) {
    const {owner, name, original} = swappable[index] as Builtin
    replacements[index] = owner[name]
    if (original && original !== owner[name]) Reflect.set(owner, name, original)
  }
  try {
    return run()
  } finally {
    for (let index = 0; index < swappable.length; index++) {
      const {owner, name} = swappable[index] as Builtin
      if (owner[name] !== replacements[index]) Reflect.set(owner, name, replacements[index])
    }
  }
}
