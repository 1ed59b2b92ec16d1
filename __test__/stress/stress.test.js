require('./scenarios')({
  workers: 3,
  windows: 20,
  windowEndings: ['reloaded'],
  cycles: 200,
  depth: 3000,
  siblings: 3000,
  labels: 2000,
  threads: ['worker'],
})
