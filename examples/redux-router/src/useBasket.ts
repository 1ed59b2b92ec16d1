import {added, removed, useAppDispatch, useAppSelector, type Seed} from './store'

export function useBasket() {
  const seeds = useAppSelector((state) => state.basket)
  const dispatch = useAppDispatch()
  return {
    seeds,
    total: `$${(seeds.reduce((sum, seed) => sum + seed.cents, 0) / 100).toFixed(2)}`,
    has: (id: string) => seeds.some((seed) => seed.id === id),
    add: (seed: Seed) => dispatch(added(seed)),
    remove: (id: string) => dispatch(removed(id)),
  }
}
