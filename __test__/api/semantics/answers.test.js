// Browser semantics give one answer on every host.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {withCompatibleSemantics, ferret, onEachHost, target} = require('./support')

const checker = (compute) => (html, expected) =>
  onEachHost(html, (body) => assert.equal(compute(target(body)), expected))
const role = checker(ferret.computeRole)
const name = checker(ferret.computeAccessibleName)
const description = checker(ferret.computeAccessibleDescription)
const hidden = checker(ferret.isInaccessible)

test('roles that depend on context', () => {
  role('<header></header>', 'banner')
  role('<article><header id="it"></header></article>', 'sectionheader')
  role('<div role="main"><footer id="it"></footer></div>', 'sectionfooter')
  role('<main><aside id="it"></aside></main>', 'complementary')
  role('<article><aside id="it"></aside></article>', 'generic')
  role('<section></section>', 'generic')
  role('<section title="News"></section>', 'region')
  role('<table><tr><th id="it">A</th><td>1</td></tr></table>', 'rowheader')
  role('<table><tr><th id="it">A</th><th>B</th></tr></table>', 'columnheader')
  role('<table role="grid"><tr><td id="it">1</td></tr></table>', 'gridcell')
  role('<input list="l"><datalist id="l"></datalist>', 'combobox')
  role('<input list="missing">', 'textbox')
  role('<input type="password">', null)
  role('<svg><circle id="it" aria-label="Sun"/></svg>', 'graphics-symbol')
})

test('the first role that is known and allowed counts', () => {
  role('<div role="toggle SWITCH checkbox"></div>', 'switch')
  role('<button role="widget"></button>', 'button')
  role('<nav role="region"></nav>', 'navigation')
  role('<div role="image"></div>', 'img')
})

test('presentation yields to focus and to global attributes, and passes to required children', () => {
  role('<h1 role="presentation">A</h1>', 'none')
  role('<button role="none">A</button>', 'button')
  role('<button role="none" disabled>A</button>', 'none')
  role('<h1 role="none" aria-describedby="x">A</h1>', 'heading')
  role('<img alt="">', 'none')
  role('<img alt="" aria-label="Logo">', 'img')
  role('<ul role="none"><li id="it">A</li></ul>', 'none')
})

test('what a browser leaves out of its tree', () => {
  hidden('<div inert><button id="it"></button></div>', true)
  hidden('<details><summary>A</summary><p id="it"></p></details>', true)
  hidden('<details><summary id="it">A</summary></details>', false)
  hidden('<details open><summary>A</summary><p id="it"></p></details>', false)
  hidden('<div aria-hidden="TRUE"></div>', true)
  hidden('<video><a id="it" href="/">Download</a></video>', true)
  hidden('<svg><defs><a id="it" href="/"></a></defs></svg>', true)
  hidden('<p style="visibility:hidden"><b id="it" style="visibility:visible"></b></p>', false)
  hidden('<map name="m"><area id="it" href="/"></map>', true)
  hidden('<img usemap="#m" alt="Map"><map name="m"><area id="it" href="/"></map>', false)
  hidden('<dialog></dialog>', true)
  hidden('<div popover></div>', true)
  hidden('<div style="visibility:collapse"></div>', true)
  hidden('<div hidden style="display:block"></div>', false)
  hidden('<div hidden="until-found"><p id="it"></p></div>', true)
  hidden('<div style="content-visibility:hidden"><p id="it"></p></div>', true)
})

test('inline content runs on, and blocks are set apart', () => {
  name('<button>Li<b>sb</b>on</button>', 'Lisbon')
  name('<button><b>Save </b>all</button>', 'Save all')
  name('<button><div>Save</div>all</button>', 'Save all')
  name('<button>Save<br>all</button>', 'Save all')
  name('<button>Pay&nbsp;now</button>', 'Pay\u00a0now')
  name('<a href="/">Save<input type="checkbox">all</a>', 'Save all')
  name('<a href="/">Save<img alt="">all</a>', 'Saveall')
  name('<button>Save<img alt="disk">all</button>', 'Save disk all')
  name('<a href="/" style="display:flex"><b>Save</b><b>all</b></a>', 'Save all')
})

test('generated content is part of a name', () => {
  const styled = (css) => `<style>${css}</style><button data-count="3">mail</button>`
  name(styled('button::before { content: "e" }'), 'email')
  name(styled('button::after { content: " (" attr(data-count) ")" }'), 'mail (3)')
  name(styled('button::before { content: "*" / "New" }'), 'New mail')
  name(styled('button::before { content: "*" / "" }'), 'mail')
  name(styled('button::before { content: "New"; display: block }'), 'New mail')
  name(styled('button::before { content: "e"; display: none }'), 'mail')
  name(styled('button::before { content: "e"; visibility: hidden }'), 'mail')
})

test('the sources of a name, in order', () => {
  name('<input aria-labelledby="a" aria-label="B"><p id="a">A</p>', 'A')
  name('<input aria-labelledby="a" aria-label="B"><p id="a"></p>', 'B')
  name('<label>A <input id="it" type="submit" value="B"></label>', 'A')
  name('<input title="A" placeholder="B">', 'A')
  name('<input placeholder="B">', 'B')
  name('<input aria-labelledby="a"><p id="a" hidden>A <b hidden>B</b></p>', 'A B')
  name('<input aria-labelledby="a"><p id="a">A <b hidden>B</b></p>', 'A')
  name('<label><input id="it" type="radio">Every <input value="3"> days</label>', 'Every 3 days')
  name('<a href="/" aria-owns="b">A</a><p id="b">B</p>', 'A B')
  name('<a href="/" aria-owns="b">A</a><b id="b">B</b>', 'AB')
  name('<input id="it" aria-labelledby="a it" value="3"><p id="a">Days</p>', 'Days 3')
  name('<input id="it" aria-labelledby="a it" aria-label="B" value="3"><p id="a">A</p>', 'A B')
  name('<h1><ruby>Base<rt>note</rt></ruby></h1>', 'Base')
  name('<button hidden>A</button>', '')
})

test('references that go round in circles end', () => {
  name('<a href="/" id="it" aria-owns="b">A</a><p id="b" aria-owns="it">B</p>', 'A B')
  name('<button id="it" aria-labelledby="it b">A</button><i id="b">B</i>', 'A B')
})

test('a reference visits each node once, however its controls are nested', () => {
  const nested = (start, text) =>
    `<input aria-labelledby="a"><div id="a">${start.repeat(40)}${text}`
  name(nested('<div role="textbox">', ''), '')
  name(nested('<div role="listbox"><div role="option" aria-selected="true">', 'A'), 'A')
  name('<input aria-labelledby="a a"><p id="a">A</p>', 'A A')
})

test('a description is what the name has not used', () => {
  description('<button title="Save">Save</button>', '')
  description('<p title="Cut off">Cut <b>off</b></p>', '')
  description('<p role="none" title="A"></p>', '')
  description('<button title="To disk">Save</button>', 'To disk')
  description('<button title="A" aria-description="B">Save</button>', 'B')
  description('<button aria-describedby="a" aria-description="B"></button><p id="a">A</p>', 'A')
})

test('a text that was not the source of the name describes, even if it is the same', () => {
  description('<button aria-label="Save" title="Save"></button>', 'Save')
  description('<button title="Save"><img alt="Save"></button>', 'Save')
  description('<label>Age <input id="it" title="Age"></label>', 'Age')
  description('<input type="submit" aria-label="Go" value="Go">', 'Go')
  description('<input type="image" alt="Go" title="Go">', 'Go')
  description('<svg aria-label="Sun"><title>Sun</title></svg>', 'Sun')
  description('<table aria-label="A"><caption>A</caption></table>', 'A')
  description('<details><summary id="it" aria-label="A">A</summary></details>', 'A')
  description('<button title="Save"></button>', '')
  description('<button title="Save">Save<b hidden>all</b></button>', '')
  description('<input type="submit" value="Go">', '')
  description('<input type="image" title="Go">', '')
  description('<svg><title>Sun</title></svg>', '')
  description('<table><caption>A</caption></table>', '')
  description('<details><summary id="it">A</summary></details>', '')
  description('<table><tr id="it" title="A"><th>B</th></tr></table>', '')
})

test('the compute functions follow the configured semantics', () => {
  onEachHost('<search title="Site"><input placeholder="Word"></search>', (body) => {
    const [search, input] = body.querySelectorAll('*')
    const answers = () => [
      ferret.computeRole(search),
      ferret.computeAccessibleName(input),
      ferret.computeAccessibleDescription(search),
    ]
    assert.deepEqual(answers(), ['search', 'Word', ''])
    assert.deepEqual(withCompatibleSemantics(answers), [null, '', 'Site'])
  })
})

test('they say what they got in place of an element', () => {
  const functions = ['computeRole', 'computeAccessibleName', 'computeAccessibleDescription']
  for (const caller of [...functions, 'ariaSnapshot']) {
    const refuses = (value, what) =>
      assert.throws(() => ferret[caller](value), {
        name: 'TypeError',
        message: `${caller} expected an element but got ${what}.`,
      })
    refuses(null, 'null')
    refuses('<p>', 'a string')
    refuses([], 'an array')
    refuses(Promise.resolve(), 'a promise, which may lack an await')
    onEachHost('text', (body) => refuses(body.firstChild, 'a text node'))
  }
})
