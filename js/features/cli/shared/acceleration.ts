// What `doctor` and `compare` need to know about `accelerate`. The entries supply it.
import type {Runner} from './results'

/** Names the options of `accelerate` that are on in one of a runner's resolved projects. */
export type SpeedUpsIn = (project: never) => string[]

interface RunnerStatus {
  version: string
  parts: Record<string, {on: boolean; reason?: string}>
}

export interface Acceleration {
  /** Which speed-ups the runner in a folder supports. `undefined` if it is not installed. */
  status: Record<Runner, (dir: string) => RunnerStatus | undefined>
  /** Why idle time cannot be skipped on this runtime, if it cannot. */
  whyIdleIsOff(): string | undefined
  speedUpsInJest: SpeedUpsIn
}
