// What `doctor` is told about `accelerate` in one runner.
import type {Parts} from './options'

export interface PartStatus {
  on: boolean
  reason?: string
}

export interface RunnerStatus {
  version: string
  parts: Record<keyof Parts, PartStatus>
}

export const onUnless = (reason: string | undefined): PartStatus =>
  reason ? {on: false, reason} : {on: true}
