// Edits between queries. One that the host refuses, such as a cycle, is part of the test.
const {attributeName, attributeValue} = require('./attributes')
const css = require('./css')
const {literal} = require('./draft')
const tree = require('./tree')
const {CLASSES, text} = require('./vocabulary')

const MARKUP = [
  '<button>Save</button>',
  '<label>Name <input value="x"></label>',
  '<p class="p">Open <b id="a">all</b></p>',
  '<svg><title>Save</title></svg>',
  '<select><option>1<option selected>42</select>',
]

const anyElement = (draft) => draft.element().ref
const anyText = (draft) => literal(text(draft))
const boolean = (draft) => draft.chance(0.65)
const anyParent = (draft) =>
  draft.chance(0.7) ? anyElement(draft) : draft.pick(['document.body', ...draft.roots])

function editAttribute(draft) {
  const element = draft.element()
  const {ref} = element
  const name = attributeName(draft, element.tag)
  const value = literal(attributeValue(draft, name))
  const nth = `${ref}.attributes[${draft.int(0, 1)}]`
  draft.choose([
    [10, () => tree.setAttribute(draft, element)],
    [4, () => draft.emit(`${ref}.removeAttribute(${nth}.name)`)],
    [6, () => draft.emit(`${ref}.classList.toggle('${draft.pick(CLASSES)}')`)],
    [1, () => draft.emit(`${ref}.hidden = ${boolean(draft)}`)],
    [1, () => draft.emit(`document.body.classList.toggle('${draft.pick(CLASSES)}')`)],
    [1, () => draft.emit(`document.documentElement.classList.toggle('${draft.pick(CLASSES)}')`)],
    [1, () => draft.emit(`${ref}.setAttributeNS(null, '${name}', ${value})`), 'odd-markup'],
    [1, () => draft.emit(`setForeignAttribute(${ref}, '${name}', ${value})`), 'odd-markup'],
    [1, () => draft.emit(`${ref}.setAttribute('${name.toUpperCase()}', ${value})`), 'odd-markup'],
  ])
}

function editInlineStyle(draft) {
  const style = `${anyElement(draft)}.style`
  editDeclarations(draft, style)
}

function editDeclarations(draft, style) {
  const name = css.property(draft)
  const value = literal(css.value(draft, name))
  // Known difference: given an empty value, jsdom 26 clears the style but not the attribute.
  const whole = literal(css.declarations(draft).replace(/:(?=;|$)/g, ':nonsense'))
  const camelCase = name.replace('-e', 'E')
  draft.emit(
    draft.pick([
      `${style}.${camelCase} = ${value}`,
      `${style}.setProperty('${name}', ${value})`,
      `${style}.setProperty('${name}', ${value}, 'important')`,
      `${style}.removeProperty('${name}')`,
      `${style}['${name}'] = ${value}`,
      `${style} = ${whole}`,
      `${style}.cssText = ${whole}`,
    ]),
  )
}

function editText(draft) {
  const ref = anyElement(draft)
  draft.emit(
    draft.pick([
      `${ref}.firstChild.data = ${anyText(draft)}`,
      `${ref}.lastChild.nodeValue = ${anyText(draft)}`,
      `${ref}.lastChild.appendData(${anyText(draft)})`,
      `${ref}.firstChild.splitText(1)`,
      `${ref}.textContent = ${anyText(draft)}`,
      `${ref}.prepend(${anyText(draft)})`,
      `${ref}.normalize()`,
    ]),
  )
}

function editTree(draft) {
  const [one, other, parent] = [anyElement(draft), anyElement(draft), anyParent(draft)]
  draft.emit(
    draft.pick([
      `${parent}.appendChild(${one})`,
      `${parent}.insertBefore(${one}, ${parent}.firstChild)`,
      `document.body.appendChild(${one})`,
      `${one}.parentNode.insertBefore(${other}, ${one})`,
      `${one}.parentNode.replaceChild(${other}, ${one})`,
      `${one}.remove()`,
      `${one}.firstChild.remove()`,
      `${parent}.appendChild(${one}.cloneNode(true))`,
      `${one}.innerHTML = ${literal(draft.pick(MARKUP))}`,
      `${one}.insertAdjacentHTML('afterbegin', ${literal(draft.pick(MARKUP))})`,
      `document.body.appendChild(${draft.pick([one, ...draft.roots])})`,
    ]),
  )
}

/** The less trodden ways to edit, for each of which a host has to make its own record. */
function editIndirectly(draft) {
  const ref = (...tags) => draft.element(...tags).ref
  const [one, other, value] = [ref(), ref(), anyText(draft)]
  const markup = literal(draft.pick(MARKUP))
  const name = draft.pick(['class', 'role', 'id', 'aria-label', 'title', 'hidden'])
  const attribute = literal(attributeValue(draft, name))
  const newAttribute = `Object.assign(document.createAttribute('${name}'), {value: ${attribute}})`
  const [someClass, otherClass] = [draft.pick(CLASSES), draft.pick(CLASSES)]
  draft.emit(
    draft.pick([
      `${one}.replaceChildren(${other}, ${value})`,
      `${one}.replaceWith(${value}, ${other})`,
      `${one}.before(${other})`,
      `${one}.after(${value}, ${other})`,
      `${one}.insertAdjacentElement('afterend', ${other})`,
      `${one}.insertAdjacentText('beforebegin', ${value})`,
      `${one}.outerHTML = ${markup}`,
      `${one}.innerText = ${value}`,
      `${one}.moveBefore(${other}, null)`,
      `${one}.append(rangeOver(${other}).extractContents())`,
      `${one}.append(rangeOver(${one}).createContextualFragment(${markup}))`,
      `rangeOver(${one}).deleteContents()`,
      `rangeOver(${one}).surroundContents(document.createElement('button'))`,
      `document.adoptNode(${one})`,
      `${one}.append(document.importNode(${other}, true))`,
      `${one}.firstChild.replaceData(0, 1, ${value})`,
      `${one}.lastChild.textContent = ${value}`,
      `${one}.toggleAttribute('${draft.pick(['hidden', 'open', 'disabled'])}')`,
      `${one}.setAttributeNode(${newAttribute})`,
      `${one}.attributes.setNamedItem(${newAttribute})`,
      `${one}.attributes.removeNamedItem(${one}.attributes[0].name)`,
      `${one}.removeAttributeNode(${one}.attributes[0])`,
      `${one}.removeAttributeNS(null, ${one}.attributes[0].name)`,
      `${one}.getAttributeNode('${name}').${draft.pick(['nodeValue', 'textContent'])} = ${attribute}`,
      `${one}.dataset.testid = ${value}`,
      `delete ${one}.dataset.testid`,
      `${one}.className = '${someClass}'`,
      `${one}.classList.value = '${someClass}'`,
      `${one}.classList.replace('${someClass}', '${otherClass}')`,
      `${one}.${draft.pick(['title', 'ariaLabel'])} = ${value}`,
      `${one}.ariaLabelledByElements = [${other}]`,
      `${one}.${draft.pick(['showPopover', 'hidePopover'])}()`,
      `${ref('dialog')}.${draft.pick(['show', 'showModal', 'close'])}()`,
      `html(${ref('input')}).type = ${literal(attributeValue(draft, 'type'))}`,
      `${ref('input', 'textarea')}.defaultValue = ${value}`,
      `${ref('input', 'textarea')}.setRangeText(${value})`,
      `${ref('select')}.add(new window.Option(${value}, 'x', false, true))`,
      `${ref('select')}.options.length = 1`,
      `${ref('option', 'a')}.text = ${value}`,
      `${ref('table')}.insertRow().insertCell().append(${value})`,
      `${ref('table')}.createCaption().append(${value})`,
      `document.title = ${value}`,
    ]),
  )
}

/** Takes an element out, edits it where no observer of the document sees it, and puts it back. */
function editWhileDetached(draft) {
  const element = draft.element()
  draft.emit(`${element.ref}.remove()`)
  if (draft.chance(0.4)) draft.emit('await tick()')
  if (draft.chance(0.4)) draft.emit(`check('queryAllByText', document.body, /./)`, {isQuery: true})
  draft.choose([
    [2, () => tree.setAttribute(draft, element)],
    [1, () => tree.addText(draft, element.ref)],
    [1, () => draft.emit(`${element.ref}.firstChild.data = ${anyText(draft)}`)],
    [1, () => draft.emit(`${element.ref}.firstElementChild.hidden = true`)],
  ])
  draft.emit(`document.body.appendChild(${element.ref})`)
}

function editSilently(draft) {
  const ref = (...tags) => draft.element(...tags).ref
  const nameOfAttribute = draft.pick(['class', 'role', 'id', 'aria-label', 'title', 'data-testid'])
  const attribute = `${ref()}.getAttributeNode('${nameOfAttribute}')`
  const edits = [
    () => `${ref('input', 'textarea', 'output')}.value = ${anyText(draft)}`,
    () => `${ref('input', 'x-toggle')}.checked = ${boolean(draft)}`,
    () => `${ref('input')}.indeterminate = ${boolean(draft)}`,
    () => `${ref('option')}.selected = ${boolean(draft)}`,
    () => `${ref('select')}.selectedIndex = ${draft.int(-1, 2)}`,
    () => `${ref('input', 'button', 'select', 'textarea')}.focus()`,
    () => 'document.activeElement.blur()',
    () => `${ref('input', 'label', 'summary')}.click()`,
    () => `${ref('input')}.setCustomValidity('${draft.pick(['', 'No'])}')`,
    () => `${ref('input')}.form.reset()`,
    () => `${attribute}.value = ${literal(attributeValue(draft, nameOfAttribute))}`,
  ]
  const code = draft.pick(edits)()
  // Assigning a property that the element does not have is the "expando" feature.
  const [, target, property] = /^(n\[\d+\])\.(\w+) =/.exec(code) ?? []
  draft.emit(target ? `if ('${property}' in ${target}) ${code}` : code)
}

function editExpando(draft) {
  const ref = anyElement(draft)
  const input = draft.element('input', 'textarea').ref
  draft.emit(
    draft.pick([
      `${ref}.checked = ${boolean(draft)}`,
      `${ref}.indeterminate = true`,
      `html(${ref}).value = ${anyText(draft)}`,
      `Object.defineProperty(html(${input}), 'value', {value: ${anyText(draft)}, configurable: true})`,
    ]),
  )
}

function editSheetText(draft) {
  const {owner} = draft.pick(draft.sheets) ?? {}
  if (!owner) return tree.addSheet(draft, 'document.head')
  const rule = literal(css.rule(draft))
  draft.emit(
    draft.pick([
      `${owner}.textContent = ${rule}`,
      `${owner}.append(${rule})`,
      `${owner}.firstChild.data = ${rule}`,
      `${owner}.remove()`,
      `document.head.prepend(${owner})`,
      `document.body.append(${owner})`,
      `${owner}.setAttribute('media', '${draft.pick(['print', 'screen'])}')`,
      `${owner}.setAttribute('type', 'text/plain')`,
    ]),
  )
}

function editCssom(draft) {
  if (draft.sheets.length === 0) return tree.addSheet(draft, 'document.head')
  const {sheet, owner = sheet} = draft.pick(draft.sheets)
  const rule = `${sheet}.cssRules[${draft.int(0, 2)}]`
  const newRule = literal(css.rule(draft))
  const emit = (code) => () => draft.emit(code)
  draft.choose([
    [5, emit(`${sheet}.insertRule(${newRule}, ${sheet}.cssRules.length)`)],
    [2, emit(`${sheet}.insertRule(${newRule}, 0)`)],
    [3, emit(`${sheet}.deleteRule(0)`)],
    [5, () => editDeclarations(draft, `${rule}.style`)],
    [2, emit(`${rule}.selectorText = ${literal(css.selectorList(draft))}`)],
    [1, emit(`${sheet}.disabled = ${boolean(draft)}`)],
    [1, emit(`${owner}.disabled = ${boolean(draft)}`)],
    [1, emit(`${sheet}.replaceSync(${newRule})`)],
    [1, emit(`groupIn(${sheet}).insertRule(${newRule}, 0)`)],
    [1, emit(`groupIn(${sheet}).deleteRule(0)`)],
    [1, emit(`groupIn(${sheet}).media.mediaText = '${draft.pick(['print', 'screen'])}'`)],
    [1, () => editDeclarations(draft, `groupIn(${sheet}).cssRules[0].style`)],
    [1, () => tree.adoptSheet(draft, draft.pick(['document', 'document', ...draft.roots]))],
    [
      1,
      emit(draft.pick(['document.adoptedStyleSheets = []', 'document.adoptedStyleSheets.pop()'])),
    ],
  ])
}

function addEdit(draft) {
  const styled = draft.has('styles') ? 1 : 0
  draft.choose([
    [12, editAttribute, 'edits'],
    [4, editText, 'edits'],
    [5, editTree, 'edits'],
    [6, editIndirectly, 'edits'],
    [3, () => tree.addTree(draft, anyParent(draft), 1), 'edits'],
    [2, editWhileDetached, 'edits'],
    [3 * styled, editInlineStyle, 'edits'],
    [2 * styled, editSheetText, 'edits'],
    [styled, () => tree.addSheet(draft, draft.pick(['document.head', anyParent(draft)])), 'edits'],
    [8, editSilently, 'silent'],
    [7 * styled, editCssom, 'cssom'],
    [1, editExpando, 'expando'],
    [3, () => draft.emit('await tick()')],
  ])
}

module.exports = {addEdit, editCssom, editText}
