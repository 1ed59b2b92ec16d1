const {scenario} = require('./steps')

const PAGE = `<main id=m><b id=before></b><div id=p class="x y" popover=manual title=":modal, a"><i id=i></i></div>
  <div id=q class=x popover=manual></div><dialog id=d><button id=a></button><u id=u></u></dialog></main>`

const SELECTORS = [
  'div.x:popover-open',
  ':POPOVER-OPEN, dialog:modal',
  '[popover]:not(:popover-open)',
  ':popover-open > i',
  ':modal *',
  'b + :popover-open ~ *',
  'main :is(b, :modal)',
  ':has(> :popover-open)',
  'b:has(+ :popover-open)',
  '[title=":modal, a"]',
  '[title=":modal, a"]:popover-open',
]

const styled = (css, ...reads) => {
  const read = `${JSON.stringify(reads)}.map(([id, name]) => window.getComputedStyle($[id]).getPropertyValue(name))`
  return scenario(
    `<style>${css}</style>${PAGE}`,
    read,
    `$.p.showPopover(); $.d.showModal(); ${read}`,
    `$.p.hidePopover(); $.d.close(); ${read}`,
  )
}

module.exports = {
  selectors: scenario(
    PAGE,
    '$.p.showPopover(); $.d.showModal()',
    ...SELECTORS.map((it) => `document.querySelectorAll(${JSON.stringify(it)})`),
    '[$.i.closest(":popover-open"), $.i.closest(":modal"), $.m.querySelector(":scope > :modal")]',
  ),
  'a rule for an open popover': styled('#p:popover-open {display: flex} .x {display: none}', [
    'p',
    'display',
  ]),
  'a rule that displays a closed popover': styled('#p {display: grid}', ['p', 'display']),
  'a popover that fades in': styled(
    '.x {opacity: 0} .x:popover-open {opacity: 1}',
    ['p', 'opacity'],
    ['q', 'opacity'],
  ),
  'a rule for a closed popover': styled(
    '.y:not(:popover-open) {opacity: 0; visibility: hidden}',
    ['p', 'opacity'],
    ['i', 'visibility'],
  ),
  'rules for what is inside': styled(
    'i, u {display: none} :popover-open i, :modal u {display: block}',
    ['i', 'display'],
    ['u', 'display'],
  ),
  'a popover that becomes visible': styled(
    '.x {visibility: hidden} .x:popover-open {visibility: visible}',
    ['p', 'visibility'],
    ['i', 'visibility'],
  ),
}
