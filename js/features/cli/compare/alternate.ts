// The order of the runs. Sides alternate, so that a change in the machine's load affects them all.
import type {Run} from '../shared/results'

/** One side's runs. */
export interface Series<R = Run> {
  /** Every run. A warm-up's outcomes count, and its time does not. */
  all: R[]
  timed: R[]
}

export interface Plan {
  rounds: number
  /** Each side first fills its own caches: a runner keys them by its configuration. */
  warmUp: boolean
}

export async function runAlternately<Side, R>(
  sides: readonly Side[],
  {rounds, warmUp}: Plan,
  run: (side: Side, label: string) => Promise<R>,
): Promise<Map<Side, Series<R>>> {
  const results = new Map<Side, Series<R>>(sides.map((side) => [side, {all: [], timed: []}]))
  for (let round = warmUp ? 0 : 1; round <= rounds; round++) {
    for (const [side, {all, timed}] of results) {
      const result = await run(side, round === 0 ? 'warm-up' : `run ${round} of ${rounds}`)
      all.push(result)
      if (round > 0) timed.push(result)
    }
  }
  return results
}
