import type {Hit} from './command'

/** Turns findings into lines as they come. */
export interface Format {
  lines(finding: Hit): Iterable<string>
  end(): string[]
}

export const textFormat: Format = {lines: ({lines}) => lines, end: () => []}

/** One array with an item on each line. An item waits until it is known whether a comma follows. */
export function jsonFormat(): Format {
  let waiting: string | undefined
  return {
    lines({data}) {
      const ready = waiting ? `${waiting},` : '['
      waiting = `  ${JSON.stringify(data)}`
      return [ready]
    },
    end: () => (waiting ? [waiting, ']'] : ['[]']),
  }
}
