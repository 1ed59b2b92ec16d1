import {useEffect, useState} from 'react'

export async function request(path, method = 'GET', body = undefined) {
  const response = await fetch(new URL(`/api/${path}`, location.origin), {
    method,
    body: body && JSON.stringify(body),
  })
  const data = await response.json()
  if (!response.ok) throw new Error(data.message)
  return data
}

/** Keeps the last data while the next loads. */
export function useResource(path) {
  const [state, setState] = useState({})
  const [attempt, setAttempt] = useState(0)
  useEffect(() => {
    if (!path) return
    let isCurrent = true
    request(path).then(
      (data) => isCurrent && setState({data}),
      (error) => isCurrent && setState({error}),
    )
    return () => void (isCurrent = false)
  }, [path, attempt])
  return {...state, reload: () => setAttempt((count) => count + 1)}
}
