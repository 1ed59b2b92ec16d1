// The format in which probes are shared: a JSON object of results on each line.

// A test may mock these.
const {parse, stringify} = JSON
const {assign} = Object

/** Every worker reads the whole of such a file. */
export const MAX_PROBE_BYTES = 256 * 1024

export type ProbeResults = Record<string, string>

export function parseProbeLines(text: string): ProbeResults {
  // The last line is empty, or still being written.
  const lines = text.split('\n').slice(0, -1)
  return assign({}, ...lines.map((it) => parse(it)))
}

export const probeLine = (results: Partial<ProbeResults>): string => `${stringify(results)}\n`
