const {at, click, scenario} = require('./steps')

const button = (id, command, target, attributes = '') =>
  `<button id=${id} command="${command}" commandfor=${target} ${attributes}>${id}</button>`
const POPOVER = `<p id=p popover ${at(0)}>p</p>`
const DIALOG = `<dialog id=d ${at(1)}>${button('c', 'close', 'd', 'value=closed')}${button('r', 'request-close', 'd', 'value=asked')}</dialog>`

module.exports = {
  'popover commands': scenario(
    button('t', 'toggle-popover', 'p') +
      button('s', 'Show-Popover', 'p') +
      button('h', 'hide-popover', 'p') +
      POPOVER,
    ...['t', 't', 'h', 's', 's', 'h'].map(click),
  ),
  'dialog commands': scenario(
    button('o', 'show-modal', 'd') + DIALOG,
    click('o'),
    '$.o.click()',
    click('c'),
    click('o'),
    click('r'),
  ),
  'custom and unfit commands': scenario(
    button('a', '--Turn', 'p') +
      button('b', 'turn', 'p') +
      button('e', 'show-modal', 'p') +
      button('f', 'show-popover', 'a') +
      POPOVER,
    ...['a', 'b', 'e', 'f'].map(click),
    '[$.a.command, $.b.command, $.a.commandForElement]',
  ),
  'a prevented command': scenario(
    button('t', 'toggle-popover', 'p') + POPOVER,
    '$.p.oncommand = (event) => { log(event instanceof window.CommandEvent); event.preventDefault() }; undefined',
    click('t'),
  ),
  'commands in a form': scenario(
    `<form id=f>${button('a', 'toggle-popover', 'p')}${button('b', 'toggle-popover', 'p', 'type=submit')}${button('c', 'toggle-popover', 'p', 'type=button')}</form>${POPOVER}`,
    '$.f.addEventListener("submit", (event) => event.preventDefault())',
    ...['a', 'b', 'c'].map(click),
  ),
  'commandfor comes before popovertarget': scenario(
    button('a', '--x', 'a', 'popovertarget=p') + POPOVER,
    click('a'),
    '$.a.commandForElement = null; $.a.click()',
  ),
  'the event classes': scenario(
    '<p id=p></p>',
    'const event = new window.ToggleEvent("x", {newState: "open"}); [event.oldState, event.newState, event instanceof window.Event]',
    'const event = new window.CommandEvent("x", {source: $.p}); [event.command, event.source]',
  ),
}
