// ECMAScript's builtins, saved before a test can mock them. The build puts each export in place of
// the global of the same name (`scripts/build/bundle.ts`), so no use can be overlooked.
import {isMock} from './mocks'
import {nodeModule} from './process'

type Globals = typeof globalThis

/** A setup file may have replaced it already. A new context still has the original. */
function originalOf<T>(found: T, path: string): T {
  const isOriginal =
    typeof found === 'function' && !isMock(found) && /\[native code]/.test(`${found}`)
  return isOriginal ? found : (nodeModule('vm').runInNewContext(path) as T)
}

/* @__NO_SIDE_EFFECTS__ */
function global<Name extends keyof Globals>(name: Name): Globals[Name] {
  return originalOf(globalThis[name], name)
}

/* @__NO_SIDE_EFFECTS__ */
function member<Owner extends keyof Globals, Name extends keyof Globals[Owner] & string>(
  owner: Owner,
  name: Name,
): Globals[Owner][Name] {
  return originalOf(globalThis[owner]?.[name], `${owner}.${name}`)
}

const savedBoolean = global('Boolean')
const savedMap = global('Map')
const savedNumber = global('Number')
const savedProxy = global('Proxy')
const savedSet = global('Set')
const savedString = global('String')
const savedUint32Array = global('Uint32Array')
const savedWeakMap = global('WeakMap')
const savedWeakRef = global('WeakRef')
const savedWeakSet = global('WeakSet')
const arrayFrom = member('Array', 'from')
const arrayIsArray = member('Array', 'isArray')
const jsonParse = member('JSON', 'parse')
const jsonStringify = member('JSON', 'stringify')
const mathAbs = member('Math', 'abs')
const mathMax = member('Math', 'max')
const mathMin = member('Math', 'min')
const numberIsFinite = member('Number', 'isFinite')
const numberIsInteger = member('Number', 'isInteger')
const numberIsNaN = member('Number', 'isNaN')
const objectAssign = member('Object', 'assign')
const objectCreate = member('Object', 'create')
const objectDefineProperty = member('Object', 'defineProperty')
const objectEntries = member('Object', 'entries')
const objectFreeze = member('Object', 'freeze')
const objectFromEntries = member('Object', 'fromEntries')
const objectGetOwnPropertyDescriptor = member('Object', 'getOwnPropertyDescriptor')
const objectGetOwnPropertyDescriptors = member('Object', 'getOwnPropertyDescriptors')
const objectGetOwnPropertyNames = member('Object', 'getOwnPropertyNames')
const objectGetOwnPropertySymbols = member('Object', 'getOwnPropertySymbols')
const objectGetPrototypeOf = member('Object', 'getPrototypeOf')
const objectHasOwn = member('Object', 'hasOwn')
const objectKeys = member('Object', 'keys')
const objectValues = member('Object', 'values')
const reflectApply = member('Reflect', 'apply')
const reflectDefineProperty = member('Reflect', 'defineProperty')
const reflectDeleteProperty = member('Reflect', 'deleteProperty')
const reflectGet = member('Reflect', 'get')
const reflectGetOwnPropertyDescriptor = member('Reflect', 'getOwnPropertyDescriptor')
const reflectGetPrototypeOf = member('Reflect', 'getPrototypeOf')
const reflectHas = member('Reflect', 'has')
const reflectOwnKeys = member('Reflect', 'ownKeys')
const reflectSet = member('Reflect', 'set')
const stringFromCharCode = member('String', 'fromCharCode')

export {
  savedBoolean as Boolean,
  savedMap as Map,
  savedNumber as Number,
  savedProxy as Proxy,
  savedSet as Set,
  savedString as String,
  savedUint32Array as Uint32Array,
  savedWeakMap as WeakMap,
  savedWeakRef as WeakRef,
  savedWeakSet as WeakSet,
  arrayFrom as 'Array.from',
  arrayIsArray as 'Array.isArray',
  jsonParse as 'JSON.parse',
  jsonStringify as 'JSON.stringify',
  mathAbs as 'Math.abs',
  mathMax as 'Math.max',
  mathMin as 'Math.min',
  numberIsFinite as 'Number.isFinite',
  numberIsInteger as 'Number.isInteger',
  numberIsNaN as 'Number.isNaN',
  objectAssign as 'Object.assign',
  objectCreate as 'Object.create',
  objectDefineProperty as 'Object.defineProperty',
  objectEntries as 'Object.entries',
  objectFreeze as 'Object.freeze',
  objectFromEntries as 'Object.fromEntries',
  objectGetOwnPropertyDescriptor as 'Object.getOwnPropertyDescriptor',
  objectGetOwnPropertyDescriptors as 'Object.getOwnPropertyDescriptors',
  objectGetOwnPropertyNames as 'Object.getOwnPropertyNames',
  objectGetOwnPropertySymbols as 'Object.getOwnPropertySymbols',
  objectGetPrototypeOf as 'Object.getPrototypeOf',
  objectHasOwn as 'Object.hasOwn',
  objectKeys as 'Object.keys',
  objectValues as 'Object.values',
  reflectApply as 'Reflect.apply',
  reflectDefineProperty as 'Reflect.defineProperty',
  reflectDeleteProperty as 'Reflect.deleteProperty',
  reflectGet as 'Reflect.get',
  reflectGetOwnPropertyDescriptor as 'Reflect.getOwnPropertyDescriptor',
  reflectGetPrototypeOf as 'Reflect.getPrototypeOf',
  reflectHas as 'Reflect.has',
  reflectOwnKeys as 'Reflect.ownKeys',
  reflectSet as 'Reflect.set',
  stringFromCharCode as 'String.fromCharCode',
}
