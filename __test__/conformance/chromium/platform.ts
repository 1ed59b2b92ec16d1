// Small pages for what only a script can set up: modals, popovers, internals and element references.

const MODAL = `for (const dialog of document.querySelectorAll('dialog:not([open])')) dialog.showModal()`
const POPOVER = `document.querySelector('[popover]').showPopover()`

const define = (setUp: string, isFormAssociated = false) => `
  customElements.define('x-part', class extends HTMLElement {
    static formAssociated = ${isFormAssociated}
    constructor() { super(); const internals = this.attachInternals(); ${setUp} }
  })`

const LISTBOX = `<ul role="listbox" id="list">
  <li role="option" aria-selected="true">two</li><li role="option">three</li></ul>`
const inLabel = (control: string) => `<label><input type="checkbox">Ring ${control} times</label>`

const CASES: [markup: string, script?: string][] = [
  ['<main><h1>Page</h1><dialog aria-label="Sure?"><button>Yes</button></dialog></main>', MODAL],
  ...['inert', 'aria-hidden="true"', 'hidden', 'style="visibility: hidden"'].map(
    (hiding): [string, string] => [
      `<a href="#">Out</a><nav ${hiding}><hr><dialog><button>In</button></dialog></nav>`,
      MODAL,
    ],
  ),
  ['<dialog inert><button>In</button></dialog><button>Out</button>', MODAL],
  ['<dialog><button>One</button></dialog><dialog><button>Two</button></dialog>', MODAL],
  ['<dialog><button>One</button><dialog><button>Two</button></dialog></dialog>', MODAL],
  ['<dialog open><button>Open</button></dialog><dialog><button>Modal</button></dialog>', MODAL],
  ['<h1 id="out">Out</h1><dialog aria-labelledby="out" aria-describedby="out"></dialog>', MODAL],
  [
    `<div><template shadowrootmode="open"><hr><dialog><slot></slot></dialog></template>
      <button>Slotted</button></div><button>Out</button>`,
    `document.querySelector('div').shadowRoot.querySelector('dialog').showModal()`,
  ],
  ...['', POPOVER].map((script): [string, string] => [
    `<button popovertarget="p" aria-expanded="true">Target</button>
      <input type="button" popovertarget="p" value="Input">
      <button commandfor="p" command="toggle-popover">Command</button>
      <button commandfor="p" command="--own">Own command</button>
      <button popovertarget="p" disabled>Disabled</button>
      <form><button popovertarget="p">Submits</button></form>
      <button popovertarget="plain">No popover</button><p id="plain">Plain</p>
      <div popover id="p" title="Tools"><button popovertarget="p">Inside</button></div>`,
    script,
  ]),
  [
    '<button>By property</button><ul popover><li>Item</li></ul>',
    `document.querySelector('button').popoverTargetElement = document.querySelector('ul'); ${POPOVER}`,
  ],
  [
    `<x-part>Text</x-part><x-part role="link" aria-label="Own">Text</x-part>
      <x-part role="unknown" aria-label="">Text</x-part>`,
    define(`internals.role = 'button'; internals.ariaLabel = 'Default'`),
  ],
  ['<x-part>Text</x-part>', define(`internals.role = 'none'; internals.ariaLabel = 'Default'`)],
  ['<x-part><hr></x-part>', define(`internals.role = 'note'; internals.ariaHidden = 'true'`)],
  [
    '<style>x-part:state(shut) hr {display: none}</style><x-part><hr></x-part>',
    define(`internals.states.add('shut')`),
  ],
  [
    '<label for="q">Crates</label><x-part id="q"></x-part><label>Boxes <x-part></x-part></label>',
    define(`internals.role = 'spinbutton'`, true),
  ],
  [
    '<label for="q">Crates</label><x-part id="q"></x-part>',
    define(`internals.role = 'spinbutton'`),
  ],
  [
    '<b id="name">Name</b><x-part></x-part><x-part aria-labelledby="other"></x-part><i id="other">Other</i>',
    define(`internals.role = 'img'
      internals.ariaLabelledByElements = [document.querySelector('b')]`),
  ],
  [
    '<b>Call</b><i>sign</i><u>Four letters</u><input>',
    `Object.assign(document.querySelector('input'), {
      ariaLabelledByElements: [...document.querySelectorAll('b, i')],
      ariaDescribedByElements: [document.querySelector('u')],
    })`,
  ],
  [
    '<div tabindex="-1">Has <b>focus</b></div><div tabindex="0">Has none</div>',
    `document.querySelector('div').focus()`,
  ],
  [inLabel(`<span role="combobox">${LISTBOX}</span>`)],
  [inLabel(`<span role="combobox" tabindex="0">Choose ${LISTBOX}</span>`)],
  [inLabel('<span role="combobox" aria-owns="list"></span>') + LISTBOX],
  ['<button><img src="/dot.svg" alt="" title="Icon"> Save</button>'],
  ['<label for="e">Surname<span aria-hidden="true"> *</span></label><input id="e">'],
  ['<label for="e">Surname</label><input id="e" aria-labelledby="nothing">'],
]

export const PLATFORM_PAGES = CASES.map(
  ([markup, script = '']) => `<!doctype html><html lang="en">${markup}<script>${script}</script>`,
)
