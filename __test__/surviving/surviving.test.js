require('./scenarios')({
  workers: 6,
  windows: 100,
  windowEndings: ['reloaded'],
  cycles: 600,
  depth: 3000,
  siblings: 10_000,
  labels: 2000,
  threads: ['worker'],
})
