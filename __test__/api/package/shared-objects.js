// Finds out what a piece of code changes on the objects that all code in a test shares.
const NODE_MODULES = ['util', 'module', 'timers', 'fs', 'vm']
const DESCRIPTOR_FIELDS = ['value', 'get', 'set', 'writable', 'enumerable', 'configurable']

/** Some of Node's getters replace themselves on the first read. That must not count as a patch. */
function readAll(object) {
  return Object.getOwnPropertyNames(object).flatMap((name) => {
    try {
      return [[name, object[name]]]
    } catch {
      return []
    }
  })
}

/** The globals, their classes and prototypes, `process` and some of Node's modules, with names. */
function sharedObjects(window) {
  const names = new Map([
    [globalThis, 'globalThis'],
    [window, 'window'],
    [process, 'process'],
    [process.env, 'process.env'],
    ...NODE_MODULES.map((name) => [require(`node:${name}`), `node:${name}`]),
  ])
  for (const [name, value] of [...readAll(window), ...readAll(globalThis)]) {
    if (Object(value) !== value || names.has(value) || name.startsWith('_')) continue
    names.set(value, name)
    if (value.prototype) names.set(value.prototype, `${name}.prototype`)
  }
  readAll(require('node:util'))
  return names
}

function changedKeys(before, after) {
  const keys = new Set([...Reflect.ownKeys(before), ...Reflect.ownKeys(after)])
  return [...keys].filter((key) =>
    DESCRIPTOR_FIELDS.some((field) => !Object.is(before[key]?.[field], after[key]?.[field])),
  )
}

const listenerCounts = () =>
  new Map(process.eventNames().map((event) => [event, process.listenerCount(event)]))

/** The own properties of `objects` that `run` adds, changes or deletes, and listeners on `process`. */
function changesMadeBy(run, objects) {
  const before = [...objects.keys()].map(Object.getOwnPropertyDescriptors)
  const listenersBefore = listenerCounts()
  run()
  const properties = [...objects].flatMap(([object, name], index) =>
    changedKeys(before[index], Object.getOwnPropertyDescriptors(object)).map(
      (key) => `${name}.${String(key)}`,
    ),
  )
  const listeners = [...listenerCounts()]
    .filter(([event, count]) => count !== listenersBefore.get(event))
    .map(([event]) => `process.on('${String(event)}')`)
  return [...properties, ...listeners]
}

module.exports = {changesMadeBy, sharedObjects}
