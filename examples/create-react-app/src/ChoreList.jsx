import {useState} from 'react'

export function ChoreList({initialChores}) {
  const [chores, setChores] = useState(initialChores)
  const [done, setDone] = useState([])
  const [draft, setDraft] = useState('')
  const [hideDone, setHideDone] = useState(false)

  function add(event) {
    event.preventDefault()
    if (draft && !chores.includes(draft)) setChores([...chores, draft])
    setDraft('')
  }

  function toggle(chore) {
    setDone(done.includes(chore) ? done.filter((other) => other !== chore) : [...done, chore])
  }

  return (
    <main>
      <h1>Chores</h1>
      <form onSubmit={add}>
        <label>
          New chore <input value={draft} onChange={(event) => setDraft(event.target.value)} />
        </label>
        <button>Add</button>
      </form>
      <button aria-pressed={hideDone} onClick={() => setHideDone(!hideDone)}>
        Hide done
      </button>
      <ul>
        {chores.map((chore) => (
          <li key={chore} hidden={hideDone && done.includes(chore)}>
            <label>
              <input
                type="checkbox"
                checked={done.includes(chore)}
                onChange={() => toggle(chore)}
              />
              {chore}
            </label>
          </li>
        ))}
      </ul>
      <p data-testid="remaining">{chores.length - done.length} left</p>
    </main>
  )
}
