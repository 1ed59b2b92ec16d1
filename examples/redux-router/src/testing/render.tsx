import {render as plainRender} from '@testing-library/react'
import type {ReactNode} from 'react'
import {Provider} from 'react-redux'
import {MemoryRouter} from 'react-router'
import {createStore, type State} from '../store'

interface Options {
  route?: string
  state?: Partial<State>
}

export function providers({route = '/', state}: Options = {}) {
  const store = createStore(state)
  return function Providers({children}: {children: ReactNode}) {
    return (
      <Provider store={store}>
        <MemoryRouter initialEntries={[route]}>{children}</MemoryRouter>
      </Provider>
    )
  }
}

export function render(ui: ReactNode, options?: Options) {
  return plainRender(ui, {wrapper: providers(options)})
}
