import {act, renderHook} from '@testing-library/react'
import {providers} from './testing/render'
import {basil, radish} from './testing/server'
import {useBasket} from './useBasket'

test('adds up the prices', () => {
  const {result} = renderHook(useBasket, {wrapper: providers({state: {basket: [basil]}})})
  expect(result.current.total).toBe('$2.50')

  act(() => result.current.add(radish))

  expect(result.current.total).toBe('$4.30')
  expect(result.current.has('radish')).toBe(true)
})
