// What `doctor` is told about `accelerate` in one runner.
import type {SpeedUps} from './options'

export interface SpeedUpStatus {
  on: boolean
  reason?: string
}

export interface RunnerStatus {
  version: string
  parts: Record<keyof SpeedUps, SpeedUpStatus>
}

export const onUnless = (reason: string | undefined): SpeedUpStatus =>
  reason ? {on: false, reason} : {on: true}
