const assert = require('node:assert/strict')
const {test} = require('node:test')
const {withCompatibleSemantics, ferret, ids, onEachHost} = require('./support')

const finds = (html, role, options, expected) =>
  onEachHost(html, (body) =>
    assert.equal(ids(ferret.queryAllByRole(body, role, options)), expected),
  )

test('every filter given is applied, where the default applies the first', () => {
  const html = `<button id="a" aria-pressed="true" aria-expanded="true"></button>
    <button id="b" aria-pressed="true" aria-expanded="false"></button>`
  finds(html, 'button', {pressed: true, expanded: true}, 'a')
  withCompatibleSemantics(() => finds(html, 'button', {pressed: true, expanded: true}, 'a b'))
})

test('disabled', () => {
  const html = `<button id="a" disabled></button><button id="b" aria-disabled="true"></button>
    <fieldset disabled><legend><button id="c"></button></legend><button id="d"></button></fieldset>
    <div aria-disabled="true"><button id="e"></button></div><div id="f" role="button" disabled></div>`
  finds(html, 'button', {disabled: true}, 'a b d e')
  finds(html, 'button', {disabled: false}, 'c f')
  withCompatibleSemantics(() => finds(html, 'button', {disabled: true}, 'a b c d e f'))
})

test('a role implies defaults', () => {
  finds('<div id="a" role="heading"></div>', 'heading', {level: 2}, 'a')
  finds('<div id="a" role="tab"></div>', 'tab', {selected: false}, 'a')
  finds('<div id="a" role="checkbox"></div>', 'checkbox', {checked: false}, 'a')
  finds('<ul><li id="a"><ul><li id="b"></li></ul></li></ul>', 'listitem', {level: 2}, 'b')
})

test('native controls have their live state', () => {
  onEachHost('<input id="a" type="range" max="9"><input id="b" type="checkbox">', (body) => {
    body.firstChild.value = '7'
    body.lastChild.checked = true
    assert.equal(ids(ferret.queryAllByRole(body, 'slider', {value: {now: 7, max: 9}})), 'a')
    assert.equal(ids(ferret.queryAllByRole(body, 'slider', {value: {now: 7, max: 8}})), '')
    assert.equal(
      ids(ferret.queryAllByRole(body, 'checkbox', {checked: true, disabled: false})),
      'b',
    )
  })
})

test('a filter that the role lacks is an error', () => {
  onEachHost('', (body) =>
    assert.throws(() => ferret.queryByRole(body, 'link', {checked: true}), /not supported on role/),
  )
})

test('a role is found by its synonyms, and a fallback on request', () => {
  finds('<img id="a" alt="Logo">', 'image', {}, 'a')
  finds('<img id="a" alt="">', 'presentation', {}, 'a')
  finds('<div id="a" role="switch checkbox"></div>', 'checkbox', {}, '')
  finds('<div id="a" role="switch checkbox"></div>', 'checkbox', {queryFallbacks: true}, 'a')
})
