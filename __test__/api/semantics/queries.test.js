// What queries and waits find under browser semantics, and not by default.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {ferret, hosts, ids, onEachHost, testedHosts, withCompatibleSemantics} = require('./support')

test('within follows aria-owns, and keeps what is owned from elsewhere', () => {
  const html = `<div id="it" aria-owns="list"><hr id="own"></div>
    <div id="portal"><p id="list" aria-owns="more"><button id="a">A</button></p></div>
    <button id="more">B</button><button id="other">C</button>`
  onEachHost(html, (body) => {
    const [inside, portal] = ['#it', '#portal'].map((id) => ferret.within(body.querySelector(id)))
    assert.equal(ids(inside.queryAllByRole('button')), 'a more')
    assert.equal(ids(inside.queryAllByText(/./)), 'a more')
    assert.equal(ids(portal.queryAllByRole('button')), 'a more')
    assert.equal(ids(ferret.queryAllByRole(body, 'button')), 'a more other')
    assert.equal(
      withCompatibleSemantics(() => ids(inside.queryAllByRole('button'))),
      '',
    )
  })
})

test('hasText matches the text that an element shows', () => {
  const html = `<div id="a" role="alert"><i aria-hidden="true">✓</i> Sav<b>ed</b></div>
    <div id="b" role="alert"><p>Not</p><p>saved</p></div><p id="c" role="alert" hidden>Saved</p>`
  onEachHost(html, (body) => {
    const find = (hasText, more) => ids(ferret.queryAllByRole(body, 'alert', {hasText, ...more}))
    assert.equal(find('Saved'), 'a')
    assert.equal(find('Not saved'), 'b')
    assert.equal(find('Not'), '')
    assert.equal(find(/saved/i), 'a b')
    assert.equal(
      find((text, element) => element.id === 'b' && text === 'Not saved'),
      'b',
    )
    assert.equal(find('Saved', {hidden: true}), 'a c')
    assert.equal(find('Saved', {name: 'Other'}), '')
    assert.equal(
      withCompatibleSemantics(() => find('Saved')),
      'a b',
    )
  })
})

test('an element with no role is named from its content only while it has the focus', () => {
  onEachHost('<div tabindex="-1">Print <b>all</b></div>', ({firstChild: element}) => {
    assert.equal(ferret.computeAccessibleName(element), '')
    element.focus()
    assert.equal(ferret.computeAccessibleName(element), 'Print all')
  })
})

const QUICK = {timeout: 200, interval: 5}

for (const host of testedHosts) {
  test(`a wait for removal sees through shadow roots, on ${host}`, async () => {
    const window = hosts.openWindow(host, '<div></div>')
    const {body} = window.document
    const shadowHost = body.firstChild
    const root = shadowHost.attachShadow({mode: 'open'})
    root.innerHTML = '<hr><p><b>Loading</b></p>'
    const wait = (element) => ferret.waitForElementToBeRemoved(element, {...QUICK, container: body})
    const [child, nested] = ['hr', 'b'].map((tag) => root.querySelector(tag))

    await assert.rejects(
      withCompatibleSemantics(() => wait(child)),
      /already removed/,
    )
    await assert.rejects(wait(child), /^Error: Timed out in waitForElementToBeRemoved\./)
    await Promise.all([wait(child), child.remove()])
    await assert.rejects(wait(child), /already removed/)
    await Promise.all([wait(nested), shadowHost.remove()])
    await hosts.closeWindow(window)
  })
}
