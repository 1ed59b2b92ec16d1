// The `ferret-dom` command.
import {speedUpsInJest} from '../features/accelerate/configured-speed-ups'
import {whyIdleIsOff} from '../features/accelerate/idle/status'
import {jestStatus} from '../features/accelerate/jest/status'
import {vitestStatus} from '../features/accelerate/vitest/status'
import {runCommandLine} from '../features/cli'

runCommandLine(process.argv.slice(2), {
  status: {jest: jestStatus, vitest: vitestStatus},
  whyIdleIsOff,
  speedUpsInJest,
})
