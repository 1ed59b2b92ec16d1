// The figures of one test file.
import {oneLine} from '../../host/terminal/describe'

const SLOWEST_SHOWN = 5
const REASONS_SHOWN = 10

interface Total {
  count: number
  ms: number
}

const plural = (count: number, one: string, many: string) => `${count} ${count === 1 ? one : many}`
const formatTime = (ms: number) => `${ms.toFixed(1)} ms`

const sumOf = (counts: Map<string, number>) => [...counts.values()].reduce((sum, it) => sum + it, 0)

const listReasons = (counts: Map<string, number>) =>
  [...counts]
    .sort(([, a], [, b]) => b - a)
    .slice(0, REASONS_SHOWN)
    .map(([reason, times]) => `${`${times}×`.padStart(19)}  ${reason}`)

export class FileStats {
  readonly #calls = new Map<string, Total>()
  readonly #questions = new Map<string, number>()
  readonly #fallbacks = new Map<string, number>()

  constructor(readonly file: string | undefined) {}

  addQuery(call: string, ms: number): void {
    const total = this.#calls.get(call) ?? {count: 0, ms: 0}
    this.#calls.set(call, {count: total.count + 1, ms: total.ms + ms})
  }

  addQuestion(reason: string): void {
    this.#questions.set(reason, (this.#questions.get(reason) ?? 0) + 1)
  }

  /** `what` is the member that was replaced. */
  addFallback(what: string): void {
    const reason = oneLine(what, 100)
    this.#fallbacks.set(reason, (this.#fallbacks.get(reason) ?? 0) + 1)
  }

  toString(): string {
    const calls = [...this.#calls].sort(([, a], [, b]) => b.ms - a.ms)
    const count = calls.reduce((sum, [, total]) => sum + total.count, 0)
    const ms = calls.reduce((sum, [, total]) => sum + total.ms, 0)
    const [asked, fallbacks] = [sumOf(this.#questions), sumOf(this.#fallbacks)]
    const where = this.file === undefined ? '' : ` for ${oneLine(this.file, 200)}`
    return [
      `ferret-dom stats${where}: ${plural(count, 'query', 'queries')} in ${formatTime(ms)}`,
      ...(count > 0 ? ['  Slowest:'] : []),
      ...calls
        .slice(0, SLOWEST_SHOWN)
        .map(
          ([call, total]) =>
            `${formatTime(total.ms).padStart(13)} ${`${total.count}×`.padStart(5)}  ${call}`,
        ),
      asked > 0
        ? `  The host was asked ${plural(asked, 'time', 'times')}:`
        : '  The host was never asked.',
      ...listReasons(this.#questions),
      ...(fallbacks > 0
        ? [`  Upstream answered ${plural(fallbacks, 'time', 'times')}, because of:`]
        : []),
      ...listReasons(this.#fallbacks),
    ].join('\n')
  }
}
