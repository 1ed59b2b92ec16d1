// node compare-with-jsdom.js FIRST_SEED COUNT. Needs a Node that loads jsdom 31.
const {isDeepStrictEqual} = require('node:util')
const upstream = require('upstream-dom')
const ours = require('../../../dist')
const {parseHTML} = require('../../../dist/html')
const {JSDOM, VirtualConsole} = require('../../harness').require('jsdom31')
const {markup} = require('./markup')

const TEXT_QUERIES = 'Text LabelText PlaceholderText AltText Title DisplayValue TestId'.split(' ')
const PROPERTIES = 'tagName textContent value checked selected childElementCount'.split(' ')
const FILTERS = [
  ...['checkbox', 'radio'].flatMap((role) => [true, false].map((checked) => [role, {checked}])),
  ['option', {selected: true}],
  ['heading', {level: 1}],
]

/** All that a test could learn of a page, with elements as their positions. */
function answers(dom, {body, documentElement}) {
  const elements = [...documentElement.querySelectorAll('*')]
  const positions = (found) => found.map((element) => elements.indexOf(element))
  const seen = {markup: documentElement.outerHTML}
  const ask = (kind, matcher, options = {}) => {
    const texts = []
    const record = (text) => texts.push(text)
    const args = kind === 'Role' ? [matcher, {name: record, description: record}] : [record, {}]
    const found = dom[`queryAllBy${kind}`](body, args[0], {...args[1], ...options})
    seen[`${kind} ${matcher} ${JSON.stringify(options)}`] = [positions(found), texts]
  }
  for (const kind of TEXT_QUERIES) ask(kind, '')
  ask('Text', '', {selector: 'div > *', ignore: '.p'})
  ask('LabelText', '', {selector: 'input:not([type])'})
  const roles = Object.keys(dom.getRoles(body, {hidden: true}))
  for (const role of roles.filter((each) => each !== 'generic')) ask('Role', role)
  for (const [role, filter] of FILTERS) ask('Role', role, {...filter, hidden: true})
  for (const [index, element] of elements.entries()) {
    seen[`element ${index}`] = PROPERTIES.map((name) => element[name])
  }
  try {
    dom.getByRole(body, 'feed')
  } catch (error) {
    seen.error = error.message
  }
  return seen
}

function difference(html) {
  const {window} = new JSDOM(html, {virtualConsole: new VirtualConsole()})
  const expected = answers(upstream, window.document)
  window.close()
  const actual = answers(ours, parseHTML(html, {explain: false}))
  const keys = Object.keys({...expected, ...actual})
  const key = keys.find((each) => !isDeepStrictEqual(actual[each], expected[each]))
  return key && {html, key, expected: expected[key], actual: actual[key]}
}

/** Drops ever shorter runs of tags and texts while a difference remains. */
function shrink(html) {
  let pieces = html.match(/<style>.*?<\/style>|<[^>]*>|[^<]+|</gs)
  for (let size = 16; size >= 1; size /= 2) {
    for (let at = pieces.length - size; at >= 0; at -= size) {
      const fewer = pieces.toSpliced(at, size)
      if (difference(fewer.join(''))) pieces = fewer
    }
  }
  return difference(pieces.join(''))
}

const [first, count] = process.argv.slice(2).map(Number)
for (let seed = first; seed < first + count; seed++) {
  if (!difference(markup(seed))) continue
  console.log(`seed ${seed}: ${JSON.stringify(shrink(markup(seed)))}`)
  process.exitCode = 1
}
console.log(`compared ${count} pages`)
