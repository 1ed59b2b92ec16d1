// Shows that the differential tests catch each fault in faults.js. Arguments keep only the faults
// whose area or name contains one of them.
const faults = require('./faults')
const {FaultyCopy} = require('./faulty-copy')

const filters = process.argv.slice(2)
const title = ({area, name}) => `${area}: ${name}`
const chosen = faults.filter(
  (fault) => filters.length === 0 || filters.some((filter) => title(fault).includes(filter)),
)
if (chosen.length === 0) {
  console.error(`No fault matches ${filters.join(' or ')}.`)
  process.exit(2)
}

const copy = new FaultyCopy()
try {
  for (const fault of chosen) {
    // Of the hosts, this one is the quickest, and its cascade knows specificity.
    const {isCaught, queries} = copy.hunt(fault, 'happy-dom')
    console.log(
      `${isCaught ? 'caught' : 'MISSED'} after ${String(queries).padStart(5)} queries  ${title(fault)}`,
    )
    if (!isCaught) process.exitCode = 1
  }
} finally {
  copy.remove()
}
