// One query over n rows, or one for each row.
import {repeat, type Page, type Shape} from './shape'

const FIELD = '<label for="iN">Field N</label><input id="iN">'
const rowsOf = (content: string) => (n: number) =>
  `<main><div>${repeat(n, `<div data-row>${content}</div>`)}</div></main>`

const forEachRow =
  (isRight: (row: HTMLElement, page: Page, n: number) => unknown): Shape['work'] =>
  (page) =>
    page.rows.filter((row, index) => isRight(row, page, index + 1)).length

const inputOf = (row: HTMLElement) => row.lastChild as HTMLInputElement

export const QUERY_SHAPES: Shape[] = [
  {
    name: 'each input: `.labels`',
    only: {kind: 'parsed'},
    html: rowsOf(FIELD),
    work: forEachRow((row) => inputOf(row).labels?.[0] === row.firstChild),
  },
  {
    name: 'each row: by role and name',
    html: rowsOf(FIELD),
    work: forEachRow((row, {library}, n) =>
      library.getByRole(row, 'textbox', {name: `Field ${n}`}),
    ),
  },
  {
    name: 'each row: by label',
    html: rowsOf(FIELD),
    work: forEachRow((row, {library}, n) => library.getByLabelText(row, `Field ${n}`)),
  },
  {
    name: 'each row: an edit, then by role and name',
    only: {kind: 'live'},
    html: rowsOf(''),
    work: forEachRow((row, {library}, n) => {
      const [label, input] = ['label', 'input'].map((tag) => row.ownerDocument.createElement(tag))
      label?.setAttribute('for', `i${n}`)
      label?.append('Field')
      input?.setAttribute('id', `i${n}`)
      row.append(label as Node, input as Node)
      return library.getByRole(row, 'textbox', {name: 'Field'})
    }),
  },
  {
    name: 'each row: a new shadow root, then by role',
    only: {kind: 'live', semantics: 'browser'},
    html: rowsOf(''),
    work: forEachRow((row, {library}) => {
      const host = row.ownerDocument.createElement('p')
      host.attachShadow({mode: 'open'}).append(row.ownerDocument.createElement('slot'))
      host.append(row.ownerDocument.createElement('button'))
      row.append(host)
      return library.getByRole(row, 'button')
    }),
  },
  {
    name: 'each row: a name through `aria-owns`',
    html: rowsOf('<button aria-owns="oN"></button><b id="oN">Row N</b>'),
    work: forEachRow((row, {library}, n) => library.getByRole(row, 'button', {name: `Row ${n}`})),
  },
  {
    name: 'each row: a name with a counter',
    only: {semantics: 'browser'},
    html: (n) =>
      '<style>body {counter-reset: c} button::before {counter-increment: c; content: counter(c)}' +
      `</style>${rowsOf('<button></button>')(n)}`,
    work: forEachRow((row, {library}, n) => library.getByRole(row, 'button', {name: String(n)})),
  },
  {
    name: 'each row: a query that fails, unexplained',
    explain: false,
    html: rowsOf(FIELD),
    work: forEachRow((row, {library}, n) => {
      try {
        return !library.getByRole(row, 'textbox', {name: 'Another'})
      } catch (error) {
        return String(error).includes(`Field ${n}`)
      }
    }),
  },
  {
    name: 'by label, one id n times',
    html: rowsOf('<label for="i">Field N</label><input id="i">'),
    work: ({body, library}) => library.queryAllByLabelText(body, 'Field 2').length,
    expected: () => 1,
  },
  {
    name: 'by name, n times one `aria-labelledby`',
    html: (n) => `<b id="l">Save</b>${rowsOf('<button aria-labelledby="l"></button>')(n)}`,
    work: ({body, library}) => library.queryAllByRole(body, 'button', {name: 'Save'}).length,
  },
  {
    name: 'by role, a chain of n `aria-owns`',
    html: (n) =>
      Array.from(
        {length: n},
        (_, at) => `<p role="group" id="g${at}" aria-owns="g${at + 1}"></p>`,
      ).join('') + `<button id="g${n}">Save</button>`,
    work: ({body, library}) => library.queryAllByRole(body, 'button', {name: 'Save'}).length,
    expected: () => 1,
  },
  {
    name: 'a failing query over n rows, explained',
    explain: true,
    html: rowsOf(FIELD),
    work({body, library}) {
      try {
        return library.getAllByRole(body, 'textbox', {name: 'Another'}).length
      } catch (error) {
        return Number(/(\d+) elements have that role/.exec(String(error))?.[1])
      }
    },
  },
  {
    name: 'a failing query over n rows, unexplained',
    explain: false,
    html: rowsOf(FIELD),
    work({body, library}) {
      try {
        return library.getAllByRole(body, 'textbox', {name: 'Another'}).length
      } catch (error) {
        return new Set(String(error).match(/Name "Field \d+"/g)).size
      }
    },
  },
  {
    name: 'the snapshot of a table',
    html: (n) => `<table>${repeat(n, `<tr><th>Row N</th><td>${FIELD}</td></tr>`)}</table>`,
    work: ({body, library}) => library.ariaSnapshot(body).split('- textbox').length - 1,
  },
  {
    name: 'each row: `compareDocumentPosition`',
    only: {kind: 'parsed'},
    html: rowsOf(''),
    work: forEachRow((row) => row.compareDocumentPosition(row.parentNode?.firstChild as Node) < 4),
  },
  {
    name: 'each row: `form.elements`',
    only: {kind: 'parsed'},
    html: rowsOf(`<form>${FIELD}</form>`),
    work: forEachRow((row) => (row.firstChild as HTMLFormElement).elements.length === 1),
  },
  {
    name: 'each row: `querySelector("#iN")`, `matches(":nth-child(N)")`',
    only: {kind: 'parsed'},
    html: rowsOf(FIELD),
    work: forEachRow(
      (row, {body}, n) =>
        body.querySelector(`#i${n}`) === inputOf(row) && row.matches(`:nth-child(${n})`),
    ),
  },
  {
    name: 'each option: `select.options[N]`',
    only: {kind: 'parsed'},
    html: (n) => `<select>${repeat(n, '<option data-row>N</option>')}</select>`,
    work: forEachRow((row, _, n) => (row.parentNode as HTMLSelectElement).options[n - 1] === row),
  },
]
