// The setup file, and spies on getComputedStyle, under real runners.
const assert = require('node:assert/strict')
const {before, test} = require('node:test')
const {App, installFerretDom, fixture} = require('../../install/support/app')

const FILES = {
  'spies/spies.test.js': `import {screen} from '@testing-library/dom'
    const runner = typeof vi === 'undefined' ? jest : vi
    const HIDDEN = {display: 'none', getPropertyValue: () => 'none'}
    const pristine = window.getComputedStyle
    beforeEach(() => void (document.body.innerHTML = '<button>One</button><button>Two</button>'))
    afterEach(() => {
      runner.restoreAllMocks()
      window.getComputedStyle = pristine
    })

    test('the setup file is in effect', () => {
      expect(require('node:util').types.isProxy(getComputedStyle(document.body))).toBe(true)
    })
    test('a spy that passes calls on sees the reads of upstream', () => {
      const spy = runner.spyOn(window, 'getComputedStyle')
      expect(screen.getAllByRole('button')).toHaveLength(2)
      const styled = spy.mock.calls.map(([element]) => element.localName).join()
      expect(styled).toBe('button,button,body,html,button,button')
    })
    test('a spy with an implementation is honoured', () => {
      runner.spyOn(window, 'getComputedStyle').mockReturnValue(HIDDEN)
      expect(screen.queryAllByRole('button')).toEqual([])
    })
    test('so is a mock behind a spy that passes calls on', () => {
      window.getComputedStyle = (element) =>
        element === document.body.firstChild ? HIDDEN : pristine(element)
      runner.spyOn(window, 'getComputedStyle')
      expect(screen.getByRole('button').textContent).toBe('Two')
    })`,
  'spies.jest.js': `module.exports = {...require('./jest.config'), roots: ['spies'],
    setupFilesAfterEnv: ['@testing-library/dom/setup']}`,
  'spies.vitest.mjs': `export default {test: {environment: 'jsdom', globals: true, dir: 'spies',
    setupFiles: ['@testing-library/dom/setup'], testTimeout: 60000}}`,
}

const app = new App().copy(fixture('react-app'))
before(() => installFerretDom(app).write(FILES))

for (const command of ['npx jest -c spies.jest.js', 'npx vitest run -c spies.vitest.mjs']) {
  test(command, () => assert.match(app.run(command).output, /4 passed/))
}
