const assert = require('node:assert/strict')
const {spawnSync} = require('node:child_process')
const {test} = require('node:test')
const {nodeFor} = require('../../harness')

test('malformed pages give the answers that upstream gives on jsdom 31', () => {
  const node = nodeFor('jsdom31')
  const args = [require.resolve('./compare-with-jsdom'), '0', '100']
  const {stdout, stderr} = spawnSync(node, args, {encoding: 'utf8'})
  assert.equal(stdout + stderr, 'compared 100 pages\n')
})
