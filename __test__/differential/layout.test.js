// The layout properties that the setup file answers, against the host's own on random pages.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const hosts = require('../harness')
const {getComputedStyleAsLibrary} = require('../harness/as-library')
const {describeEachHost} = require('../harness/each-host')
const {speedUpStyles} = require('../../dist/core')

const fc = hosts.require('fast-check')
const one = (text, separator = ' ') => fc.constantFrom(...text.trim().split(separator))

const VALUES = {
  position: 'fixed|relative|inherit',
  overflow: 'auto|hidden scroll|unset',
  'overflow-y': 'scroll|var(--a)',
  transform: 'none|translate(1px, 2em)|scale(2)',
  '-webkit-transform': 'scale(3)',
  animation: 'spin 1s|none',
  'animation-name': 'fade',
  transition: 'opacity 150ms',
  'z-index': '3|auto',
  padding: '1px|1px 2px|1em|5%',
  'padding-right': '7px|calc(1px + 1rem)|inherit',
  margin: '0|0 auto',
  'margin-left': '-3px|2vw',
  border: '1px solid|none|2px dashed currentcolor',
  'border-bottom-width': '4px|thin',
  width: '100%|10px|10ch',
  'max-height': '50px',
  'box-sizing': 'border-box|inherit',
  inset: '0|1px 2px',
  top: '5px|50%',
  direction: 'rtl',
  'pointer-events': 'none|auto|inherit',
  'font-size': '30px',
  '--a': 'hidden',
  all: 'unset',
}
/** Each group is read from one style, as a library would. */
const READS = `position, overflow overflow-x overflow-y, overflow-y, transform -webkit-transform,
  animation-name animation-duration, transition-duration, z-index will-change, padding-right,
  padding padding-top, margin-left margin-top, border-bottom-width border-top-style, border,
  width height max-height, box-sizing, top left inset, direction, pointer-events`
  .split(',')
  .map((group) => group.trim().split(' '))
const TAGS = 'div div div span p a li button textarea input ul h1 section td select label img'

const declaration = fc.oneof(
  ...Object.entries(VALUES).map(([name, values]) => fc.tuple(fc.constant(name), one(values, '|'))),
)
const block = fc
  .array(fc.tuple(declaration, one('||||||| !important', '|')), {maxLength: 3})
  .map((all) => all.map(([[name, value], priority]) => `${name}: ${value}${priority}`).join('; '))
const selector = one(
  '*|div|button|.a|.b|.a.b|#c|.a .b|.b:not(.a)|p, #c|:where(.a)|.a:focus|:root|:first-child|.a[disabled]|[DIR=RTL]',
  '|',
)
const rule = fc
  .tuple(selector, block, one('|||||screen|print|(min-width: 1px)', '|'))
  .map(([selects, text, media]) => [`${selects} {${text}}`, media])
  .map(([css, media]) => (media ? `@media ${media} {${css}}` : css))
const element = fc.record({
  tag: one(TAGS),
  class: one('|a|b|a b', '|'),
  style: fc.oneof(fc.constant(''), block),
  other: one('|||||id=c|dir=rtl|dir=ltr|dir=auto|type=checkbox|hidden=|disabled=', '|'),
})
const page = fc.record({
  rules: fc.array(rule, {maxLength: 6}),
  elements: fc.array(element, {minLength: 2, maxLength: 4}),
  edit: declaration,
  place: one('body body body nowhere fragment shadow'),
})

const camelCase = (name) => name.replace(/^-/, '').replace(/-(.)/g, (_, it) => it.toUpperCase())

const PLACES = {
  body: ({body}) => body,
  nowhere: (document) => document.createElement('div'),
  fragment: (document) => document.createDocumentFragment(),
  shadow: (document) =>
    document.body.appendChild(document.createElement('div')).attachShadow({mode: 'open'}),
}

function render({document}, {rules, elements, place}) {
  document.head.innerHTML = `<style>${rules.join('\n')}</style>`
  document.body.innerHTML = ''
  let parent = PLACES[place](document)
  return elements.map(({tag, other, ...attributes}) => {
    parent = parent.appendChild(document.createElement(tag))
    const all = [...Object.entries(attributes), ...(other ? [other.split('=')] : [])]
    for (const [name, value] of all) parent.setAttribute(name, value)
    return parent
  })
}

describeEachHost(
  (host) =>
    test('layout properties are those of the host, which is spared most calls', () => {
      const window = hosts.openWindow(host)
      const {getComputedStyle} = window
      const counts = {reads: 0, onHost: 0}
      const noteCall = (element) => (counts.onHost += window.document.contains(element ?? null))
      window.getComputedStyle = (...args) => {
        noteCall(args[0])
        return getComputedStyle.apply(window, args)
      }
      speedUpStyles(window)

      const compare = (element) => {
        for (const [index, names] of READS.entries()) {
          const readWith = (getStyle) => {
            // A mutation, since the host's own cache outlives an edit to a sheet.
            window.document.body.toggleAttribute('title')
            const style = getStyle()
            return names.map((it) =>
              index % 2 ? style[camelCase(it)] : style.getPropertyValue(it),
            )
          }
          const ours = readWith(() => getComputedStyleAsLibrary(window, element))
          const theirs = readWith(() => getComputedStyle.call(window, element))
          assert.deepEqual({names, values: ours}, {names, values: theirs})
          counts.reads += window.document.contains(element)
        }
      }
      const check = ({edit: [name, value], ...content}) => {
        const elements = render(window, content)
        elements.forEach(compare)
        const {style} = window.document.styleSheets[0]?.cssRules[0] ?? {}
        if (style) style[camelCase(name)] = value
        compare(elements[1])
      }
      const {LAYOUT_SEED = 1, LAYOUT_RUNS = 15} = process.env
      fc.assert(fc.property(page, check), {seed: +LAYOUT_SEED, numRuns: +LAYOUT_RUNS})
      assert.ok(counts.onHost < counts.reads / 2, `${counts.onHost} of ${counts.reads} reads`)
    }),
  ['jsdom16', 'jsdom20', 'jsdom26', 'jsdom27', 'jsdom28', 'jsdom29'],
)
