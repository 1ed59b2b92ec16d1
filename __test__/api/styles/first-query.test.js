// A file of its own: each case needs a host whose prototypes no earlier query has wrapped.
const {testOnEachHost} = require('./support')

testOnEachHost({
  'a custom property that was set on a rule before the first query'(page) {
    const {host, addStyle, shows} = page
    addStyle('#b { display: var(--shown, block) }')
    const {sheet} = addStyle('body { color: red }')
    sheet.cssRules[0].style.setProperty('--shown', 'none')
    // A known limit: on the newer hosts, such an edit is seen only once the CSSOM is wrapped.
    const rulesArePlainData = ['jsdom16', 'jsdom20', 'jsdom26'].includes(host)
    shows(rulesArePlainData ? 'ac' : 'abc')
  },
})
