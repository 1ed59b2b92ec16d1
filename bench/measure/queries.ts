// Times each query on upstream and on us. Each side gets its own render or edit, since the first
// to ask warms the host's style cache for the second.
import {askAndCheck, QUERIES, type Query} from './query-kinds'
import {loadLibraries, openWindow, Testbed, type Library, type Fixture} from './testbed'
import {compare, nextTask, timed, type Comparison} from './timing'

export const SCENARIOS = [
  'role, first',
  'role, new window',
  'role, after an edit',
  'browserRole, first',
  'browserRole, after an edit',
  'text, first',
  'text, after an edit',
  'label, first',
  'label, after an edit',
  'testId, first',
  'testId, after an edit',
  'role, failing',
]

export async function measureQueries(fixture: Fixture, scenarios: string[], seconds: number) {
  const testbed = new Testbed(fixture)
  const libraries = loadLibraries()
  const peer = (await import('ivya')).Ivya.create({browser: 'chromium'})
  testbed.render()

  const sidesFor = (query: Query, withIvya: boolean) => {
    const {askIvya, askByDefault} = query
    const ivyaSide = (body: HTMLElement, row: number) => {
      const [only, other] = askIvya?.(peer, body, row) ?? []
      if (!only || other) throw new Error('not exactly one element')
      return only
    }
    const side = (ask: Query['ask'], library: Library) => (body: HTMLElement, row: number) =>
      ask(library, body, row)
    return Object.entries({
      ...(askByDefault
        ? {byDefault: side(askByDefault, libraries.ours)}
        : {upstream: side(query.ask, libraries.upstream)}),
      ours: side(query.ask, libraries.ours),
      ...(withIvya && askIvya ? {ivya: ivyaSide} : {}),
    })
  }

  const measure = (scenario: string): Promise<Comparison> => {
    const [kind, moment] = scenario.split(', ') as [keyof typeof QUERIES, string]
    if (moment === 'failing') return measureFailure(scenario, testbed, libraries, seconds)
    const query: Query = QUERIES[kind]
    const samplers = sidesFor(query, moment === 'after an edit').map(([side, ask]) => {
      const check = (body: HTMLElement, index: number) =>
        askAndCheck(query, (row) => ask(body, row), testbed, index)
      return [side, (round: number) => sample(moment, round, check)]
    })
    return compare(scenario, Object.fromEntries(samplers), seconds)
  }

  const sample = async (
    moment: string,
    round: number,
    check: (body: HTMLElement, editIndex: number) => number,
  ) => {
    if (moment === 'first') {
      testbed.clear()
      await nextTask()
      testbed.render()
      return check(testbed.body, round)
    }
    if (moment === 'new window') {
      const window = openWindow(fixture.host, testbed.window.document.documentElement.outerHTML)
      return check(window.document.body, round)
    }
    // The two kinds of edit cost upstream very different times, so a sample is the mean of both.
    const times = [0, 1].map(
      (editIndex) => (testbed.edit(editIndex), check(testbed.body, round * 2 + editIndex)),
    )
    return times.reduce((sum, time) => sum + time) / 2
  }

  const comparisons = []
  for (const scenario of scenarios) {
    libraries.ours.queryAllByRole(testbed.body, 'heading', {hidden: true})
    comparisons.push(await measure(scenario))
  }
  const sheets = Array.from(testbed.window.document.styleSheets)
  const rules = sheets.reduce((sum, sheet) => sum + sheet.cssRules.length, 0)
  return {elements: testbed.body.querySelectorAll('*').length, rules, comparisons}
}

function measureFailure(
  scenario: string,
  testbed: Testbed,
  libraries: Record<string, Library>,
  seconds: number,
): Promise<Comparison> {
  const messages = new Set<string>()
  const samplerFor = (library: Library) => () => {
    // An edit that is undone at once, so that every message is about the same page.
    testbed.body.id = 'edited'
    testbed.body.removeAttribute('id')
    const [milliseconds] = timed(() => {
      try {
        library.getByRole(testbed.body, 'button', {name: 'No such button'})
      } catch (error) {
        return messages.add((error as Error).message)
      }
      throw new Error(`${scenario}: the query did not fail`)
    })
    if (messages.size > 1) throw new Error(`${scenario}: the messages differ`)
    return milliseconds
  }
  const samplers = Object.entries(libraries).map(([side, library]) => [side, samplerFor(library)])
  return compare(scenario, Object.fromEntries(samplers), seconds)
}
