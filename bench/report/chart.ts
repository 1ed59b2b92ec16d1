// Draws `getByRole` with a name, after an edit, on a logarithmic scale.
import {ratioOf, round, titleOf, type Result} from './tables'

const LEFT = 270
const DECADE = 68
const ROW = 46
const TOP = 58
const MIN_POWER = -2
const MAX_POWER = 5
const COLORS = {upstream: '#9aa4b2', ours: '#c2570c'}

const x = (milliseconds: number) => LEFT + (Math.log10(milliseconds) - MIN_POWER) * DECADE
const text = (left: number, top: number, words: string, rest = '') =>
  `<text x="${left.toFixed(1)}" y="${top}" ${rest}>${words}</text>`

export function drawChart(results: Result[]): string {
  const rows = results.flatMap((result) => {
    const found = result.comparisons?.find(({scenario}) => scenario === 'role, after an edit')
    return found && result.size === 'medium' ? [{title: titleOf(result), comparison: found}] : []
  })
  const bottom = TOP + rows.length * ROW
  const shapes = [
    text(16, 26, 'getByRole with a name, after an edit', 'font-weight="bold" font-size="15"'),
  ]
  for (let power = MIN_POWER; power < MAX_POWER; power++) {
    const left = x(10 ** power)
    shapes.push(
      `<path d="M${left} ${TOP - 8}V${bottom}" stroke="#e4e7ec"/>`,
      text(left, bottom + 16, `${round(10 ** power)} ms`, 'text-anchor="middle"'),
    )
  }
  for (const [index, {title, comparison}] of rows.entries()) {
    const top = TOP + index * ROW
    shapes.push(text(LEFT - 10, top + 20, title, 'text-anchor="end"'))
    for (const [offset, side] of (['upstream', 'ours'] as const).entries()) {
      const {median = NaN} = comparison.sides[side] ?? {}
      const [y, width] = [top + offset * 17, (x(median) - LEFT).toFixed(1)]
      const label =
        side === 'ours'
          ? `ferret-dom ${round(median)} ms, ${round(ratioOf(comparison))}× faster`
          : `upstream ${round(median)} ms`
      shapes.push(
        `<rect x="${LEFT}" y="${y}" width="${width}" height="15" fill="${COLORS[side]}"/>`,
        text(x(median) + 6, y + 12, label),
      )
    }
  }
  const size = `width="${x(10 ** MAX_POWER) + 90}" height="${bottom + 30}"`
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="12">`,
    `<rect ${size} fill="#fff"/>`,
    ...shapes,
    '</svg>\n',
  ].join('\n')
}
