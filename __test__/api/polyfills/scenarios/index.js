// What `npm run chromium:polyfills` records in Chromium, and the tests play on each host.
module.exports = {
  ...require('./dialogs'),
  ...require('./popovers'),
  ...require('./commands'),
  ...require('./reflection'),
  ...require('./selectors'),
}
