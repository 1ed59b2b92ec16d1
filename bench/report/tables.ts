import type {Job, JobResult} from '../measure/job'
import type {Comparison, Quartiles} from '../measure/timing'

export type Result = Job & JobResult

const HOST_NAMES = {jsdom26: 'jsdom 26', jsdom31: 'jsdom 31', 'happy-dom': 'happy-dom'}
const PAGE_NAMES = {
  mui: 'MUI',
  antd: 'Ant Design',
  utility: 'utility classes',
  'mui-cards': 'MUI cards',
  'antd-cards': 'Ant Design cards',
  'mui-inbox': 'MUI inbox',
  'antd-form': 'Ant Design form',
  'mui-board': 'MUI board',
  'antd-timeline': 'Ant Design timeline',
}

export const round = (value: number): string =>
  Number(value.toPrecision(value >= 100 ? 3 : 2)).toLocaleString('en', {maximumFractionDigits: 4})

export function ratioOf({sides}: Comparison): number {
  return (sides.upstream?.median ?? NaN) / (sides.ours?.median ?? NaN)
}

export function titleOf({host, page, part, elements}: Result): string {
  if (part === 'tiny' || part === 'start' || part === 'loading') return HOST_NAMES[host]
  const size = elements ? `, ${elements.toLocaleString('en')} elements` : ''
  return `${HOST_NAMES[host]}, ${PAGE_NAMES[page]}${size}`
}

function cell(side: Quartiles | undefined): string {
  if (!side) return ''
  const range = side.samples > 1 ? `${round(side.low)}–${round(side.high)}` : 'one sample'
  return `${round(side.median)} (${range})`
}

export const HEADER = [
  '| page | scenario | upstream, ms | ferret-dom, ms | ratio | ivya, ms | floor, ms | with mock checks, ms |',
  '| --- | --- | --: | --: | --: | --: | --: | --: |',
].join('\n')

export function rowsOf(result: Result): string[] {
  const row = (...cells: string[]) => `| ${[titleOf(result), ...cells].join(' | ')} |`
  if (result.bytes) return [row('bytes per element', '', round(result.bytes), '', '')]
  if (result.growth) {
    return result.growth.map(({scenario, time, elements}) =>
      row(
        `${scenario}, on ${round(elements)}× the elements`,
        '',
        `${round(time)}× the time`,
        '',
        '',
      ),
    )
  }
  return (result.comparisons ?? []).map((comparison) => {
    const {upstream, ours, ivya, floor, mockFloor, byDefault} = comparison.sides
    const {ratios} = comparison
    const range = ratios ? ` (${round(Math.min(...ratios))}–${round(Math.max(...ratios))})` : ''
    const ratio =
      ours && byDefault
        ? `${round(ours.median / byDefault.median)}× the default's ${cell(byDefault)}`
        : `${round(ratioOf(comparison))}×${range}`
    return row(
      comparison.scenario,
      cell(upstream),
      cell(ours),
      ratio,
      ...[ivya, floor, mockFloor].map(cell),
    )
  })
}
