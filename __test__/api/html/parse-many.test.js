const assert = require('node:assert/strict')
const {once} = require('node:events')
const {test} = require('node:test')
const {Worker} = require('node:worker_threads')
const {parseMany} = require('../../../dist/html')

const summary = ({value, reason}) => value?.body.textContent ?? reason.message

test('results keep the order of the inputs', async () => {
  const numbers = Array.from({length: 200}, (_, index) => String(index))
  const pages = numbers.map((number, index) => `${'<br>'.repeat((index % 7) * 500)}${number}`)
  assert.deepEqual((await parseMany(pages)).map(summary), numbers)
  assert.deepEqual(await parseMany([]), [])
})

test('a bad input loses no other result', async () => {
  const outcomes = await parseMany(['a', null, '<i>'.repeat(9), Buffer.from('b')], {maxDepth: 5})
  assert.deepEqual(outcomes.map(summary), [
    'a',
    'The HTML must be a string or bytes, and is null.',
    'Cannot parse the HTML: line 1: elements are nested deeper than the limit of 5 levels (maxDepth).',
    'b',
  ])
  await assert.rejects(parseMany('<p>one page'), /must be an array/)
})

test('the bytes may be reused as soon as the call returns', async () => {
  const bytes = Buffer.from('before')
  const parsing = parseMany([bytes, bytes])
  bytes.fill('x')
  assert.deepEqual((await parsing).map(summary), ['before', 'before'])
})

test('a worker can be stopped in the middle of a batch', async () => {
  const script = `
    const {parseMany} = require(${JSON.stringify(require.resolve('../../../dist/html'))})
    parseMany(Array(20).fill('<p>text'.repeat(20000)))
    require('node:worker_threads').parentPort.postMessage('started')
    setInterval(() => {}, 1000)`
  const worker = new Worker(script, {eval: true})
  await once(worker, 'message')
  assert.equal(await worker.terminate(), 1)
})
