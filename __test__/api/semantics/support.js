const ferret = require('../../../dist')
const hosts = require('../../harness')
const {hostsToTest} = require('../../harness/each-host')

ferret.configure({semantics: 'browser'})

const testedHosts = hostsToTest()
const windows = new Map()

/** Runs `check` on each host, with `html` in a body that is otherwise empty. */
function onEachHost(html, check, names = testedHosts) {
  for (const host of names) {
    if (!windows.has(host)) windows.set(host, hosts.openWindow(host))
    const {document} = windows.get(host)
    document.body.innerHTML = html
    try {
      check(document.body, host)
    } catch (error) {
      throw new Error(`On ${host}, with ${html}\n${error.message}`, {cause: error})
    } finally {
      document.body.innerHTML = ''
    }
  }
}

/** The element with the id `it`, or else the first. */
const target = (body) => body.querySelector('#it') ?? body.querySelector(':not(style)')

const ids = (elements) => elements.map(({id}) => id).join(' ')

function withCompatibleSemantics(run) {
  ferret.configure({semantics: 'compatible'})
  try {
    return run()
  } finally {
    ferret.configure({semantics: 'browser'})
  }
}

module.exports = {withCompatibleSemantics, ferret, hosts, ids, onEachHost, target, testedHosts}
