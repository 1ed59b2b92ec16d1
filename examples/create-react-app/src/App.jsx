import axios from 'axios'
import {useEffect, useState} from 'react'
import {ChoreList} from './ChoreList'

export function App() {
  const [chores, setChores] = useState()
  const [error, setError] = useState()
  useEffect(() => {
    axios.get('/api/chores.json').then(({data}) => setChores(data), setError)
  }, [])

  if (error) return <p role="alert">Could not load the chores: {error.message}</p>
  if (!chores) return <p>Loading…</p>
  return <ChoreList initialChores={chores} />
}
