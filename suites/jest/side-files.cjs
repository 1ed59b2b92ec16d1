const {join, relative} = require('node:path')

/** Where a test file leaves evidence for the reporter, which runs in another process. */
module.exports = function sideFiles(testPath) {
  const name = encodeURIComponent(relative(join(__dirname, '..'), testPath))
  const stem = join(process.env.SUITE_SCRATCH_DIR, name)
  return {name, answeredBy: `${stem}.engine`, verifyLog: `${stem}.verify`}
}
