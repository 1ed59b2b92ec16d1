// Logs what a page does. The same source runs in Chromium and on the hosts, so it uses no globals.

/** In a script, `$.a` is the element whose id is `a`, even after it has left the page. */
function startRecording(window, html) {
  const {document} = window
  document.body.innerHTML = html
  const $ = Object.fromEntries(Array.from(document.querySelectorAll('[id]'), (it) => [it.id, it]))
  const entries = []

  function show(value) {
    if (value?.nodeType) return value.id ? `#${value.id}` : value.nodeName.toLowerCase()
    const isList = typeof value === 'object' && value !== null && 'length' in value
    return isList ? `[${Array.from(value, show).join(' ')}]` : JSON.stringify(value)
  }
  const log = (value) => void entries.push(show(value))

  function attempt(action) {
    try {
      return action()
    } catch (error) {
      return `throws ${error.name}`
    }
  }

  function logEvent(event) {
    // happy-dom does not retarget an event that leaves a shadow tree.
    const target = event.target.getRootNode().host ?? event.target
    const details = [
      event.newState && `${event.oldState}>${event.newState}`,
      event.command,
      event.source && `from ${show(event.source)}`,
      event.type !== 'focusin' && event.bubbles && 'bubbles',
      event.type !== 'focusin' && event.cancelable && 'cancelable',
    ]
    entries.push([event.type, show(target), ...details.filter(Boolean)].join(' '))
  }
  const types = ['beforetoggle', 'toggle', 'cancel', 'close', 'command', 'submit', 'focusin']
  for (const type of types) document.addEventListener(type, logEvent, true)

  function state() {
    const all = (selector) => Array.from(document.querySelectorAll(selector))
    const isDisplayed = (element) => window.getComputedStyle(element).display !== 'none'
    const lists = {
      open: all('dialog[open]'),
      modal: all(':modal'),
      showing: all(':popover-open'),
      displayed: all('dialog, [popover]').filter(isDisplayed),
      returned: all('dialog').flatMap((dialog) => dialog.returnValue || []),
    }
    const filled = Object.entries(lists).filter(([, list]) => list.length > 0)
    const parts = filled.map(([name, list]) => `${name} ${show(list)}`)
    return [...parts, `focus ${show(document.activeElement)}`].join(', ')
  }

  return {
    run(script) {
      const scope = {window, document, $, log, attempt, script}
      const evaluate = new Function(...Object.keys(scope), 'return eval(script)')
      const result = attempt(() => evaluate(...Object.values(scope)))
      entries.push(result === undefined ? 'done' : `gives ${show(result)}`)
    },
    /** All that has happened since the last call. */
    take: () => [...entries.splice(0), state()].join(' | '),
  }
}

module.exports = {startRecording}
