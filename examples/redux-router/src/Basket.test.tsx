import {act, fireEvent, screen} from '@testing-library/react'
import {Basket} from './Basket'
import {render} from './testing/render'
import {basil, radish} from './testing/server'

beforeEach(() => {
  vi.useFakeTimers()
})
afterEach(() => {
  vi.useRealTimers()
})

test('undoes a removal', () => {
  render(<Basket />, {state: {basket: [basil, radish]}})

  fireEvent.click(screen.getByRole('button', {name: 'Remove Basil'}))
  expect(screen.getByRole('status', {name: 'Total'})).toHaveTextContent('$1.80')

  fireEvent.click(screen.getByRole('button', {name: 'Undo'}))
  expect(screen.getByRole('status', {name: 'Total'})).toHaveTextContent('$4.30')
})

test('offers to undo for five seconds', () => {
  render(<Basket />, {state: {basket: [basil]}})
  fireEvent.click(screen.getByRole('button', {name: 'Remove Basil'}))

  act(() => vi.advanceTimersByTime(4999))
  expect(screen.getByRole('button', {name: 'Undo'})).toBeVisible()

  act(() => vi.advanceTimersByTime(1))
  expect(screen.queryByRole('button', {name: 'Undo'})).not.toBeInTheDocument()
})
