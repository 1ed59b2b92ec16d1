// The setup file under `styles: false`.
import {saveCacheAtEnd} from '../features/accelerate/vitest/worker/save-at-end'
import {skipIdleTime} from '../features/accelerate/vitest/worker/skip-idle-time'

saveCacheAtEnd()
skipIdleTime()
