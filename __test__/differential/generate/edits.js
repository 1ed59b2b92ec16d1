// Edits between queries. One that the host refuses, such as a cycle, is part of the test.
const {attributeName, attributeValue} = require('./attributes')
const css = require('./css')
const {literal} = require('./script-builder')
const tree = require('./tree')
const {CLASSES, text} = require('./vocabulary')

const MARKUP = [
  '<button>Save</button>',
  '<label>Name <input value="x"></label>',
  '<p class="p">Open <b id="a">all</b></p>',
  '<svg><title>Save</title></svg>',
  '<select><option>1<option selected>42</select>',
]

const anyElement = (builder) => builder.element().ref
const anyText = (builder) => literal(text(builder))
const boolean = (builder) => builder.chance(0.65)
const anyParent = (builder) =>
  builder.chance(0.7) ? anyElement(builder) : builder.pick(['document.body', ...builder.roots])

function editAttribute(builder) {
  const element = builder.element()
  const {ref} = element
  const name = attributeName(builder, element.tag)
  const value = literal(attributeValue(builder, name))
  const nth = `${ref}.attributes[${builder.int(0, 1)}]`
  builder.choose([
    [10, () => tree.setAttribute(builder, element)],
    [4, () => builder.emit(`${ref}.removeAttribute(${nth}.name)`)],
    [6, () => builder.emit(`${ref}.classList.toggle('${builder.pick(CLASSES)}')`)],
    [1, () => builder.emit(`${ref}.hidden = ${boolean(builder)}`)],
    [1, () => builder.emit(`document.body.classList.toggle('${builder.pick(CLASSES)}')`)],
    [
      1,
      () => builder.emit(`document.documentElement.classList.toggle('${builder.pick(CLASSES)}')`),
    ],
    [1, () => builder.emit(`${ref}.setAttributeNS(null, '${name}', ${value})`), 'odd-markup'],
    [1, () => builder.emit(`setForeignAttribute(${ref}, '${name}', ${value})`), 'odd-markup'],
    [1, () => builder.emit(`${ref}.setAttribute('${name.toUpperCase()}', ${value})`), 'odd-markup'],
  ])
}

function editInlineStyle(builder) {
  const style = `${anyElement(builder)}.style`
  editDeclarations(builder, style)
}

function editDeclarations(builder, style) {
  const name = css.property(builder)
  const value = literal(css.value(builder, name))
  // Known difference: given an empty value, jsdom 26 clears the style but not the attribute.
  const whole = literal(css.declarations(builder).replace(/:(?=;|$)/g, ':nonsense'))
  const camelCase = name.replace('-e', 'E')
  builder.emit(
    builder.pick([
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

function editText(builder) {
  const ref = anyElement(builder)
  builder.emit(
    builder.pick([
      `${ref}.firstChild.data = ${anyText(builder)}`,
      `${ref}.lastChild.nodeValue = ${anyText(builder)}`,
      `${ref}.lastChild.appendData(${anyText(builder)})`,
      `${ref}.firstChild.splitText(1)`,
      `${ref}.textContent = ${anyText(builder)}`,
      `${ref}.prepend(${anyText(builder)})`,
      `${ref}.normalize()`,
    ]),
  )
}

function editTree(builder) {
  const [one, other, parent] = [anyElement(builder), anyElement(builder), anyParent(builder)]
  builder.emit(
    builder.pick([
      `${parent}.appendChild(${one})`,
      `${parent}.insertBefore(${one}, ${parent}.firstChild)`,
      `document.body.appendChild(${one})`,
      `${one}.parentNode.insertBefore(${other}, ${one})`,
      `${one}.parentNode.replaceChild(${other}, ${one})`,
      `${one}.remove()`,
      `${one}.firstChild.remove()`,
      `${parent}.appendChild(${one}.cloneNode(true))`,
      `${one}.innerHTML = ${literal(builder.pick(MARKUP))}`,
      `${one}.insertAdjacentHTML('afterbegin', ${literal(builder.pick(MARKUP))})`,
      `document.body.appendChild(${builder.pick([one, ...builder.roots])})`,
    ]),
  )
}

/** Less common editing APIs. A host has separate code to make the mutation record for each. */
function editIndirectly(builder) {
  const ref = (...tags) => builder.element(...tags).ref
  const [one, other, value] = [ref(), ref(), anyText(builder)]
  const markup = literal(builder.pick(MARKUP))
  const name = builder.pick(['class', 'role', 'id', 'aria-label', 'title', 'hidden'])
  const attribute = literal(attributeValue(builder, name))
  const newAttribute = `Object.assign(document.createAttribute('${name}'), {value: ${attribute}})`
  const [someClass, otherClass] = [builder.pick(CLASSES), builder.pick(CLASSES)]
  builder.emit(
    builder.pick([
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
      `${one}.toggleAttribute('${builder.pick(['hidden', 'open', 'disabled'])}')`,
      `${one}.setAttributeNode(${newAttribute})`,
      `${one}.attributes.setNamedItem(${newAttribute})`,
      `${one}.attributes.removeNamedItem(${one}.attributes[0].name)`,
      `${one}.removeAttributeNode(${one}.attributes[0])`,
      `${one}.removeAttributeNS(null, ${one}.attributes[0].name)`,
      `${one}.getAttributeNode('${name}').${builder.pick(['nodeValue', 'textContent'])} = ${attribute}`,
      `${one}.dataset.testid = ${value}`,
      `delete ${one}.dataset.testid`,
      `${one}.className = '${someClass}'`,
      `${one}.classList.value = '${someClass}'`,
      `${one}.classList.replace('${someClass}', '${otherClass}')`,
      `${one}.${builder.pick(['title', 'ariaLabel'])} = ${value}`,
      `${one}.ariaLabelledByElements = [${other}]`,
      `${one}.${builder.pick(['showPopover', 'hidePopover'])}()`,
      `${ref('dialog')}.${builder.pick(['show', 'showModal', 'close'])}()`,
      `html(${ref('input')}).type = ${literal(attributeValue(builder, 'type'))}`,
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
function editWhileDetached(builder) {
  const element = builder.element()
  builder.emit(`${element.ref}.remove()`)
  if (builder.chance(0.4)) builder.emit('await tick()')
  if (builder.chance(0.4))
    builder.emit(`check('queryAllByText', document.body, /./)`, {isQuery: true})
  builder.choose([
    [2, () => tree.setAttribute(builder, element)],
    [1, () => tree.addText(builder, element.ref)],
    [1, () => builder.emit(`${element.ref}.firstChild.data = ${anyText(builder)}`)],
    [1, () => builder.emit(`${element.ref}.firstElementChild.hidden = true`)],
  ])
  builder.emit(`document.body.appendChild(${element.ref})`)
}

function editLiveState(builder) {
  const ref = (...tags) => builder.element(...tags).ref
  const nameOfAttribute = builder.pick([
    'class',
    'role',
    'id',
    'aria-label',
    'title',
    'data-testid',
  ])
  const attribute = `${ref()}.getAttributeNode('${nameOfAttribute}')`
  const edits = [
    () => `${ref('input', 'textarea', 'output')}.value = ${anyText(builder)}`,
    () => `${ref('input', 'x-toggle')}.checked = ${boolean(builder)}`,
    () => `${ref('input')}.indeterminate = ${boolean(builder)}`,
    () => `${ref('option')}.selected = ${boolean(builder)}`,
    () => `${ref('select')}.selectedIndex = ${builder.int(-1, 2)}`,
    () => `${ref('input', 'button', 'select', 'textarea')}.focus()`,
    () => 'document.activeElement.blur()',
    () => `${ref('input', 'label', 'summary')}.click()`,
    () => `${ref('input')}.setCustomValidity('${builder.pick(['', 'No'])}')`,
    () => `${ref('input')}.form.reset()`,
    () => `${attribute}.value = ${literal(attributeValue(builder, nameOfAttribute))}`,
  ]
  const code = builder.pick(edits)()
  // Assigning a property that the element does not have is the "expando" feature.
  const [, target, property] = /^(n\[\d+\])\.(\w+) =/.exec(code) ?? []
  builder.emit(target ? `if ('${property}' in ${target}) ${code}` : code)
}

function editExpando(builder) {
  const ref = anyElement(builder)
  const input = builder.element('input', 'textarea').ref
  builder.emit(
    builder.pick([
      `${ref}.checked = ${boolean(builder)}`,
      `${ref}.indeterminate = true`,
      `html(${ref}).value = ${anyText(builder)}`,
      `Object.defineProperty(html(${input}), 'value', {value: ${anyText(builder)}, configurable: true})`,
    ]),
  )
}

function editSheetText(builder) {
  const {owner} = builder.pick(builder.sheets) ?? {}
  if (!owner) return tree.addSheet(builder, 'document.head')
  const rule = literal(css.rule(builder))
  builder.emit(
    builder.pick([
      `${owner}.textContent = ${rule}`,
      `${owner}.append(${rule})`,
      `${owner}.firstChild.data = ${rule}`,
      `${owner}.remove()`,
      `document.head.prepend(${owner})`,
      `document.body.append(${owner})`,
      `${owner}.setAttribute('media', '${builder.pick(['print', 'screen'])}')`,
      `${owner}.setAttribute('type', 'text/plain')`,
    ]),
  )
}

function editCssom(builder) {
  if (builder.sheets.length === 0) return tree.addSheet(builder, 'document.head')
  const {sheet, owner = sheet} = builder.pick(builder.sheets)
  const rule = `${sheet}.cssRules[${builder.int(0, 2)}]`
  const newRule = literal(css.rule(builder))
  const emit = (code) => () => builder.emit(code)
  builder.choose([
    [5, emit(`${sheet}.insertRule(${newRule}, ${sheet}.cssRules.length)`)],
    [2, emit(`${sheet}.insertRule(${newRule}, 0)`)],
    [3, emit(`${sheet}.deleteRule(0)`)],
    [5, () => editDeclarations(builder, `${rule}.style`)],
    [2, emit(`${rule}.selectorText = ${literal(css.selectorList(builder))}`)],
    [1, emit(`${sheet}.disabled = ${boolean(builder)}`)],
    [1, emit(`${owner}.disabled = ${boolean(builder)}`)],
    [1, emit(`${sheet}.replaceSync(${newRule})`)],
    [1, emit(`groupIn(${sheet}).insertRule(${newRule}, 0)`)],
    [1, emit(`groupIn(${sheet}).deleteRule(0)`)],
    [1, emit(`groupIn(${sheet}).media.mediaText = '${builder.pick(['print', 'screen'])}'`)],
    [1, () => editDeclarations(builder, `groupIn(${sheet}).cssRules[0].style`)],
    [1, () => tree.adoptSheet(builder, builder.pick(['document', 'document', ...builder.roots]))],
    [
      1,
      emit(builder.pick(['document.adoptedStyleSheets = []', 'document.adoptedStyleSheets.pop()'])),
    ],
  ])
}

function addEdit(builder) {
  const styled = builder.has('styles') ? 1 : 0
  builder.choose([
    [12, editAttribute, 'edits'],
    [4, editText, 'edits'],
    [5, editTree, 'edits'],
    [6, editIndirectly, 'edits'],
    [3, () => tree.addTree(builder, anyParent(builder), 1), 'edits'],
    [2, editWhileDetached, 'edits'],
    [3 * styled, editInlineStyle, 'edits'],
    [2 * styled, editSheetText, 'edits'],
    [
      styled,
      () => tree.addSheet(builder, builder.pick(['document.head', anyParent(builder)])),
      'edits',
    ],
    [8, editLiveState, 'live-state'],
    [7 * styled, editCssom, 'cssom'],
    [1, editExpando, 'expando'],
    [3, () => builder.emit('await tick()')],
  ])
}

module.exports = {addEdit, editCssom, editText}
