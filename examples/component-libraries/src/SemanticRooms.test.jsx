import {render, screen, within} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {SemanticRooms} from './SemanticRooms'

test('hides the options until the select opens', async () => {
  render(<SemanticRooms />)
  expect(screen.queryByRole('option')).not.toBeInTheDocument()
  expect(screen.getAllByRole('option', {hidden: true})).toHaveLength(3)

  await userEvent.click(screen.getByRole('listbox', {name: 'Floor'}))

  expect(screen.getAllByRole('option')).toHaveLength(3)
})

test('filters the table with the select', async () => {
  const user = userEvent.setup()
  render(<SemanticRooms />)

  await user.click(screen.getByRole('listbox', {name: 'Floor', expanded: false}))
  await user.click(screen.getByRole('option', {name: 'Ground floor'}))

  const cells = screen.getAllByRole('cell')
  expect(cells.map((cell) => cell.textContent)).toEqual(['Cedar', '8', 'Book Cedar'])
})

test('books a room in a dialog', async () => {
  const user = userEvent.setup()
  const {container} = render(<SemanticRooms />)

  await user.click(screen.getByRole('button', {name: 'Book Maple'}))
  const dialog = screen.getByRole('dialog', {name: 'Book this room?'})
  expect(container).not.toContainElement(dialog)
  await user.click(within(dialog).getByRole('button', {name: 'Confirm'}))

  expect(dialog).not.toBeInTheDocument()
  expect(screen.getByRole('row', {name: 'Maple 12 Booked'})).toBeVisible()
})
