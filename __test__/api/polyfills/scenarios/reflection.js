const {scenario} = require('./steps')

const PAGE =
  '<form id=f><label id=l for=x>l</label></form><p id=a>a</p><p id=b>b</p><div id=host></div><input id=i>'

const STRINGS =
  `Atomic AutoComplete BrailleLabel BrailleRoleDescription Busy Checked ColCount ColIndex
  ColIndexText ColSpan Current Description Disabled Expanded HasPopup Hidden Invalid KeyShortcuts
  Label Level Live Modal MultiLine MultiSelectable Orientation Placeholder PosInSet Pressed ReadOnly
  Relevant Required RoleDescription RowCount RowIndex RowIndexText RowSpan Selected SetSize Sort
  ValueMax ValueMin ValueNow ValueText`.split(/\s+/)
const LISTS = ['Controls', 'DescribedBy', 'Details', 'ErrorMessage', 'FlowTo', 'LabelledBy']

const define = (
  members = '',
) => `window.customElements.define('x-field', class extends window.HTMLElement {
    ${members}
    constructor() { super(); $.internals = attempt(() => this.attachInternals()) }
  })
  $.x = $.f.appendChild(document.createElement('x-field')); $.x.id = 'x'
  typeof $.internals === 'string' ? $.internals : $.internals instanceof window.ElementInternals`

module.exports = {
  'every ARIA property has its attribute': scenario(
    PAGE,
    `for (const name of ${JSON.stringify(STRINGS)}) $.a['aria' + name] = 1; $.a.getAttributeNames()`,
    `for (const name of ${JSON.stringify(LISTS)}) $.b['aria' + name + 'Elements'] = []; $.b.getAttributeNames()`,
  ),
  'an ARIA property': scenario(
    PAGE,
    '$.a.ariaLabel',
    '$.a.ariaLabel = 3; $.a.ariaLabel',
    '$.a.ariaLabel = null; $.a.hasAttribute("aria-label")',
    '$.a.role = "note"; $.a.getAttribute("role")',
  ),
  'references from ids': scenario(
    PAGE,
    '$.i.ariaLabelledByElements',
    '$.i.setAttribute("aria-labelledby", " b none a"); $.i.ariaLabelledByElements',
    'const list = $.i.ariaLabelledByElements; [list === $.i.ariaLabelledByElements, Object.isFrozen(list)]',
    '$.i.setAttribute("aria-activedescendant", "a"); $.i.ariaActiveDescendantElement',
  ),
  'references from a script': scenario(
    PAGE,
    '$.i.ariaLabelledByElements = [$.b, $.a, $.b]; [$.i.getAttribute("aria-labelledby"), $.i.ariaLabelledByElements]',
    '$.b.remove(); $.i.ariaLabelledByElements',
    'document.body.append($.b); $.i.ariaLabelledByElements',
    '$.i.setAttribute("aria-labelledby", "a"); $.i.ariaLabelledByElements',
    '$.i.ariaLabelledByElements = null; $.i.hasAttribute("aria-labelledby")',
  ),
  'references to what is no element': scenario(
    PAGE,
    '$.i.ariaLabelledByElements = $.a',
    '$.i.ariaLabelledByElements = ["a"]',
    '$.i.ariaLabelledByElements = "a"',
    '$.i.ariaActiveDescendantElement = "a"',
  ),
  'references point out of a shadow tree, and not in': scenario(
    PAGE,
    `$.inner = $.host.attachShadow({mode: 'open'}).appendChild(document.createElement('b')); $.inner.ariaControlsElements = [$.a]; $.a.ariaControlsElements = [$.inner]; [$.inner.ariaControlsElements, $.a.ariaControlsElements]`,
  ),
  'ARIA on internals': scenario(
    PAGE,
    define(),
    '[$.internals.role, $.internals.ariaDescribedByElements]',
    '$.internals.role = "switch"; $.internals.ariaChecked = true; [$.internals.role, $.internals.ariaChecked,  $.x.getAttributeNames()]',
    '$.internals.ariaDescribedByElements = [$.a]; $.internals.ariaActiveDescendantElement = $.b; [$.internals.ariaDescribedByElements, $.internals.ariaActiveDescendantElement]',
    '$.a.remove(); $.internals.ariaDescribedByElements',
    '$.internals.role = null; $.internals.role',
  ),
  'what has no internals': scenario(
    PAGE,
    '$.a.attachInternals()',
    'new window.ElementInternals()',
    define(),
    '$.x.attachInternals()',
    '$.internals.form',
    '$.internals.setFormValue("")',
  ),
  'internals can be disabled': scenario(PAGE, define('static disabledFeatures = ["internals"]')),
  'a form-associated element': scenario(
    PAGE,
    define('static formAssociated = true'),
    '$.internals.setFormValue("v"); [$.internals.form, $.internals.labels, $.internals.willValidate, $.internals.checkValidity()]',
    '$.internals.setValidity({valueMissing: true})',
    '$.x.addEventListener("invalid", () => log("invalid")); $.internals.setValidity({valueMissing: true}, "Fill in"); [$.internals.validity.valueMissing, $.internals.validationMessage, $.internals.checkValidity()]',
    '$.internals.setValidity({}); $.internals.validity.valid',
    '$.internals.states.add("on"); $.internals.states.has("on")',
  ),
}
