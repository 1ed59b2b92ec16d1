// The DOM implementations that the tests run on. Install them with `npm ci` in this folder.
const fs = require('node:fs')
const path = require('node:path')

const EMPTY_PAGE = '<!doctype html><html><head></head><body></body></html>'
const PAGE_URL = 'http://localhost/'
const nodeMajor = Number(process.versions.node.split('.')[0])

/** Each host, with the oldest major version of Node that loads it. */
const OLDEST_NODE = {jsdom16: 0, jsdom20: 0, jsdom26: 0, jsdom29: 20, jsdom31: 22, 'happy-dom': 20}
/** The differential tests run on these too. */
const olderHappyDoms = ['happy-dom15', 'happy-dom17', 'happy-dom20']

const allHosts = Object.keys(OLDEST_NODE)
const everyVersion = [...allHosts, ...olderHappyDoms, 'jsdom27', 'jsdom28']
const runsHere = (host) => nodeMajor >= (OLDEST_NODE[host] ?? 20)
const isHappyDom = (host) => host.startsWith('happy-dom')

function openJsdom(host, html) {
  const {JSDOM, VirtualConsole} = require(host)
  // A console of its own keeps "Could not parse CSS" and "not implemented" out of the test output.
  const virtualConsole = new VirtualConsole()
  return new JSDOM(html, {url: PAGE_URL, virtualConsole}).window
}

function openHappyDom(host, html) {
  const {Window} = require(host)
  const settings = {
    disableJavaScriptFileLoading: true,
    disableCSSFileLoading: true,
    handleDisabledFileLoadingAsSuccess: true,
    navigation: {disableMainFrameNavigation: true, disableChildFrameNavigation: true},
  }
  const window = new Window({url: PAGE_URL, settings})
  window.document.write(html)
  return window
}

/** Opens a window on `host` whose body holds `bodyHtml`. It loads nothing and runs no script. */
function openWindow(host, bodyHtml = '') {
  if (!everyVersion.includes(host)) {
    throw new Error(`Unknown host "${host}". The hosts are ${everyVersion.join(', ')}.`)
  }
  const window = (isHappyDom(host) ? openHappyDom : openJsdom)(host, EMPTY_PAGE)
  window.document.body.innerHTML = bodyHtml
  return window
}

/** Loads `/polyfills` for this window, as a runner does for the global one of each test file. */
function addPolyfills(window) {
  const entry = require.resolve('../../dist/polyfills')
  const earlier = Object.getOwnPropertyDescriptor(globalThis, 'window')
  globalThis.window = window
  try {
    delete require.cache[entry]
    require(entry)
  } finally {
    if (earlier) Object.defineProperty(globalThis, 'window', earlier)
    else delete globalThis.window
  }
}

/** Closes a window of any host. */
async function closeWindow(window) {
  await (window.happyDOM ? window.happyDOM.close() : window.close())
}

/** The installed version of a host, or of any other package in this folder. */
function versionOf(name) {
  const manifest = path.join(__dirname, 'node_modules', name, 'package.json')
  return JSON.parse(fs.readFileSync(manifest, 'utf8')).version
}

/** The Node 24 that npm installs in this folder, which it does only on Linux x64. */
const node24 = path.join(__dirname, 'node_modules/node24/bin/node')
const isNode24Offered = process.platform === 'linux' && process.arch === 'x64'

function node24Path() {
  if (fs.existsSync(node24)) return node24
  throw new Error(
    isNode24Offered
      ? `Node 24 is missing. Run \`npm ci --include=optional\` in ${__dirname}.`
      : `This test needs a newer Node than ${process.version}. Run it with Node 24.`,
  )
}

/** This Node if it can load `host`, or else Node 24. Throws if neither is possible. */
const nodeFor = (host) => (runsHere(host) ? process.execPath : node24Path())

module.exports = {
  allHosts,
  everyVersion,
  olderHappyDoms,
  runsHere,
  isHappyDom,
  openWindow,
  addPolyfills,
  closeWindow,
  versionOf,
  isNode24Offered,
  node24Path,
  nodeFor,
  /** Loads a package installed in this folder, such as `fast-check` or `react`. */
  require: (name) => require(name),
  resolve: (name) => require.resolve(name),
}
