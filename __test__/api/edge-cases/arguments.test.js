// Wrong and unusual arguments. Where upstream answers or throws on purpose, so do we, with the same
// message. Where it crashes on the argument, we may answer, or throw an error of the same class.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {inspect} = require('node:util')
const upstream = require('upstream-dom')
const {clearHostCaches} = require('../../differential/host-caches')
const {crashed, firstDifference, observe, settled} = require('../../differential/outcome')
const {dom, open} = require('./support')

const PAGE = `<h1 title="1" data-testid="1">1</h1><label>1 <input value="1" placeholder="1"></label>
  <img alt="1"><button aria-pressed="true">true</button><p role="slider" aria-valuenow="1" hidden>1</p>`
const KINDS = 'Role Text LabelText PlaceholderText DisplayValue AltText Title TestId'.split(' ')
const ODD = [undefined, null, true, false, 0, 1, NaN, 1n, '', '1', 'true', ['1'], {}, /1/]
const OPTIONS = {
  Role: `hidden name description queryFallbacks selected busy checked pressed current expanded level
    value suggest exact`,
  Text: 'selector ignore exact trim collapseWhitespace normalizer suggest',
  LabelText: 'selector exact trim collapseWhitespace normalizer',
  TestId: 'exact trim collapseWhitespace normalizer',
}

const label = (node) => node.outerHTML ?? node.nodeName
const brief = (value) =>
  value?.nodeName ??
  inspect(value, {depth: 1, breakLength: Infinity, maxStringLength: 120}).slice(0, 400)

function problemOf(ours, theirs) {
  if (!crashed(theirs)) return firstDifference(ours, theirs, label)
  if (!ours.error || ours.cause.name === theirs.cause.name) return undefined
  return crashed(ours) ? {ours: ours.error, upstream: theirs.error} : undefined
}

/** `calls` are `[method, ...args]`. */
async function assertAllAgree(calls) {
  const problems = []
  for (const [method, ...args] of calls) {
    const run = async (library) => {
      // happy-dom refuses a bad selector once, and then remembers that nothing matched.
      if (window.happyDOM) clearHostCaches('happy-dom', [document])
      const outcome = observe(library[method], args)
      return outcome.error ? outcome : settled(outcome)
    }
    const problem = problemOf(await run(dom), await run(upstream))
    if (problem) problems.push(`${method}(${args.map(brief)}): ${brief(problem)}`)
  }
  assert.ok(problems.length === 0, problems.join('\n'))
}

for (const host of ['jsdom26', 'happy-dom']) {
  test(`containers (${host})`, () => {
    const window = open(host, PAGE)
    const {body, doctype} = window.document
    const text = body.firstChild.firstChild
    const containers = [...ODD, [], Promise.resolve(), dom.screen, () => {}, window, text, doctype]
    const methods = KINDS.flatMap((kind) => [`queryAllBy${kind}`, `getBy${kind}`])
    return assertAllAgree(
      containers.flatMap((container) => [
        ...methods.map((method) => [method, container, 'heading']),
        ['queryAllByAttribute', 'title', container, '1'],
      ]),
    )
  })

  test(`matchers, and options that are no object (${host})`, () => {
    const {body} = open(host, PAGE).document
    const methods = KINDS.flatMap((kind) => [`queryAllBy${kind}`, `getBy${kind}`])
    return assertAllAgree(
      methods.flatMap((method) =>
        [...ODD, Symbol('1'), new String('1'), () => 1].flatMap((odd) => [
          [method, body, odd],
          [method, body, odd, {exact: false}],
          [method, body, method.endsWith('Role') ? 'heading' : '1', odd],
        ]),
      ),
    )
  })

  test(`the value of each option (${host})`, () => {
    const {body} = open(host, PAGE).document
    const calls = Object.entries(OPTIONS).flatMap(([kind, names]) =>
      (kind === 'Role' ? ['heading', 'button', 'slider'] : ['1']).flatMap((wanted) =>
        names
          .split(/\s+/)
          .flatMap((name) => ODD.map((odd) => [`queryAllBy${kind}`, body, wanted, {[name]: odd}])),
      ),
    )
    const values = ['now', 'min', 'max', 'text'].flatMap((name) =>
      ODD.map((odd) => ['queryAllByRole', body, 'slider', {hidden: true, value: {[name]: odd}}]),
    )
    return assertAllAgree([...calls, ...values])
  })

  test(`the other functions (${host})`, () => {
    const {body} = open(host, PAGE).document
    const methods = ['getRoles', 'logRoles', 'isInaccessible', 'getSuggestedQuery']
    const subjects = [
      ...ODD,
      document,
      body.firstChild.firstChild,
      document.createDocumentFragment(),
    ]
    return assertAllAgree([
      ...subjects.flatMap((odd) => methods.map((method) => [method, odd])),
      ...ODD.flatMap((odd) => [
        ['waitFor', odd],
        ['getRoles', body, {hidden: odd}],
        ['getSuggestedQuery', body.firstChild, 'get', odd],
        ['queryAllByAttribute', odd, body, '1'],
        ['queryByAttribute', 'title', body, odd],
      ]),
      ...[undefined, null, [], () => null, () => []].map((gone) => [
        'waitForElementToBeRemoved',
        gone,
      ]),
    ])
  })
}
