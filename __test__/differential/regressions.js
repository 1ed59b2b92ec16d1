// Differences that the random scripts have found, shrunk. Each runs on every host.
const {ALL_TAGS} = require('./generate/vocabulary')

const SVG = `'http://www.w3.org/2000/svg'`

module.exports = {
  'a script sets hidden on an SVG element': `
    n[0] = add(document.body, 'svg', ${SVG})
    n[0].setAttribute('role', 'img')
    n[0].hidden = true
    check('queryAllByRole', document.body, 'img')`,
  'a script gives a value to the element that labels another': `
    document.body.innerHTML = '<span id="a">Name</span><p aria-labelledby="a"></p>'
    document.body.firstChild.value = 'Other'
    check('queryAllByLabelText', document.body, 'Other')`,
  'a label and its control are in the SVG namespace': `
    n[0] = add(document.body, 'label', ${SVG})
    n[0].append('Name')
    add(n[0], 'input', ${SVG})
    check('queryAllByRole', document.body, 'textbox', {name: anything})`,
  'an SVG label names an HTML control': `
    n[0] = add(document.body, 'label', ${SVG})
    n[0].setAttribute('for', 'a')
    n[0].append('Name')
    add(document.body, 'button').id = 'a'
    check('queryAllByRole', document.body, 'button', {name: anything})`,
  'a button input in the SVG namespace has no text': `
    add(document.body, 'input', ${SVG}).setAttribute('type', 'button')
    check('queryAllByText', document.body, anything)`,
  'a label is the root of a detached tree': `
    n[0] = document.createElement('label')
    n[0].innerHTML = 'Name <input>'
    check('queryAllByRole', n[0], 'textbox', {name: anything})`,
  "a template's content is not its children": `
    add(document.body, 'template').append('Name')
    check('queryAllByText', document.body, 'Name')`,
  'a node moves from one observed tree to another': `
    n[0] = document.createDocumentFragment()
    n[1] = add(n[0], 'button')
    check('queryAllByRole', document.body, 'button')
    check('queryAllByText', n[0], anything)
    document.body.appendChild(n[1])
    check('queryAllByRole', document.body, 'button')`,
  'an attribute of a select or a form changes': `
    document.body.innerHTML = '<form><select></select></form>'
    check('getRoles', document.body)
    document.querySelector('select').setAttribute('multiple', '')
    document.querySelector('form').setAttribute('aria-label', 'Order')
    check('getRoles', document.body)`,
  "an attribute node's value is assigned": `
    document.body.innerHTML = '<p title="Old"></p>'
    check('queryAllByTitle', document.body, 'Old')
    document.body.firstChild.getAttributeNode('title').value = 'New'
    check('queryAllByTitle', document.body, 'New')`,
  'only a comment is assigned to a slot': `
    n[0] = add(document.body, 'div')
    n[0].append(document.createComment(''))
    n[1] = n[0].attachShadow({mode: 'open'})
    add(add(n[1], 'button'), 'slot').append('Save')
    check('queryAllByRole', n[1], 'button', {name: anything})`,
  'a class hides an element of each kind, whose default rule may weigh more': `
    addStyle(document.head, '.p {display: none}')
    for (const tag of ${JSON.stringify(ALL_TAGS)}) add(document.body, tag).className = 'p'
    for (const element of document.querySelectorAll('.p')) element.setAttribute('role', 'tab')
    check('queryAllByRole', document.body, 'tab')`,
  'a selector has :root or :focus': `
    addStyle(document.head, ':root hr, button:focus {display: none}')
    document.body.innerHTML = '<hr><button></button>'
    document.body.lastChild.focus()
    check('getRoles', document.body)`,
  ...Object.fromEntries(
    ['p :active', 'p :not(:active)', 'p :not(:target)', ':not(:root) > body button'].map(
      (selector) => [
        `the cascade may not know which element ${selector} means`,
        `addStyle(document.head, '${selector} {display: none}')
        document.body.innerHTML = '<p><button id="a"></button></p>'
        window.location.hash = '#a'
        document.getElementById('a').focus()
        check('getRoles', document.body)`,
      ],
    ),
  ),
  'an inline display is one that not every host knows': `
    speedUpStyles()
    document.body.innerHTML = '<p style="display: none; display: table-cell"></p>'
    check('getRoles', document.body)
    check('readAllStyles', document.body)`,
  'an inline style has two important values': `
    add(document.body, 'hr').setAttribute('style', 'display:none!important;display:block!important')
    check('getRoles', document.body)`,
  ...Object.fromEntries(
    ['#b#a', ':scope', ':scope hr', '& hr', '.q', 'hr:not()', 'hr, hr:not(::before)'].map(
      (selector) => [
        `the cascade and matches() may disagree on ${selector}`,
        `addStyle(document.head, '${selector} {display: none}')
      document.body.innerHTML = '<hr id="a" class="p&nbsp;q">'
      check('getRoles', document.body)`,
      ],
    ),
  ),
  'a suggestion for an element of another window looks for its label in the global one': `
    n[0] = openWindow().document.body
    n[0].innerHTML = '<p aria-labelledby="a"></p><b id="a">Inner</b>'
    check('getSuggestedQuery', n[0].firstChild, 'get', 'LabelText')
    document.body.innerHTML = '<b id="a">Outer</b>'
    check('getSuggestedQuery', n[0].firstChild, 'get', 'LabelText')`,
  'a MathML element has a style attribute': `
    add(document.body, 'math', 'http://www.w3.org/1998/Math/MathML').setAttribute('style', 'display: none')
    check('queryAllByRole', document.body, 'math')`,
  'a closed shadow root hides its host before the first query': `
    n[0] = add(document.body, 'h1').attachShadow({mode: 'closed'})
    addStyle(n[0], ':host {display: none}')
    check('queryAllByRole', document.body, 'heading')`,
  'a shadow root is attached between queries, with no other edit': `
    n[0] = add(document.body, 'h1')
    check('queryAllByRole', document.body, 'heading')
    addStyle(n[0].attachShadow({mode: 'open'}), ':host {display: none}')
    check('queryAllByRole', document.body, 'heading')`,
  'a role breaks the selector, and does not support a filter': `
    check('queryAllByRole', document.body, 'tab\\nlink', {selected: true})`,
  'a rule that had no visibility is assigned one': `
    n[0] = addStyle(document.head, 'hr {color: red}')
    add(document.body, 'hr')
    check('queryAllByRole', document.body, 'separator')
    n[0].sheet.cssRules[0].style.visibility = 'hidden'
    check('queryAllByRole', document.body, 'separator')`,
  'a style comes and goes between two queries': `
    document.body.innerHTML = '<hr><div></div>'
    check('queryAllByRole', document.body, 'separator')
    addStyle(document.body.lastChild, 'hr {display: none}')
    document.body.lastChild.outerHTML = '<p></p>'
    check('queryAllByRole', document.body, 'separator')`,
  'an id is changed through its attribute node before the first query': `
    document.body.innerHTML = '<p id="a">Old</p><hr aria-labelledby="a"><hr aria-labelledby="b">'
    document.body.firstChild.getAttributeNode('id').value = 'b'
    check('queryAllByRole', document.body, 'separator', {name: 'Old'})`,
  'a forgiving list holds a negation that the host cannot read': `
    document.body.innerHTML = '<hr class="a"><hr class="b"><hr class="c">'
    addStyle(document.head, '.b:where(:not(> .b)) {display: none}')
    addStyle(document.head, '.c:where(:lang(x), :not(> .c)) {display: none}')
    check('queryAllByRole', document.body, 'separator')`,
  'an SVG element has the tag and the role of a field': `
    add(document.body, 'div').innerHTML = '<p role="tab"><svg><input role="combobox"/><textarea role="textbox"/></svg></p>'
    add(document.body, 'div').innerHTML = '<p role="tab" aria-labelledby="a">A</p><svg><input id="a" role="textbox"/></svg>'
    add(document.body, 'div').innerHTML = '<p role="tab" aria-labelledby="b">B</p><svg id="b"><input role="listbox"/></svg>'
    check('queryAllByRole', document.body, 'tab', {name: /undefined/})
    check('getByRole', document.body, 'tab', {name: 'None'})`,
  'a rule declares a property twice, and last as inherit': `
    document.body.innerHTML = '<hr class="a"><hr class="b">'
    addStyle(document.head, '.a {visibility: hidden; visibility: inherit} .b {visibility: inherit}')
    check('queryAllByRole', document.body, 'separator')`,
  'a list of selectors holds a pseudo-element': `
    document.body.innerHTML = '<hr class="a"><hr class="b"><hr class="c">'
    addStyle(document.head, '.a, p::before {display: none} .b, ::after {visibility: hidden}')
    addStyle(document.head, '.c {display: none} .c::before, .c {display: block}')
    check('queryAllByRole', document.body, 'separator')`,
  'a combinator follows a pseudo-element': `
    document.body.innerHTML = '<div class="a"><hr class="b"><hr class="b"></div>'
    addStyle(document.head, '.a ::before .b, .a::before > .b {display: none}')
    check('queryAllByRole', document.body, 'separator')`,
  'a selector of a list starts with a combinator': `
    add(document.body, 'input').setAttribute('class', 'p\\u00a0p')
    add(document.body, 'input').setAttribute('class', 'p')
    addStyle(document.head, 'div,div#b.p + .p,> .p {display: none}')
    check('queryAllByRole', document.body, 'textbox')`,
  'a wait in a shadow root times out': `
    n[0] = add(document.body, 'div').attachShadow({mode: 'open'})
    await checkFind('findByText', n[0], 'Missing')`,
  'a selector has a combinator that the host stops reading at': `
    document.body.innerHTML = '<p><b role="note"></b></p><hr class="a"><hr>'
    addStyle(document.head, 'p ~ p {display: none} .a~.b, hr {display: none} :root .q {display: none}')
    check('getRoles', document.body)`,
  'a select is matched by its place among its siblings': `
    document.body.innerHTML = '<select></select>'
    addStyle(document.head, 'select:only-child {display: none}')
    check('queryAllByRole', document.body, 'combobox')`,
  "a rule's selector is assigned": `
    document.body.innerHTML = '<hr>'
    n[0] = addStyle(document.head, 'p {display: none}')
    check('queryAllByRole', document.body, 'separator')
    Reflect.set(n[0].sheet.cssRules[0], 'selectorText', 'hr')
    check('queryAllByRole', document.body, 'separator')`,
  'a form is emptied through a range': `
    document.body.innerHTML = '<form>Old</form>'
    check('queryAllByText', document.body, 'Old')
    rangeOver(document.body.firstChild).deleteContents()
    check('queryAllByText', document.body, 'Old')`,
  'controls that share an id are each inside a label': `
    document.body.innerHTML = '<label>A <input id="a"></label><label>B <input id="a"></label>'
    check('queryAllByLabelText', document.body, anything)
    check('queryAllByRole', document.body, 'textbox', {name: anything})`,
  'an element is defined after it was queried': `
    document.body.innerHTML = '<x-toggle role="switch">On</x-toggle>'
    check('queryAllByRole', document.body, 'switch')
    defineElements()
    check('queryAllByRole', document.body, 'switch')`,
  'a labelled element has a stub for matches': `
    useSeparateWindows()
    document.body.innerHTML = '<p aria-label="Name"></p>'
    replaceMember('Element.prototype.matches', 'stub', document.body.firstChild)
    check('queryAllByLabelText', document.body, anything)`,
  'a sheet is read while its owner is spied on': `
    useSeparateWindows()
    addStyle(document.head, 'p {display: none}')
    check('queryAllByText', document.body, 'Save')
    replaceMember('HTMLStyleElement.prototype.sheet', 'spy')
    check('queryAllByRole', document.body, 'button', {name: 'Save'})`,
  'a select is shown by its place among its siblings': `
    document.body.innerHTML = '<p style="visibility: hidden"><select></select></p>'
    addStyle(document.head, ':only-child {visibility: visible}')
    check('isInaccessible', document.querySelector('select'))`,
  'a label that refers to an empty element wraps a control with an id': `
    document.body.innerHTML = '<label aria-labelledby="d" role="region"><input id="b">Name</label><button id="d"></button>'
    check('getByRole', document.body, 'marquee', {description: 'none'})`,
  'a builtin is replaced before the host first computes a style': `
    useSeparateWindows()
    speedUpStyles()
    check('readPropertyValue', document.body, 'position')
    replaceMember('globalThis.RegExp.prototype.ignoreCase', 'wrap')
    check('readProperty', document.body, 'will-change')`,
  'the host calls a replaced builtin to make a scratch document': `
    useSeparateWindows()
    speedUpStyles()
    replaceMember('globalThis.Object.setPrototypeOf', 'wrap')
    check('readPropertyValue', document.body, 'opacity')`,
  'the roles of a tree with no window and broken links are listed': `
    document.body.setAttribute('id', "d")
    n[9] = document.implementation.createHTMLDocument('').body
    n[10] = add(n[9], 'button')
    n[10].setAttribute('id', "d")
    n[11] = add(n[9], 'table')
    n[13] = add(n[11], 'thead')
    n[13].parentNode.replaceChild(document.body, n[13])
    check('getByRole', n[9], "table", {name: "Save"})`,
  'the roles are listed past a rule that the host cannot apply': `
    useSeparateWindows()
    n[0] = add(document.body, 'svg', 'http://www.w3.org/2000/svg')
    n[0].setAttribute('id', "a")
    n[5] = addStyle(document.head, "body [id]{visibility:hidden}")
    n[5].sheet.cssRules[0].style = "visibility:visible;color: red"
    n[0].hidden = true
    n[11] = add(document.body, 'math', 'http://www.w3.org/1998/Math/MathML')
    check('getAllByRole', document.body, "math", {name: text => text === "Save"})`,
  'a select is an only child, and nothing has asked the host before': `
    useSeparateWindows()
    n[3] = addStyle(document.head, ":only-child{visibility:visible;opacity:0.5}")
    document.body.setAttribute('style', "overflow:hidden;visibility:hidden")
    n[8] = add(document.body, 'select')
    check('isInaccessible', n[8])`,
  "a style is read under a spy on a set's method": `
    useSeparateWindows()
    speedUpStyles()
    check('readProperty', document.body, "opacity")
    replaceMember('globalThis.Set.prototype.delete', 'wrap')
    check('toHaveAccessibleName', document.body)`,
  'a state is mocked that only an unapplied rule asks for': `
    useSeparateWindows()
    n[1] = add(document.body, 'input')
    n[1].setAttribute('type', "Checkbox")
    n[1].insertAdjacentHTML('afterbegin', "<select><option>1<option selected>42</select>")
    n[3] = addStyle(document.head, "@layer two{:disabled{display:none;--v:inline}}")
    replaceMember('HTMLOptionElement.prototype.disabled', 'mock')
    check('queryAllByRole', document.body, "checkbox", {name: "save"})`,
  'the host selects an element by two of its siblings': `
    document.body.innerHTML = '<p></p><p></p><b>Save</b>'
    check('queryAllByText', document.body, 'Save', {selector: 'p ~ b'})`,
  'a stub on an ancestor reveals an element that has the name': `
    useSeparateWindows()
    n[0] = add(document.body, 'div')
    n[0].hidden = true
    n[1] = add(n[0], 'button')
    n[1].append('Save')
    replaceMember('HTMLElement.prototype.hidden', 'stub', n[0])
    check('queryAllByRole', document.body, 'button', {name: 'Save'})`,
  "a poll's error cannot print its container": `
    useSeparateWindows()
    replaceMember('Document.prototype.documentElement', 'stub', document ?? document)
    await checkFind('findByAltText', document, "ave")`,
  'the host reads a spied registry for each new element': `
    useSeparateWindows()
    replaceMember('window.customElements', 'spy')
    check('queryAllByRole', document.body, "img")`,
  'the document is a proxy whose trap calls a spy': `
    useSeparateWindows()
    replaceMember('globalThis.Reflect.has', 'wrap')
    check('getAllByLabelText', document, "142OpenName")`,
  "a rule is edited while its style's parent is mocked": `
    useSeparateWindows()
    n[1] = add(document.body, 'fieldset')
    n[13] = addStyle(document.head, ".p{overflow:hidden} button{display:none} [id]{visibility:collapse}")
    if ('parentRule' in document.defaultView.CSSStyleDeclaration.prototype) replaceMember('CSSStyleDeclaration.prototype.parentRule', 'mock')
    check('queryAllByRole', document.body, "group")
    n[13].sheet.cssRules[2].style = "overflow: hidden;display:none"`,
  'a label is stubbed that only a hidden element would read': `
    useSeparateWindows()
    n[2] = add(document.body, 'button', 'http://www.w3.org/2000/svg')
    n[5] = addStyle(document.body, ":root *{display: none}")
    n[7] = add(document.body, 'label')
    replaceMember('HTMLLabelElement.prototype.control', 'stub', n[7] ?? document)
    check('queryAllByRole', document.body, "button", {name: /save/i})`,
  'the host compiles a selector under a spy': `
    useSeparateWindows()
    n[1] = add(document.body, 'h2')
    n[1].append("Open")
    check('queryAllByText', document.body, /^Open$/, {suggest: true})
    replaceMember('globalThis.Function', 'spy')
    check('getSuggestedQuery', document.body)`,
  'a mocked clone cannot be listed': `
    useSeparateWindows()
    n[5] = add(document.body, 'select')
    check('queryAllByRole', document.body, "composite")
    replaceMember('Node.prototype.cloneNode', 'mock')
    check('getByRole', document.body, "button")`,
  'the selector engine starts under a spy, for a suggestion': `
    useSeparateWindows()
    check('queryAllByRole', document.body, "button")
    replaceMember('Document.prototype.documentElement', 'wrap')
    check('getSuggestedQuery', document.body, "get", "AltText")`,
  'the focus is mocked that only a style which upstream skips would read': `
    useSeparateWindows()
    n[1] = add(document.body, 'p')
    n[1].setAttribute('aria-hidden', "true")
    n[1].setAttribute('role', "option ")
    n[4] = addStyle(document.head, "*{display: none !important}")
    replaceMember('Document.prototype.hasFocus', 'mock', document ?? document)
    check('queryAllByRole', document.body, "option", {name: /\\s/})`,
  'a rule is edited whose declarations do not name it as their parent': `
    n[1] = add(document.body, 'button')
    n[4] = addStyle(document.head, "a{top:0} b{top:0} i{top:0} button{color:red}")
    check('queryAllByRole', document.body, "button")
    n[4].sheet.cssRules[3].style.display = "none"
    check('queryAllByRole', document.body, "button")`,
  'a label is named by its id in another case': `
    document.body.innerHTML = '<p id="a">One</p><p id="B">Two</p><p id="b">Three</p>'
    add(document.body, 'input').setAttribute('aria-labelledby', 'A b')
    check('queryAllByLabelText', document.body, anything)`,
  'the selector engine adds its listeners at the first query': `
    useSeparateWindows()
    check('queryAllByRole', document.body, "button")
    replaceMember('EventTarget.prototype.addEventListener', 'wrap')
    check('getSuggestedQuery', document.body)`,
  "a document's window is replaced, for a query that reads no style": `
    useSeparateWindows()
    replaceMember('Document.prototype.defaultView', 'wrap', document)
    check('queryAllByDisplayValue', document, anything)`,
  'two ids in one compound, in a list with a line break': `
    add(document.body, 'button').id = 'e'
    addStyle(document.head, "b,\\n#a#e{display:none}")
    check('queryAllByRole', document.body, "button")`,
  'a sheet comes while a mock keeps us from reading it': `
    useSeparateWindows()
    add(document.body, 'div').setAttribute('role', 'slider')
    check('isInaccessible', document.body)
    replaceMember('Element.prototype.textContent', 'spy')
    addStyle(document.head, 'div {display: none}')
    check('logRoles', document.body)
    restore()
    check('queryAllByRole', document.body, 'slider')`,
  'a type selector meets a mock of one tag': `
    useSeparateWindows()
    n[0] = add(document.body, 'h1')
    replaceMember('Element.prototype.localName', 'mock', n[0])
    check('queryAllByRole', document.body, 'button')
    check('queryByText', document.body, anything, {selector: 'h1'})`,
  'controls outside HTML have display values': `
    n[0] = add(document.body, 'math', 'http://www.w3.org/1998/Math/MathML')
    n[0].innerHTML = '<select><option>1<option selected>42</select>'
    add(document.body, 'input', ${SVG}).value = 'Typed'
    check('queryAllByDisplayValue', document.body, anything)`,
  'a slot is searched while the document has a stub': `
    useSeparateWindows()
    n[0] = add(document.body, 'slot')
    replaceMember('Document.prototype.createTreeWalker', 'stub', document)
    check('queryAllByRole', n[0], 'sectionhead')`,
}
