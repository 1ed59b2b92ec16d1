// Ways in which the mirror could miss an edit and give a stale answer.
const assert = require('node:assert/strict')
const {mock, test} = require('node:test')
const {setImmediate: tick} = require('node:timers/promises')
const v8 = require('node:v8')
const vm = require('node:vm')
const hosts = require('../../harness')
const {describeEachHost} = require('../../harness/each-host')
const {inWindow, subject} = require('./support')

v8.setFlagsFromString('--expose-gc')
const collectGarbage = vm.runInNewContext('gc')

const PAGE = '<style>p {color: red}</style><button>Save</button>'
const ownerOf = (object, name) =>
  Object.hasOwn(object, name) ? object : ownerOf(Object.getPrototypeOf(object), name)

function stalenessTests(host) {
  const onPage = (run) =>
    inWindow(host, PAGE, (window) => {
      const dom = subject.loadFreshCopy()
      const {body} = window.document
      const count = () => dom.queryAllByRole(body, 'button').length
      return run({window, body, count, sheet: body.firstChild.sheet})
    })

  test("a poll's error can be read even if the page cannot be printed", () =>
    inWindow(host, PAGE, ({document}) => {
      const dom = subject.loadFreshCopy()
      dom.configure({_disableExpensiveErrorDiagnostics: true})
      let error
      try {
        dom.getByText(document.body, 'Never')
      } catch (thrown) {
        error = thrown
      }
      dom.configure({_disableExpensiveErrorDiagnostics: false})
      Object.defineProperty(document.body, 'childNodes', {get: () => assert.fail('Unprintable')})
      assert.match(error.message, /could not be built: .*Unprintable/)
    }))

  test('edits are seen by a loop that polls while garbage is collected', () =>
    onPage(async ({body, count}) => {
      const button = body.lastChild
      for (let round = 0; round < 4; round++) {
        await tick()
        // A query in the same turn keeps happy-dom's weak listener on our test node alive, while
        // the one on the document can be collected.
        count()
        collectGarbage()
        button.remove()
        assert.equal(count(), 0)
        body.append(button)
        assert.equal(count(), 1)
      }
    }))

  test('a rule is seen after a spy on insertRule from before the first query is restored', () =>
    onPage(({sheet, count}) => {
      const spy = mock.method(ownerOf(sheet, 'insertRule'), 'insertRule')
      assert.equal(count(), 1)
      spy.mock.restore()
      assert.equal(count(), 1)
      sheet.insertRule('button {display: none}', 1)
      assert.equal(count(), 0)
    }))

  test('and after a test has put back the method that it saved first', () =>
    onPage(({sheet, count}) => {
      const owner = ownerOf(sheet, 'insertRule')
      const {insertRule} = owner
      assert.equal(count(), 1)
      owner.insertRule = insertRule
      sheet.insertRule('button {display: none}', 1)
      assert.equal(count(), 0)
    }))
}

describeEachHost(stalenessTests, ['jsdom26', 'jsdom31', 'happy-dom', ...hosts.olderHappyDoms])
