// One fault that needs no Rust build. `npm run mutation` plants them all.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const [fault] = require('./faults')
const {FaultyCopy} = require('./faulty-copy')

test(`the differential tests catch a ${fault.area} that ${fault.name}`, (t) => {
  const copy = new FaultyCopy()
  t.after(() => copy.remove())
  assert.equal(copy.hunt(fault, 'happy-dom').isCaught, true)
})
