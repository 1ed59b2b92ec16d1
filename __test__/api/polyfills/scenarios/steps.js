// A step is a script, or one of these actions of the user.
const click = (id) => ({click: id})
const drag = (from, to) => ({drag: [from, to]})
const key = (name) => ({key: name})

/** Keeps dialogs and popovers from covering each other in a browser. */
const at = (row) => `style="position: fixed; margin: 0; inset: ${100 + 80 * row}px auto auto 0"`

const scenario = (html, ...steps) => ({html, steps})

module.exports = {at, click, drag, key, scenario, ESCAPE: key('Escape')}
