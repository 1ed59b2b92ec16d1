import {useId, useState} from 'react'

/** A popover of buttons. The browser opens and closes it, and React only follows. */
export function ActionMenu({label, actions}) {
  const id = useId()
  const [isOpen, setOpen] = useState(false)
  return (
    <>
      <button popoverTarget={id} aria-haspopup="menu" aria-expanded={isOpen}>
        {label}
      </button>
      <div
        id={id}
        popover="auto"
        role="menu"
        aria-label={label}
        onToggle={(event) => setOpen(event.newState === 'open')}
      >
        {Object.entries(actions).map(([name, run]) => (
          <button
            key={name}
            role="menuitem"
            popoverTarget={id}
            popoverTargetAction="hide"
            onClick={run}
          >
            {name}
          </button>
        ))}
      </div>
    </>
  )
}
