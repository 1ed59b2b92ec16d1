'use client'

import {useEffect, useState} from 'react'
import {useDebounced} from './useDebounced'

async function findTrails(query: string): Promise<string[]> {
  const response = await fetch(`/api/trails?q=${encodeURIComponent(query)}`)
  if (!response.ok) throw new Error(`Status ${response.status}`)
  return response.json()
}

export function TrailSearch() {
  const [text, setText] = useState('')
  const query = useDebounced(text, 300)
  return (
    <>
      <input
        type="search"
        aria-label="Trail name"
        placeholder="Lake, ridge…"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      {/* The key discards a slow answer to an earlier query. */}
      {query && <Results key={query} query={query} />}
    </>
  )
}

function Results({query}: {query: string}) {
  const [trails, setTrails] = useState<string[] | 'loading' | 'failed'>('loading')
  useEffect(() => {
    findTrails(query).then(setTrails, () => setTrails('failed'))
  }, [query])

  if (trails === 'loading') return <p role="status">Searching…</p>
  if (trails === 'failed') return <p role="alert">The search failed</p>
  return (
    <ul aria-label="Trails">
      {trails.map((name) => (
        <li key={name}>{name}</li>
      ))}
    </ul>
  )
}
