import {render, screen, within} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {MuiRooms} from './MuiRooms'

test('filters the table with the select', async () => {
  const user = userEvent.setup()
  render(<MuiRooms />)

  await user.click(screen.getByRole('combobox', {name: /Floor/, expanded: false}))
  expect(screen.getByRole('option', {selected: true})).toHaveTextContent('Any floor')
  await user.click(screen.getByRole('option', {name: 'Ground floor'}))

  const cells = await screen.findAllByRole('cell')
  expect(cells.map((cell) => cell.textContent)).toEqual(['Cedar', '8', 'Book Cedar'])
})

test('books a room in a dialog', async () => {
  const user = userEvent.setup()
  const {container} = render(<MuiRooms />)

  await user.click(screen.getByRole('button', {name: 'Book Maple'}))
  const dialog = screen.getByRole('dialog', {name: 'Book this room?'})
  expect(container).not.toContainElement(dialog)
  await user.click(within(dialog).getByRole('button', {name: 'Confirm'}))

  expect(await screen.findByRole('row', {name: 'Maple 12 Booked'})).toBeVisible()
})

test('hides the page behind the dialog until Escape closes it', async () => {
  const user = userEvent.setup()
  render(<MuiRooms />)

  await user.click(screen.getByRole('button', {name: 'Book Cedar'}))
  expect(screen.queryByRole('table')).not.toBeInTheDocument()
  expect(screen.getByRole('table', {hidden: true})).toBeInTheDocument()
  await user.keyboard('{Escape}')

  expect(await screen.findByRole('button', {name: 'Book Cedar'})).toHaveFocus()
})
