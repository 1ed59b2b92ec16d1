// `jestStatus` is no export of the package, so it is loaded from its source.
const source = '../../../../js/features/accelerate/jest/status.ts'

module.exports = require('tsx/cjs/api').require(source, __filename).jestStatus
