import {useEffect, useId, useRef, useState} from 'react'

/** Calls `onClose` with the new name, or with nothing if the user backs out. */
export function RenameDialog({name, onClose}) {
  const dialog = useRef(null)
  const titleId = useId()
  const [draft, setDraft] = useState(name)
  const [isWarned, setWarned] = useState(false)
  useEffect(() => dialog.current.showModal(), [])

  function warnOfChanges(event) {
    if (draft === name || isWarned) return
    event.preventDefault()
    setWarned(true)
  }

  return (
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onCancel={warnOfChanges}
      onClose={() => onClose(dialog.current.returnValue === 'save' ? draft : undefined)}
    >
      <h2 id={titleId}>Rename {name}</h2>
      <form method="dialog">
        <label>
          Name <input required value={draft} onChange={(event) => setDraft(event.target.value)} />
        </label>
        {isWarned && <p role="alert">The new name is not saved. Cancel again to discard it.</p>}
        <button type="submit" value="save">
          Save
        </button>
        <button type="button" onClick={() => dialog.current.requestClose()}>
          Cancel
        </button>
      </form>
    </dialog>
  )
}
