// Ways in which tests replace getComputedStyle. Each takes the window's current function.
const {mock} = require('node:test')

const HIDDEN = {display: 'none', getPropertyValue: (name) => (name === 'display' ? 'none' : '')}

/** Like a spy of Jest or Vitest. The latter's takes over the properties of what it replaces. */
function spy(original, implementation) {
  const spied = (...args) => spied.getMockImplementation()(...args)
  for (const key of Object.getOwnPropertySymbols(original)) spied[key] = original[key]
  return Object.assign(spied, {getMockImplementation: () => implementation})
}

const hidingOld = (original) => (element) => (element?.id === 'old' ? HIDDEN : original(element))

const CALLING_THROUGH = {
  'an arrow that drops the pseudo-element': (saved) => (element) => saved(element),
  'a function that counts its calls': (saved) => {
    const calls = []
    return function (...args) {
      calls.push(args)
      return saved.apply(this, args)
    }
  },
  'a bound copy': (saved) => saved.bind(window),
  'a spy that passes calls on': (saved) => spy(saved, (element) => saved(element)),
}

/** Under each of these, `#old` is hidden. */
const HIDING = {
  'a function with a branch': hidingOld,
  'a spy with an implementation': (saved) => spy(saved, hidingOld(saved)),
  "a mock of Node's test runner": (saved) => mock.fn(saved, hidingOld(saved)),
  'a plain wrapper around a mock': (saved) => {
    const original = hidingOld(saved)
    return (element) => original(element)
  },
  'a wrapper that reads the element first': (saved) => {
    const original = hidingOld(saved)
    const ids = []
    return (element) => {
      ids.push(element.id)
      return original(element)
    }
  },
  'a bound mock': (saved) => hidingOld(saved).bind(window),
}

module.exports = {HIDING, CALLING_THROUGH}
