import {
  combineSlices,
  configureStore,
  createAsyncThunk,
  createSlice,
  type PayloadAction,
} from '@reduxjs/toolkit'
import {useDispatch, useSelector} from 'react-redux'

export interface Seed {
  id: string
  name: string
  cents: number
}

export const loadSeeds = createAsyncThunk('catalog/load', async (): Promise<Seed[]> => {
  const response = await fetch(`${location.origin}/api/seeds.json`)
  if (!response.ok) throw new Error(`The shop answered ${response.status}`)
  return response.json()
})

type Catalog =
  {status: 'loading'} | {status: 'ready'; seeds: Seed[]} | {status: 'failed'; reason?: string}

const catalog = createSlice({
  name: 'catalog',
  initialState: {status: 'loading'} as Catalog,
  reducers: {},
  extraReducers: (builder) =>
    builder
      .addCase(loadSeeds.pending, () => ({status: 'loading'}))
      .addCase(loadSeeds.fulfilled, (_, {payload}) => ({status: 'ready', seeds: payload}))
      .addCase(loadSeeds.rejected, (_, {error}) => ({status: 'failed', reason: error.message})),
})

const basket = createSlice({
  name: 'basket',
  initialState: [] as Seed[],
  reducers: {
    added: (seeds, {payload}: PayloadAction<Seed>) => [...seeds, payload],
    removed: (seeds, {payload}: PayloadAction<string>) =>
      seeds.filter((seed) => seed.id !== payload),
  },
})

export const {added, removed} = basket.actions

const reducer = combineSlices(catalog, basket)
export type State = ReturnType<typeof reducer>

export const createStore = (preloadedState?: Partial<State>) =>
  configureStore({reducer, preloadedState})

export const useAppDispatch = useDispatch.withTypes<ReturnType<typeof createStore>['dispatch']>()
export const useAppSelector = useSelector.withTypes<State>()
