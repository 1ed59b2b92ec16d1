export interface Quartiles {
  median: number
  /** The first and third quartiles. */
  low: number
  high: number
  samples: number
}

/** One scenario's milliseconds for each side. ivya has no entry if it answers wrongly. */
export interface Comparison {
  scenario: string
  sides: Record<string, Quartiles>
  /** Where the sides ran in pairs of processes, upstream's time over ours in each. */
  ratios?: number[]
}

export function quartiles(values: number[]): Quartiles {
  const sorted = values.toSorted((left, right) => left - right)
  const at = (share: number) => {
    const position = (sorted.length - 1) * share
    return ((sorted[Math.floor(position)] ?? NaN) + (sorted[Math.ceil(position)] ?? NaN)) / 2
  }
  return {median: at(0.5), low: at(0.25), high: at(0.75), samples: values.length}
}

export function timed<T>(work: () => T): [milliseconds: number, result: T] {
  const start = performance.now()
  const result = work()
  return [performance.now() - start, result]
}

export const nextTask = (): Promise<void> => new Promise((resolve) => setImmediate(resolve))

const MAX_SAMPLES = 60

/**
 * Alternates between the sides, so that a change in the machine's load affects all of them. A side
 * stops when it has used its seconds. Its first samples are a warm-up, and count only if it is too
 * slow to take more.
 */
export async function compare(
  scenario: string,
  samplers: Record<string, (round: number) => number | Promise<number>>,
  seconds: number,
): Promise<Comparison> {
  const sides = Object.entries(samplers).map(([name, sample]) => {
    return {name, sample, times: [] as number[], spent: 0}
  })
  for (let round = 0; round < MAX_SAMPLES; round++) {
    for (const side of sides) {
      const limit = seconds * 1000 * (round < 3 ? 4 : 1)
      if (side.spent > limit) continue
      const start = performance.now()
      try {
        side.times.push(await side.sample(round))
      } catch (error) {
        if (side.name !== 'ivya') throw error
        Object.assign(side, {times: [], spent: Infinity})
      }
      side.spent += performance.now() - start
      await nextTask()
    }
  }
  const measured = sides.filter(({times}) => times.length > 0)
  const warm = (times: number[]) => times.slice(Math.floor(times.length / 4))
  return {
    scenario,
    sides: Object.fromEntries(measured.map((it) => [it.name, quartiles(warm(it.times))])),
  }
}
