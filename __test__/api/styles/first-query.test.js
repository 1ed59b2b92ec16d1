// A file of its own: each case needs a host whose prototypes no earlier query has wrapped.
const {onEveryHost} = require('./support')

onEveryHost({
  'a custom property that was set on a rule before the first query counts'(page) {
    const {host, context, addStyle, shows} = page
    const hasPlainRules = ['jsdom16', 'jsdom20', 'jsdom26'].includes(host)
    if (!hasPlainRules) return context.skip('see "Sheets on a host" in docs/styles.md')
    addStyle('#b { display: var(--shown, block) }')
    const {sheet} = addStyle('body { color: red }')
    sheet.cssRules[0].style.setProperty('--shown', 'none')
    shows('ac')
  },
})
