// The setup file speeds up the calls that come from `node_modules`. This makes such a call.
const path = require('node:path')
const vm = require('node:vm')

const getComputedStyleAsLibrary = vm.compileFunction(
  'return window.getComputedStyle(element, pseudo)',
  ['window', 'element', 'pseudo'],
  {filename: path.join(__dirname, 'node_modules', 'library', 'index.js')},
)

module.exports = {getComputedStyleAsLibrary}
