// What Jest's `runtime` option names. Jest calls it with `new` for each test file.
import {join} from 'node:path'
import {runtimeFactory} from '../features/accelerate/jest/runtime'
import type {RuntimeArguments} from '../features/accelerate/jest/types'

const createRuntime = runtimeFactory(join(__dirname, '..', '..'), module.parent?.filename)

function AcceleratedRuntime(...args: RuntimeArguments) {
  return createRuntime(args)
}

module.exports = Object.assign(AcceleratedRuntime, {isAccelerated: true})
