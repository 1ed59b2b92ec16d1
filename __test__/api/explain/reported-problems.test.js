// Failures that people have reported as bugs, because the error did not tell them the cause.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {ENVIRONMENTS, assertSameElements, dom, messageOf, runSuggestions} = require('./support')

const REPORTS = {
  // https://github.com/testing-library/dom-testing-library/issues/1128
  'a password field has no role': {
    html: '<label>PIN <input type="password"></label>',
    query: (q) => q.getByRole('textbox', {name: 'PIN'}),
    says: /A password field has no role\.\n {4}Try: getByLabelText\('PIN'\)$/,
    meant: 'input',
  },
  // https://github.com/testing-library/dom-testing-library/issues/846
  'a hidden button has no name': {
    html: '<button style="display:none" aria-label="Retry"></button>',
    query: (q) => q.getByRole('button', {name: 'Retry', hidden: true}),
    says: /It is hidden by style="display: none"\.\n {4}It is hidden, so its name is empty\./,
    meant: 'button',
  },
  // https://github.com/testing-library/dom-testing-library/issues/890
  'a name has a no-break space': {
    html: '<button>Pay&nbsp;now</button>',
    query: (q) => q.getByRole('button', {name: 'Pay now'}),
    says: /Its name differs only by U\+00A0 \(no-break space\):[^]*actual 'Pay\\u00a0now'/,
    meant: 'button',
  },
  // https://github.com/testing-library/dom-testing-library/issues/1216
  'a text is split across elements': {
    html: '<p>Read the <a href="/terms">terms</a> first</p>',
    query: (q) => q.getByText('Read the terms first'),
    says: /The text is split across the children of this <p>: 'Read the', <a> 'terms', 'first'\./,
    meant: 'p',
  },
}

for (const [name, {html, query, says, meant}] of Object.entries(REPORTS)) {
  test(name, async () => {
    for (const environment of ENVIRONMENTS) {
      const body = environment.open(html)
      const message = messageOf(() => query(dom.within(body)))
      assert.match(message, says, `${environment.name}:\n${message}`)
      assertSameElements(await runSuggestions(message, body), body.querySelectorAll(meant), message)
    }
  })
}
