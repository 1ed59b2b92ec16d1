import assert from 'node:assert/strict'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {Page} from '../pages/utility'
import {compare, nextTask, timed, type Comparison} from './timing'

const {parseHTML, parseMany} = require('../../dist/html.js') as typeof import('../../js/api/html')
const {JSDOM, VirtualConsole} = require('jsdom31') as typeof import('jsdom')
const linkedom = require('linkedom') as {parseHTML(html: string): {document: Document}}
const upstream = require('@testing-library/dom') as typeof import('@testing-library/dom')

/** This many rows make a page of 240 KB. */
const ROWS = 270
const BATCH = 64
const SECONDS = 2
const QUERY = ['button', {name: 'Apply filters'}] as const

function render(rows: number, {styled = false} = {}): string {
  const markup = renderToStaticMarkup(createElement(Page, {rows}))
  // jsdom parses CSS as it goes and the others do not, so a style sheet would be unfair to jsdom.
  const body = styled ? markup : markup.replace(/<style>.*<\/style>/s, '')
  return `<!doctype html><html><head><title>Orders</title></head><body>${body}</body></html>`
}

const jsdom = (html: string) =>
  new JSDOM(html, {virtualConsole: new VirtualConsole()}).window.document

/** The addon frees its memory one task after the garbage collection. */
async function collect(): Promise<void> {
  globalThis.gc?.()
  await nextTask()
}

/** Times `work`, and then checks what it gave. */
function sampler<T>(work: () => T | Promise<T>, check: (result: T) => void) {
  return async () => {
    await collect()
    const start = performance.now()
    const result = await work()
    const milliseconds = performance.now() - start
    check(result)
    return milliseconds
  }
}

const size = (html: string) => `${Math.round(Buffer.byteLength(html) / 1000)} KB`

/** The first side is the one that the others are measured against. */
function print({scenario, sides}: Comparison): void {
  const [base] = Object.values(sides)
  for (const [name, {median, low, high}] of Object.entries(sides)) {
    const time = `${median.toFixed(1)} (${low.toFixed(1)}–${high.toFixed(1)})`
    console.log(`| ${scenario} | ${name} | ${time} | ${(median / base!.median).toFixed(1)}× |`)
  }
}

const fingerprint = ({body}: Pick<Document, 'body'>) => [
  body.querySelectorAll('*').length,
  body.textContent,
]

function parsing(html: string): Promise<Comparison> {
  const expected = fingerprint(jsdom(html))
  const check = (document: Pick<Document, 'body'>) =>
    assert.deepEqual(fingerprint(document), expected)
  const samplers = {
    'ferret-dom': sampler(() => parseHTML(html), check),
    linkedom: sampler(() => linkedom.parseHTML(html).document, check),
    'jsdom 31': sampler(() => jsdom(html), check),
  }
  return compare(`parse ${size(html)}`, samplers, SECONDS)
}

function querying(label: string, html: string): Promise<Comparison> {
  const answers = new Set<string>()
  const check = (button: Element) => assert.equal(answers.add(button.outerHTML).size, 1)
  const samplers = {
    'ferret-dom': sampler(() => parseHTML(html).getByRole(...QUERY), check),
    'jsdom 31, upstream': sampler(() => upstream.getByRole(jsdom(html).body, ...QUERY), check),
  }
  return compare(`parse and \`getByRole\`, ${label}`, samplers, SECONDS)
}

function batching(html: string): Promise<Comparison> {
  const pages = Array<string>(BATCH).fill(html)
  const expected = fingerprint(parseHTML(html))
  const check = (documents: Pick<Document, 'body'>[]) => {
    assert.equal(documents.length, BATCH)
    assert.deepEqual(fingerprint(documents.at(-1)!), expected)
  }
  const inParallel = async () =>
    (await parseMany(pages)).flatMap((it) => (it.status === 'fulfilled' ? [it.value] : []))
  const samplers = {
    '`parseMany`': sampler(inParallel, check),
    '`parseHTML` in a loop': sampler(() => pages.map((page) => parseHTML(page)), check),
  }
  return compare(`parse ${BATCH} pages`, samplers, SECONDS)
}

function growing(pages: string[]): Promise<Comparison> {
  const check = (button: Element) => assert.equal(button.textContent, QUERY[1].name)
  const samplers = pages.map((html) => [
    size(html),
    sampler(() => parseHTML(html).getByRole(...QUERY), check),
  ])
  return compare('parse and `getByRole`, by size', Object.fromEntries(samplers), SECONDS / 2)
}

/** Must come first, while the process has no freed memory to reuse. */
async function memory(pages: string[]): Promise<string> {
  const kept = [parseHTML(pages[0]!).getByRole(...QUERY)]
  const figures = []
  for (const html of pages) {
    const copies = Math.round(1e7 / html.length)
    await collect()
    const before = process.memoryUsage.rss()
    for (let copy = 0; copy < copies; copy++) kept.push(parseHTML(html).getByRole(...QUERY))
    await collect()
    const megabytes = (process.memoryUsage.rss() - before) / copies / 1e6
    figures.push(`${megabytes.toFixed(1)} MB for ${size(html)}`)
  }
  return `Memory of a queried page: ${figures.join(', ')}.`
}

function timeOversizedInputs(): string {
  const attributes = Array.from({length: 1e5}, (_, index) => `a${index}`).join(' ')
  const inputs = {
    'a million nested `<div>`s': '<div>'.repeat(1e6),
    '100,000 attributes': `<p ${attributes}>`,
    '65 MiB': Buffer.alloc(65 << 20, ' '),
  }
  const figures = Object.entries(inputs).map(([name, input]) => {
    const [milliseconds] = timed(() => assert.throws(() => parseHTML(input), /limit of/))
    return `${name} in ${milliseconds.toFixed(0)} ms`
  })
  return `Refused: ${figures.join(', ')}.`
}

async function main(): Promise<void> {
  const [usual, large, styled] = [render(ROWS), render(ROWS * 10), render(ROWS, {styled: true})]
  const held = await memory([usual, large])
  console.log('| task | side | ms, median (quartiles) | ratio |\n|---|---|---|---|')
  print(await batching(usual))
  print(await growing([usual, large]))
  print(await parsing(usual))
  print(await querying('no CSS', usual))
  print(await querying(`${size(styled)} with CSS`, styled))
  console.log(`\n${held}\n${timeOversizedInputs()}`)
}

void main()
