// Loads the package in verify mode. To make a difference, a test injects a fault: a hook that
// changes the engine's answer before verify sees it.
const fs = require('node:fs')
const os = require('node:os')
const path = require('node:path')
const {after, afterEach} = require('node:test')
const hosts = require('../../harness')

const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ferret-dom-verify-'))
const logFile = path.join(folder, 'log.jsonl')
Object.assign(process.env, {FERRET_DOM: 'verify', FERRET_DOM_VERIFY_LOG: logFile})

const dom = require('../../../dist')
const core = require('../../../dist/core')

const defaultConfig = {...dom.getConfig(), semantics: undefined, explain: undefined}
const windows = []
let fault

core.addQueryHook((call, run) => (fault ? fault(run, call) : run()))

/** Until the test ends, `spoil(run, call)` answers in the engine's place. */
const injectFault = (faultyAnswer) => (fault = faultyAnswer)

/** The engine overlooks the elements for which `isOverlooked` holds. */
const overlook = (isOverlooked) =>
  injectFault((run) => {
    const found = run()
    if (Array.isArray(found)) return found.filter((element) => !isOverlooked(element))
    return found && isOverlooked(found) ? null : found
  })

function open(host, html) {
  const window = hosts.openWindow(host, html)
  windows.push(window)
  Object.assign(globalThis, {window, document: window.document})
  return window.document.body
}

function logged() {
  const text = fs.existsSync(logFile) ? fs.readFileSync(logFile, 'utf8') : ''
  return text.split('\n').filter(Boolean).map(JSON.parse)
}

afterEach(async () => {
  fault = undefined
  dom.configure(defaultConfig)
  fs.rmSync(logFile, {force: true})
  await Promise.all(windows.splice(0).map(hosts.closeWindow))
})
after(() => fs.rmSync(folder, {recursive: true}))

module.exports = {core, dom, logged, open, overlook, injectFault}
