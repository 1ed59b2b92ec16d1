export function refuse(): never {
  throw new TypeError(
    'This node is static: it comes from parseHTML, and cannot be changed, focused, laid out or ' +
      'sent events. To use fireEvent or user-event, render the markup in jsdom or happy-dom.',
  )
}

const METHODS = `addEventListener removeEventListener dispatchEvent click focus blur select
  setSelectionRange append appendChild insertBefore prepend remove removeChild replaceChild
  replaceChildren replaceWith setAttribute removeAttribute toggleAttribute createElement createEvent
  createRange getSelection getBoundingClientRect scrollIntoView checkValidity reportValidity submit
  requestSubmit`

/** The methods that only a live DOM has. */
export const refusedMembers = Object.fromEntries(METHODS.split(/\s+/).map((name) => [name, refuse]))
