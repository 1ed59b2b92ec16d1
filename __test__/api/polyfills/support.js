const hosts = require('../../harness')
const {startRecording} = require('./recorder')

const {userEvent} = hosts.require('@testing-library/user-event')

const ENTRY = require.resolve('../../../dist/polyfills')

/** Loads the polyfills for the global window, as a runner does for each test file. */
function importPolyfills() {
  delete require.cache[ENTRY]
  require(ENTRY)
}

const nextTask = () => new Promise((resolve) => setTimeout(resolve))

/** Plays a scenario on a host, and returns one line for each step. */
async function playOnHost(host, {html, steps}) {
  const window = (globalThis.window = hosts.openWindow(host))
  try {
    importPolyfills()
    const {document} = window
    const recorder = startRecording(window, html)
    const user = userEvent.setup({document, delay: null, pointerEventsCheck: 0})
    const find = (id) => document.getElementById(id)
    const lines = []
    for (const step of steps) {
      if (step.click) await user.click(find(step.click))
      else if (step.key === 'Shift+Tab') await user.tab({shift: true})
      else if (step.key) await user.keyboard(`{${step.key}}`)
      else if (step.drag) {
        const [from, to] = step.drag.map(find)
        await user.pointer([{keys: '[MouseLeft>]', target: from}, {target: to}, '[/MouseLeft]'])
      } else recorder.run(step)
      await nextTask()
      await nextTask()
      lines.push(recorder.take())
    }
    return lines
  } finally {
    delete globalThis.window
    await hosts.closeWindow(window)
  }
}

module.exports = {importPolyfills, nextTask, playOnHost, userEvent}
