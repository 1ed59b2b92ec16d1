// A project's own styles, kept across edits, against the snapshots that the host gave at the time.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const hosts = require('../harness')
const {getComputedStyleAsLibrary} = require('../harness/as-library')
const {describeEachHost} = require('../harness/each-host')
const {speedUpStyles} = require('../../dist/core')
const {declarations, rule} = require('./generate/css')
const {FEATURES, ScriptBuilder} = require('./generate/script-builder')
const {ALL_TAGS, CLASSES, COMMON_TAGS, IDS, words} = require('./generate/vocabulary')
const {clearHostCaches} = require('./host-caches')

const fc = hosts.require('fast-check')

const TAGS = [...COMMON_TAGS, ...words('button input textarea ol article fieldset legend table tr')]
const ATTRIBUTES =
  words(`hidden= disabled= disabled= readonly= tabindex=0 tabindex=0 href=#a dir=rtl
  dir=auto type=checkbox type=color type=hidden type=submit list=a role=button title=Save open=`)
const ASSIGNMENTS = words(`margin=1px marginTop=2px padding=0 paddingLeft= border=none borderTop=1px
  borderColor=red color=currentcolor color=inherit background=blue flex=1 top=1px direction=rtl
  fontSize=2em visibility=inherit pointerEvents=none opacity=0 transform=scale(2) width=calc(1px)`)
const FIELDS = words(`display visibility pointerEvents opacity position overflow transform direction
  marginTop paddingLeft borderTopWidth top`)

const everything = (style) =>
  Array.from(style, (name) => [name, style.getPropertyValue(name), style.getPropertyPriority(name)])

/** Returns a function that makes one random edit. */
function editor({document}, builder, elements) {
  const any = () => builder.pick([document.documentElement, document.body, ...elements])
  const pair = (list) => builder.pick(list).split('=')
  const edits = [
    [4, () => any().setAttribute(...pair(ATTRIBUTES))],
    [3, () => any().classList.toggle(builder.pick(CLASSES))],
    [1, () => (any().id = builder.pick(IDS))],
    [2, () => any().setAttribute('style', declarations(builder))],
    [4, () => Reflect.set(any().style, ...pair(ASSIGNMENTS))],
    [3, () => any().focus()],
    [1, () => document.body.append(builder.pick(elements))],
    [1, () => builder.pick(elements).remove()],
    [2, () => (document.head.innerHTML = `<style>${rule(builder)}</style>`)],
  ]
  return () => builder.choose(edits)
}

function render({document}, builder) {
  document.head.innerHTML = document.body.innerHTML = ''
  for (const root of [document.documentElement, document.body]) {
    for (const name of root.getAttributeNames()) root.removeAttribute(name)
  }
  const elements = []
  for (let count = 0; count < 5; count++) {
    const tag = builder.pick(builder.chance(0.9) ? TAGS : ALL_TAGS)
    const parent = builder.pick([document.body, ...elements, ...elements.slice(-1)])
    elements.push(parent.appendChild(document.createElement(tag)))
    builder.elements.push({tag})
  }
  return elements
}

describeEachHost(
  (host) =>
    test('a kept style is the snapshot of the host, which is spared many calls', () => {
      const window = hosts.openWindow(host)
      const {getComputedStyle} = window
      const counts = {calls: 0, atOnce: 0, onHost: 0}
      const noteCall = () => counts.onHost++
      window.getComputedStyle = (...args) => {
        noteCall()
        return getComputedStyle.apply(window, args)
      }
      speedUpStyles(window)

      const hold = (element, elements) => {
        clearHostCaches(host, elements)
        let theirs
        try {
          theirs = getComputedStyle.call(window, element)
        } catch {
          // Only the host crashes on a selector that it cannot compile.
          return []
        }
        const {onHost} = counts
        const ours = window.getComputedStyle(element)
        counts.calls++
        counts.atOnce += counts.onHost > onHost
        if (!element.isConnected) {
          const {pointerEvents} = getComputedStyleAsLibrary(window, element)
          assert.equal(pointerEvents, theirs.pointerEvents)
        }
        return [{ours, theirs}]
      }
      const check = (builder) => {
        const elements = render(window, builder)
        const edit = editor(window, builder, elements)
        const held = []
        for (let step = 0; step < 12; step++) {
          builder.times(1, 3, edit)
          held.push(...hold(builder.pick([window.document.body, ...elements]), elements))
          for (const {ours, theirs} of held.slice(-2)) {
            const field = builder.pick(FIELDS)
            assert.deepEqual([field, ours[field]], [field, theirs[field]])
          }
        }
        for (const {ours, theirs} of held) {
          clearHostCaches(host, elements)
          assert.deepEqual(everything(ours), everything(theirs))
        }
      }
      const {HELD_SEED = 1, HELD_RUNS = 40} = process.env
      const pages = fc.property(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat()))), (numbers) => {
        const nextInt = (min, max) => min + (numbers.next().value % (max - min + 1))
        check(new ScriptBuilder({nextInt}, new Set(Object.keys(FEATURES))))
      })
      fc.assert(pages, {seed: +HELD_SEED, numRuns: +HELD_RUNS})
      assert.ok(counts.atOnce < 0.7 * counts.calls, `${counts.atOnce} of ${counts.calls} calls`)
    }),
  ['jsdom16', 'jsdom20', 'jsdom26'],
)
