// Compares browser semantics with Chromium's accessibility tree.
import {parseArgs} from 'node:util'
import type {Page} from 'playwright-core'
import {fail} from '../../examples/runner/fail'
import {table} from '../../js/features/cli/compare/table'
import {siteOf, TOURS} from './chromium/apps'
import {html, launch, openTab, settle, visit} from './chromium/browser'
import {compare, Tally, type Fact} from './chromium/compare'
import {allDefined, LIBRARIES, siteOfLibrary, type Library} from './chromium/libraries'
import {generatePages} from './chromium/pages'
import {PLATFORM_PAGES} from './chromium/platform'

const HELP = `Compares roles, names, descriptions and hiddenness with Chromium's.

  --only SET              generated, platform, apps or libraries
  --host NAME             the DOM that ferret-dom reads (default: jsdom26)
  --seed N, --cases N     of the random markup (default: 1, 1000)
  --examples N            differences to print of each kind (default: 3)

Fails if under 99% of the roles, the names or the hiddenness agree on the example apps, or under
99% of the elements on the pages of a web-component library.`

const SETS = ['generated', 'platform', 'apps', 'libraries']
const MIN_AGREEMENT = 0.99
const DOT = '<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"/>'

function readOptions() {
  const text = (fallback: string) => ({type: 'string', default: fallback}) as const
  const {values} = parseArgs({
    options: {
      help: {type: 'boolean'},
      only: {type: 'string'},
      host: text('jsdom26'),
      seed: text('1'),
      cases: text('1000'),
      examples: text('3'),
    },
  })
  if (values.only !== undefined && !SETS.includes(values.only)) {
    throw new Error(`--only takes one of ${SETS.join(', ')}, not "${values.only}".`)
  }
  const count = (flag: 'seed' | 'cases' | 'examples') => {
    if (/^\d+$/.test(values[flag])) return Number(values[flag])
    throw new Error(`--${flag} takes a whole number, not "${values[flag]}".`)
  }
  return {...values, seed: count('seed'), cases: count('cases'), examples: count('examples')}
}

type Options = ReturnType<typeof readOptions>

async function comparePages(page: Page, pages: string[], {host}: Options): Promise<Tally> {
  const tally = new Tally()
  for (const markup of pages) {
    await visit(page, ({pathname}) =>
      pathname === '/' ? html(markup) : {body: DOT, contentType: 'image/svg+xml'},
    )
    await compare(page, host, tally)
  }
  return tally
}

async function compareApps(page: Page, {host}: Options): Promise<Tally> {
  const tally = new Tally()
  for (const [name, tour] of Object.entries(TOURS)) {
    await visit(page, await siteOf(name, tour))
    for (const step of tour.steps) {
      await step(page)
      await settle(page)
      await compare(page, host, tally)
    }
  }
  return tally
}

async function compareLibrary(page: Page, library: Library, {host}: Options): Promise<Tally> {
  const tally = new Tally()
  for (const [name, steps] of Object.entries(library.pages)) {
    await visit(page, siteOfLibrary(library, name))
    for (const step of [allDefined, ...steps]) {
      await step(page)
      await settle(page)
      await compare(page, host, tally)
    }
  }
  return tally
}

function scores({compared, agreed, elements}: Tally) {
  const score = (label: string, fact: Fact, isChecked: boolean) => {
    const [count, agree] = [compared[fact], agreed[fact]]
    return {label, count, agree, share: agree / count, isChecked}
  }
  return [
    score('hiddenness', 'hidden', true),
    score('roles', 'role', true),
    score('names', 'name', true),
    score('descriptions', 'description', false),
    score('popover buttons', 'expanded', false),
    {
      label: 'elements',
      count: elements.compared,
      agree: elements.agreed,
      share: elements.agreed / elements.compared,
      isChecked: false,
    },
  ]
}

function report(title: string, tally: Tally, examples: number): void {
  const rows = table([
    [title, 'compared', 'agree', 'share'],
    ...scores(tally).map(({label, count, agree, share}) => [
      label,
      String(count),
      String(agree),
      count ? `${(Math.floor(share * 1000) / 10).toFixed(1)}%` : '',
    ]),
  ])
  console.log(`\n${rows.join('\n')}`)
  for (const [kind, lines] of tally.differences) {
    console.log(`\n  ${lines.length} × ${kind || 'Of no known kind.'}`)
    for (const line of [...new Set(lines)].slice(0, examples)) console.log(`    ${line}`)
  }
}

async function main(): Promise<void> {
  const options = readOptions()
  if (options.help) return console.log(HELP)
  const browser = await launch()
  try {
    console.log(`Chromium ${browser.version()}, against ferret-dom on ${options.host}`)
    const page = await openTab(browser)
    const runs = (set: string) => (options.only ?? set) === set
    const shortfalls: string[] = []
    if (runs('generated')) {
      const pages = generatePages(options.seed, options.cases)
      report('Generated pages', await comparePages(page, pages, options), options.examples)
    }
    if (runs('platform')) {
      report(
        'Platform features',
        await comparePages(page, PLATFORM_PAGES, options),
        options.examples,
      )
    }
    if (runs('apps')) {
      const tally = await compareApps(page, options)
      report('Example apps', tally, options.examples)
      const low = scores(tally).filter(
        ({isChecked, share}) => isChecked && !(share >= MIN_AGREEMENT),
      )
      shortfalls.push(...low.map(({label}) => `${label} of the example apps`))
    }
    for (const [name, library] of runs('libraries') ? Object.entries(LIBRARIES) : []) {
      const tally = await compareLibrary(page, library, options)
      report(name, tally, options.examples)
      const {agreed, compared} = tally.elements
      if (!(agreed / compared >= MIN_AGREEMENT)) shortfalls.push(`elements of ${name}`)
    }
    if (shortfalls.length > 0) throw new Error(`Under 99% agree: ${shortfalls.join(', ')}.`)
  } finally {
    await browser.close()
  }
}

main().catch(fail)
