// A query reads only as much of a page as it needs. The next one has to get the rest.
const assert = require('node:assert/strict')
const {test} = require('node:test')
const {describeEachHost} = require('../../harness/each-host')
const {dom, open} = require('./support')

const FORM = `<style>.off {display: none}</style>
  <label for="name">Name</label><textarea id="name" data-testid="name"></textarea>
  <input type="submit" id="send" value="Send">
  <p id="note" role="status" aria-label="Note" title="Hint">Saved</p>
  <button id="styled" class="off">Old</button><button id="inline" style="display: none">Old</button>`

const FIRST_QUERIES = {
  text: (body) => assert.equal(dom.getByText(body, 'Send').id, 'send'),
  label: (body) => assert.equal(dom.getByLabelText(body, 'Name').id, 'name'),
}

const idsOf = (elements) => elements.map(({id}) => id).join()

function inBrowser(run) {
  dom.configure({semantics: 'browser'})
  try {
    return run()
  } finally {
    dom.configure({semantics: undefined})
  }
}

const LATER_QUERIES = {
  role: (body) => assert.equal(idsOf(dom.getAllByRole(body, 'button')), 'send'),
  label: (body) => assert.equal(idsOf(dom.getAllByLabelText(body, /^N/)), 'name,note'),
  title: (body) => assert.equal(dom.getByTitle(body, 'Hint').id, 'note'),
  'test id': (body) => assert.equal(dom.getByTestId(body, 'name').id, 'name'),
  'browser text': (body) =>
    inBrowser(() =>
      assert.equal(idsOf(dom.getAllByText(body, 'Old', {selector: '.off'})), 'styled'),
    ),
}

describeEachHost((host) => {
  /** The form comes once the mirror runs, as in the second test of a file. */
  function renderForm() {
    const {body} = open(host, '').document
    dom.queryByRole(body, 'main')
    body.innerHTML = FORM
    return body
  }

  for (const [first, askFirst] of Object.entries(FIRST_QUERIES)) {
    for (const [later, askLater] of Object.entries(LATER_QUERIES)) {
      test(`a ${later} query after a ${first} query`, () => {
        const body = renderForm()
        askFirst(body)
        askLater(body)
      })
    }
  }

  /** Enough rows that the later ones are read without their classes, styles and data. */
  function renderRows(css, count = 150) {
    const {head, body} = open(host, '').document
    head.innerHTML = `<style>${css}</style>`
    const row = (n) =>
      `<p class="row r${n}" data-row="${n}"><button id="b${n}"><b class="t${n}">Row</b> ${n}</button></p>`
    body.innerHTML = Array.from({length: count}, (_, n) => row(n)).join('')
    return body
  }

  const HIDING = {
    'its class': (n) => `.r${n} {display: none}`,
    'its data': (n) => `[data-row="${n}"] {display: none}`,
    'a class inside its name': (n) => `.t${n} {display: none}`,
    'a chain of siblings': (n) => `.r${n - 4} + .row + .row + .row + .row {display: none}`,
  }
  for (const [cause, ruleFor] of Object.entries(HIDING)) {
    test(`a row of a long page is hidden by ${cause}`, () => {
      const hidden = [5, 40, 75, 110, 145]
      const body = renderRows(hidden.map(ruleFor).join(''))
      const found = (n) => dom.queryByRole(body, 'button', {name: `Row ${n}`})?.id
      // So many queries that the mirror goes over to reading all.
      for (let n = 0; n < 150; n += 5)
        assert.equal(found(n), hidden.includes(n) ? undefined : `b${n}`)
    })
  }

  test('a shadow root counts on a row of a long page', () => {
    const body = renderRows('')
    const row = body.children[100]
    row.attachShadow({mode: 'open'}).innerHTML = '<style>:host {display: none}</style><slot></slot>'
    const button = row.appendChild(document.createElement('button'))
    const isHidden = [row, button].some((it) => window.getComputedStyle(it).display === 'none')
    assert.equal(dom.queryAllByRole(row, 'button').includes(button), !isHidden)
  })

  test('deferred attributes are read as they are when they are needed', () => {
    const body = renderRows('.off {display: none}')
    dom.getByRole(body, 'button', {name: 'Row 0'})
    const rows = [...body.children]
    rows[70].className = 'off'
    rows[80].style.display = 'none'
    assert.equal(dom.getAllByRole(body, 'button').length, 148)
  })

  test('a query for a deferred attribute finds it on every row', () => {
    const body = renderRows('')
    dom.getByRole(body, 'button', {name: 'Row 0'})
    assert.equal(dom.queryAllByAttribute('data-row', body, /7$/).length, 15)
  })

  test('nodes are found again after many of them have moved', () => {
    const body = renderRows('')
    dom.getByRole(body, 'button', {name: 'Row 0'})
    const list = document.createElement('div')
    list.append(...[...body.children].filter((_, n) => n % 2).reverse())
    body.prepend(list)
    const all = [...body.querySelectorAll('button')]
    assert.equal(idsOf(dom.getAllByRole(body, 'button')), idsOf(all))
    for (const button of all) assert.equal(dom.getByRole(button.parentNode, 'button'), button)
  })

  test('a mocked querySelectorAll may give any iterable', () => {
    const body = renderForm()
    const field = document.getElementById('name')
    body.querySelectorAll = () => new Set([field])
    assert.equal(dom.getByTestId(body, 'name'), field)
  })

  test('browser semantics see a shadow tree that came before a text query', () => {
    const body = renderForm()
    LATER_QUERIES['browser text'](body)
    const widget = body.appendChild(document.createElement('div'))
    widget.attachShadow({mode: 'open'}).innerHTML =
      '<p role="alert">Inner</p><slot name="a"></slot>'
    widget.innerHTML = '<p role="alert" slot="a">Shown</p><p role="alert">Unassigned</p>'
    FIRST_QUERIES.text(body)
    const alerts = inBrowser(() => dom.getAllByRole(body, 'alert'))
    assert.equal(alerts.map((it) => it.textContent).join(), 'Inner,Shown')
  })

  test('a role query whose matcher renders and looks for a text', () => {
    const body = renderForm()
    body.insertAdjacentHTML('beforeend', '<button id="late"></button>')
    const name = (text, {id}) => {
      if (id !== 'send') return text === 'Close'
      body.lastChild.innerHTML = '<img alt="Close">'
      return !dom.getByText(body, 'Saved')
    }
    assert.equal(idsOf(dom.getAllByRole(body, 'button', {name})), 'late')
  })

  test('text queries on a small page agree before and after the mirror starts', () => {
    const {body} = open(host, `${FORM}<template></template>`).document
    for (let round = 0; round < 60; round++) {
      body.querySelector('p').textContent = `Saved ${round}`
      assert.equal(idsOf(dom.getAllByText(body, /^S/)), 'send,note')
      assert.equal(dom.getByText(body, `Saved ${round}`).id, 'note')
    }
  })

  test('a template is searched for a text before the mirror starts', () => {
    const {body} = open(host, '<template><p>Inside</p></template>').document
    assert.equal(dom.getByText(body.firstChild.content, 'Inside').localName, 'p')
    assert.equal(dom.queryByText(body.firstChild, 'Absent'), null)
  })
})
