// The setup file under `styles: false`.
import {saveCacheAtEnd} from '../features/accelerate/vitest/worker/save-at-end'

saveCacheAtEnd()
