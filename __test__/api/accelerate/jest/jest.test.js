const {reactAppWith} = require('../../../install/support/runners')

require('./same-results')(() => reactAppWith({vitest: undefined}), 30)
