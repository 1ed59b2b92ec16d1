const {toolEnv} = require('../install/support/tools')

require('./scenarios')(
  {
    workers: 200,
    windows: 1000,
    windowEndings: ['closed', 'dropped', 'reloaded', 'happy-dom'],
    cycles: 10_000,
    depth: 100_000,
    siblings: 100_000,
    labels: 10_000,
    threads: ['main', 'worker'],
  },
  {'Node 20': toolEnv({node: 20}), 'Node 24': toolEnv({node: 24})},
)
