// Keeps `npm run mutation` working. That command plants every fault, and needs a Rust build.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {detect} = require('./detect')
const faults = require('./faults')
const {FaultyCopy, assertCanPlant} = require('./faulty-copy')

test('the code that each fault replaces is still there', () => faults.forEach(assertCanPlant))

const [fault] = faults

test(`the differential tests catch a ${fault.area} that ${fault.name}`, (t) => {
  const copy = new FaultyCopy()
  t.after(() => copy.remove())
  assert.ok(detect(fault, copy.buildWith(fault)))
})
