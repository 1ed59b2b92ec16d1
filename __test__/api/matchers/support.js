const matchers = require('../../../dist/matchers')

/** The part of a runner's context that matchers use, with no colours. */
const contextFor = (isNot) => ({
  isNot,
  equals: (actual, expected) => actual === expected,
  utils: {
    matcherHint: (name, received) => `expect(${received})${name}()`,
    stringify: String,
    EXPECTED_COLOR: String,
    RECEIVED_COLOR: String,
  },
})

const passes = (name, ...args) => matchers[name].apply(contextFor(false), args).pass

/** The message of the assertion that fails, be it the plain one or the one with `.not`. */
const messageOf = (name, ...args) =>
  matchers[name].apply(contextFor(passes(name, ...args)), args).message()

module.exports = {contextFor, matchers, messageOf, passes}
