// Frees the contexts of finished test files. Left alone, V8 lets the heap grow fourfold between full
// collections and holds a dead context through two of them, so a worker grows with every file.
import v8 from 'node:v8'
import vm from 'node:vm'
import {areV8FlagsKnown, setFlagsFromString} from '../shared/v8-flags'

// A test gets the real modules, and may spy on them.
const {getHeapStatistics} = v8
const {runInNewContext} = vm

/** Collecting after less heap growth than this would cost noticeable time. */
const MIN_GROWTH = 100 * 2 ** 20

const usedBytes = () => getHeapStatistics().used_heap_size

let liveBytes: number | undefined
let collect: (() => void) | undefined = globalThis.gc

function findCollector(): () => void {
  setFlagsFromString('--expose-gc')
  try {
    return runInNewContext('gc') as () => void
  } finally {
    setFlagsFromString('--no-expose-gc')
  }
}

/** Call between test files. Collects once the heap has doubled. */
export function collectFinishedFiles(): void {
  if (!areV8FlagsKnown) return
  const used = usedBytes()
  liveBytes = Math.min(liveBytes ?? used, used)
  if (used < liveBytes + Math.max(liveBytes, MIN_GROWTH)) return
  collect ??= findCollector()
  setFlagsFromString('--retain-maps-for-n-gc=0')
  collect()
  setFlagsFromString('--retain-maps-for-n-gc=2')
  liveBytes = usedBytes()
}
