// Mutation testing: shows that CI's differential tests catch each fault in faults.js.
const {parseArgs} = require('node:util')
const {detect} = require('./detect')
const faults = require('./faults')
const {FaultyCopy} = require('./faulty-copy')

const HELP = `Usage: npm run mutation -- [--seed-offset N] [filter...]

Plants one fault at a time in a copy of the project, and runs CI's differential tests on it.

  filter           keep the faults whose area or name contains this
  --seed-offset N  add N to CI's seeds, to show that a catch is not luck`

const titleOf = ({area, name}) => `${area}: ${name}`

function main() {
  const {values, positionals: filters} = parseArgs({
    allowPositionals: true,
    options: {'seed-offset': {type: 'string', default: '0'}, help: {type: 'boolean'}},
  })
  if (values.help) return console.log(HELP)
  const offset = values['seed-offset']
  if (!/^\d+$/.test(offset)) throw new Error(`--seed-offset takes a whole number, not "${offset}".`)
  const chosen = faults.filter(
    (fault) => filters.length === 0 || filters.some((filter) => titleOf(fault).includes(filter)),
  )
  if (chosen.length === 0) throw new Error(`No fault matches ${filters.join(' or ')}.`)

  const copy = new FaultyCopy()
  try {
    const caught = chosen.filter((fault) => {
      const how = detect(fault, copy.buildWith(fault), {seedOffset: Number(offset)})
      console.log(`${titleOf(fault).padEnd(52)}${how ? `caught ${how}` : 'MISSED'}`)
      return how
    })
    console.log(`\n${caught.length}/${chosen.length} faults caught`)
    if (caught.length < chosen.length) process.exitCode = 1
  } finally {
    copy.remove()
  }
}

try {
  main()
} catch (error) {
  console.error(error.message)
  process.exitCode = 2
}
