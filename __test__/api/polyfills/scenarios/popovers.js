const {at, click, drag, key, scenario, ESCAPE} = require('./steps')

const popover = (id, type, row, content = '') =>
  `<div id=${id} popover="${type}" ${at(row)}><button id=in_${id}>in</button>${content}</div>`
const button = (id, target, attributes = '') =>
  `<button id=${id} popovertarget=${target} ${attributes}>${id}</button>`
const page = (...parts) => `<button id=out>out</button>${parts.join('')}`

const ONE = page(button('t', 'p'), popover('p', '', 0))
const NESTED = page(popover('p', '', 0, popover('q', '', 1)), popover('r', '', 2))
const HINTS = page(
  popover('p', '', 0, popover('ph', 'hint', 1)),
  popover('q', '', 2),
  popover('h', 'hint', 3, popover('hp', 'auto', 4)),
  popover('g', 'hint', 5),
)
const show = (...ids) => ids.map((id) => `$.${id}.showPopover()`).join('; ')
const on = (id, code) =>
  `$.${id}.addEventListener('beforetoggle', (event) => {${code}}, {once: true})`

module.exports = {
  'showPopover and hidePopover': scenario(
    ONE,
    show('p'),
    show('p'),
    '$.p.hidePopover()',
    '$.p.hidePopover()',
  ),
  togglePopover: scenario(
    ONE,
    ...['', 'true', '', 'false', '{force: true, source: $.t}', '{}', 'null', '0'].map(
      (it) => `$.p.togglePopover(${it})`,
    ),
  ),
  'toggle events merge': scenario(
    ONE,
    `${show('p')}; $.p.hidePopover()`,
    `${show('p')}; $.p.hidePopover(); ${show('p')}`,
  ),
  'what is no popover': scenario(
    ONE,
    '$.out.showPopover()',
    '$.out.hidePopover()',
    '$.out.togglePopover(false)',
    '$.p.showPopover({source: 1})',
    '$.p.remove(); $.p.showPopover()',
    '$.p.hidePopover()',
    '$.p.togglePopover(false)',
  ),
  'the popover property': scenario(
    ONE,
    '["", "AUTO", "hint", "manual", "odd", null].map((value) => { $.p.popover = value; return $.p.popover })',
  ),
  'beforetoggle can refuse to show a popover': scenario(
    ONE,
    on('p', 'event.preventDefault()'),
    '$.p.togglePopover()',
  ),
  'beforetoggle removes the popover': scenario(ONE, on('p', '$.p.remove()'), show('p')),
  'beforetoggle shows another popover': scenario(
    NESTED,
    on('p', 'log(attempt(() => $.r.showPopover()))'),
    show('p'),
    on('p', 'log(attempt(() => $.r.showPopover()))'),
    '$.p.hidePopover()',
  ),
  'beforetoggle hides the popover that is hiding': scenario(
    ONE,
    show('p'),
    on('p', '$.p.hidePopover()'),
    '$.p.hidePopover()',
  ),
  'auto popovers make way': scenario(
    NESTED,
    show('p', 'q'),
    show('r'),
    show('p', 'q'),
    '$.p.hidePopover()',
  ),
  'a source nests a popover': scenario(
    NESTED,
    show('p', 'q'),
    '$.r.showPopover({source: $.in_p})',
    '$.p.hidePopover()',
  ),
  'manual popovers stay': scenario(
    page(popover('m', 'manual', 0), popover('p', '', 1)),
    show('m', 'p'),
    click('in_m'),
    click('out'),
    ESCAPE,
  ),
  'hints leave auto popovers open': scenario(HINTS, show('p'), show('h'), show('g'), show('q')),
  'a hint in an auto popover': scenario(
    HINTS,
    show('p', 'ph'),
    show('h'),
    show('ph'),
    '$.p.hidePopover()',
  ),
  'an unrelated hint outlives an auto popover': scenario(
    HINTS,
    show('p', 'h'),
    '$.p.hidePopover()',
  ),
  'an auto popover in a hint': scenario(HINTS, show('p', 'h'), show('hp'), show('g')),
  'an auto popover opened from a hint in an auto popover': scenario(
    HINTS,
    show('p', 'ph'),
    '$.q.showPopover({source: $.in_ph})',
    click('in_q'),
    click('in_ph'),
  ),
  'light dismiss and hints': scenario(
    HINTS,
    show('p', 'h'),
    click('in_p'),
    show('h'),
    click('in_h'),
    show('p', 'ph'),
    click('in_ph'),
    click('out'),
  ),
  'light dismiss': scenario(
    NESTED,
    show('p', 'q'),
    click('in_q'),
    click('in_p'),
    drag('in_p', 'out'),
    '$.out.click()',
    click('out'),
  ),
  'light dismiss cannot be prevented': scenario(
    ONE,
    'for (const type of ["pointerdown", "pointerup"]) document.addEventListener(type, (event) => event.stopPropagation(), true)',
    show('p'),
    click('out'),
  ),
  'Escape closes popovers from the top': scenario(
    NESTED,
    click('out'),
    show('p'),
    click('in_p'),
    show('q'),
    ESCAPE,
    ESCAPE,
  ),
  popovertarget: scenario(ONE, click('t'), click('t'), key('Enter'), key('Tab'), ESCAPE),
  popovertargetaction: scenario(
    page(
      button('s', 'p', 'popovertargetaction=SHOW'),
      button('h', 'p', 'popovertargetaction=hide'),
      popover('p', '', 0),
    ),
    click('h'),
    click('s'),
    click('s'),
    click('h'),
    '[$.s, $.h, $.out].map((it) => it.popoverTargetAction)',
  ),
  'a button in one popover opens another': scenario(
    page(button('t', 'p'), popover('p', '', 0, button('u', 'q')), popover('q', '', 1)),
    click('t'),
    click('u'),
    click('in_q'),
    click('u'),
    click('u'),
    click('t'),
  ),
  'buttons that open no popover': scenario(
    page(
      button('a', 'p', 'disabled'),
      `<form id=f>${button('b', 'p')}${button('c', 'p', 'type=button')}</form>`,
      '<input id=i popovertarget=p><input id=j type=button popovertarget=p>',
      popover('p', '', 0),
    ),
    '$.f.addEventListener("submit", (event) => event.preventDefault())',
    '$.a.click(); $.b.click(); $.i.click()',
    '$.c.click()',
    '$.j.click()',
  ),
  'a click that is prevented or stopped': scenario(
    ONE,
    'window.addEventListener("click", (event) => event.preventDefault(), {once: true})',
    click('t'),
    '$.t.addEventListener("click", (event) => event.stopPropagation()); $.t.click()',
  ),
  'a popover inside its button': scenario(
    page(`<button id=t popovertarget=p>t<span id=p popover ${at(0)}>p</span></button>`),
    '$.t.click()',
    '$.p.click()',
  ),
  popoverTargetElement: scenario(
    ONE,
    '$.t.popoverTargetElement',
    '$.out.popoverTargetElement = $.p; $.out.getAttribute("popovertarget")',
    click('out'),
    '$.t.popoverTargetElement = null; $.t.hasAttribute("popovertarget")',
  ),
  'autofocus in a popover': scenario(
    page(button('t', 'p'), popover('p', '', 0, '<input id=i autofocus>')),
    click('t'),
    '$.p.hidePopover()',
    click('t'),
    click('out'),
  ),
  'a manual popover returns no focus': scenario(
    page(button('t', 'p'), popover('p', 'manual', 0, '<input id=i autofocus>')),
    click('t'),
    '$.p.hidePopover()',
  ),
  'focus stays in a popover while the page changes': scenario(
    ONE,
    show('p'),
    'document.body.prepend(document.createElement("hr")); $.in_p.focus()',
    '$.out.remove()',
    '$.t.remove()',
  ),
  'focus in a popover in a shadow tree': scenario(
    '<div id=host></div>',
    `const root = $.host.attachShadow({mode: 'open'}); root.innerHTML = '<p popover><input id=i autofocus></p>'; root.firstChild.showPopover(); root.activeElement`,
  ),
  'a removed popover': scenario(
    NESTED,
    show('p', 'q'),
    '$.p.remove(); document.body.append($.p); $.p.matches(":popover-open")',
    show('p'),
  ),
  'a popover that changes its type': scenario(
    ONE,
    show('p'),
    '$.p.popover = "auto"',
    '$.p.popover = "manual"; undefined',
    show('p'),
    '$.p.popover = null; undefined',
  ),
  'a modal hides the popovers that it is not in': scenario(
    page(
      popover('p', '', 0, `<dialog id=d ${at(1)}><button id=a>a</button></dialog>`),
      popover('h', 'hint', 2),
      `<dialog id=e ${at(3)}><button id=b>b</button></dialog>`,
    ),
    show('p', 'h'),
    '$.d.showModal()',
    '$.d.close()',
    '$.e.show()',
  ),
  'a popover in a modal': scenario(
    page(`<dialog id=d ${at(0)}>${button('t', 'p')}${popover('p', '', 1)}</dialog>`),
    click('out'),
    '$.d.showModal()',
    click('t'),
    ESCAPE,
    ESCAPE,
  ),
  'a dialog that is a popover': scenario(
    page(`<dialog id=d popover ${at(0)}><button id=a>a</button></dialog>`),
    click('out'),
    show('d'),
    '$.d.showModal()',
    ESCAPE,
    '$.d.showModal()',
    show('d'),
  ),
  'a popover in a closed shadow tree': scenario(
    '<div id=host></div>',
    `const root = $.host.attachShadow({mode: 'closed'}); root.innerHTML = '<button popovertarget=p></button><p id=p popover></p>'; root.firstChild.click(); root.querySelectorAll(':popover-open')`,
  ),
}
