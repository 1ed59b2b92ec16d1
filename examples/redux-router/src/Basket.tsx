import {useEffect, useState} from 'react'
import type {Seed} from './store'
import {useBasket} from './useBasket'

export function Basket() {
  const {seeds, total, add, remove} = useBasket()
  const [undoable, setUndoable] = useState<Seed>()
  useEffect(() => {
    if (!undoable) return
    const timer = setTimeout(() => setUndoable(undefined), 5000)
    return () => clearTimeout(timer)
  }, [undoable])

  function drop(seed: Seed) {
    remove(seed.id)
    setUndoable(seed)
  }

  function undo(seed: Seed) {
    add(seed)
    setUndoable(undefined)
  }

  return (
    <>
      <h1>Basket</h1>
      <ul>
        {seeds.map((seed) => (
          <li key={seed.id}>
            {seed.name}{' '}
            <button aria-label={`Remove ${seed.name}`} onClick={() => drop(seed)}>
              ×
            </button>
          </li>
        ))}
      </ul>
      <output aria-label="Total">{total}</output>
      {undoable && <button onClick={() => undo(undoable)}>Undo</button>}
    </>
  )
}
