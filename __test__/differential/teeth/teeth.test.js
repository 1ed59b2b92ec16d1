// One fault in each area, of those that need no Rust build. `npm run teeth` plants them all.
const assert = require('node:assert/strict')
const {after, test} = require('node:test')
const faults = require('./faults')
const {FaultyCopy, needsCargo} = require('./faulty-copy')

const copy = new FaultyCopy()
after(() => copy.remove())

for (const area of ['mirror', 'cascade', 'name']) {
  const fault = faults.find((each) => each.area === area && !needsCargo(each))
  test(`the differential tests catch a fault in the ${area}: it ${fault.name}`, () => {
    assert.equal(copy.hunt(fault, 'happy-dom').isCaught, true)
  })
}
