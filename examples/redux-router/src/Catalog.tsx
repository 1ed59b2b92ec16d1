import {useEffect} from 'react'
import {loadSeeds, useAppDispatch, useAppSelector} from './store'
import {useBasket} from './useBasket'

export function Catalog() {
  const catalog = useAppSelector((state) => state.catalog)
  const dispatch = useAppDispatch()
  const basket = useBasket()
  useEffect(() => {
    dispatch(loadSeeds())
  }, [dispatch])

  if (catalog.status === 'loading') return <progress aria-label="Loading seeds" />
  if (catalog.status === 'failed') {
    return (
      <p role="alert">
        {catalog.reason} <button onClick={() => dispatch(loadSeeds())}>Try again</button>
      </p>
    )
  }
  return (
    <>
      <h1>Seeds</h1>
      <ul>
        {catalog.seeds.map((seed) => (
          <li key={seed.id}>
            <h2>{seed.name}</h2>
            <button disabled={basket.has(seed.id)} onClick={() => basket.add(seed)}>
              Add {seed.name}
            </button>
          </li>
        ))}
      </ul>
    </>
  )
}
