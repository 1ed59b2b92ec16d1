// What dialogs, menus and scroll locks read on the hosts whose styles are snapshots.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {describeEachHost} = require('../../harness/each-host')
const {open} = require('../edge-cases/support')
const {$, setUp, sameOnPage, styleOf} = require('./support')

const PAGE = `
  <style>
    @media print {.paper {overflow-y: visible}}
    .paper {overflow-y: auto} .item[aria-disabled] {pointer-events: none}
    body[data-locked] {margin-left: 0; margin-right: 15px !important}
  </style>
  <div class="paper"><ul><li class="item">Save</li></ul></div>`

function removedItem() {
  const item = $('li')
  $('div').remove()
  return item
}

const READS = {
  'a removed item': () => styleOf(removedItem()).pointerEvents,
  'a removed item in a layer that takes no pointer events'() {
    $('div').style.pointerEvents = 'none'
    return styleOf(removedItem()).pointerEvents
  },
  'a paper with a rule for print': () => styleOf($('div')).overflowY,
  'a locked body'() {
    document.body.dataset.locked = ''
    const {marginLeft, marginRight} = styleOf(document.body)
    return [marginLeft, marginRight]
  },
}

function tests(host) {
  for (const [name, read] of Object.entries(READS)) {
    test(`the host is not asked about ${name}`, async () => {
      await sameOnPage(host, PAGE, read)
      const takeCalls = setUp(open(host, PAGE))
      read()
      // Up to jsdom 26, a call for a new `p` starts the host's tracking of `:hover`.
      assert.equal(takeCalls().filter(([{localName}]) => localName !== 'p').length, 0)
    })
  }

  test('a rule still applies to a removed item', async () => {
    const value = await sameOnPage(host, PAGE, () => {
      $('li').setAttribute('aria-disabled', 'true')
      return styleOf(removedItem()).pointerEvents
    })
    assert.equal(value, 'none')
  })

  test('a rule for print counts once it is changed to the screen', async () => {
    const page = '<style>@media print {div {overflow-y: scroll}}</style><div></div>'
    const values = await sameOnPage(host, page, ({document}) => {
      const before = styleOf($('div')).overflowY
      document.styleSheets[0].cssRules[0].media.mediaText = 'screen'
      // A mutation, since the host's own cache outlives an edit to a sheet.
      document.body.toggleAttribute('title')
      return [before, styleOf($('div')).overflowY]
    })
    assert.notEqual(values[0], 'scroll')
    assert.equal(values[1], 'scroll')
  })
}

describeEachHost(tests, ['jsdom20', 'jsdom26', 'jsdom27', 'jsdom29'])
