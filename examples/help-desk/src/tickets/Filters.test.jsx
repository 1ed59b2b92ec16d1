import {render, screen} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {TicketList} from './TicketList'

async function searchFor(text) {
  const user = userEvent.setup()
  render(<TicketList />)
  await user.type(await screen.findByRole('searchbox', {name: 'Search'}), text)
  return user
}

test('searches once the typing stops', async () => {
  await searchFor('printer')
  await screen.findByText('1–2 of 2')
  expect(screen.getAllByRole('button', {name: /^Printer/})).toHaveLength(2)
})

test('says when nothing matches', async () => {
  await searchFor('elevator')
  expect(await screen.findByRole('alert')).toHaveTextContent('No ticket matches.')
})

test('shows all again when the search is cleared', async () => {
  const user = await searchFor('badge')
  await screen.findByText('1–1 of 1')
  await user.clear(screen.getByRole('searchbox'))
  expect(await screen.findByText('1–5 of 7')).toBeVisible()
})

test('filters by status', async () => {
  render(<TicketList />)
  await userEvent.click(await screen.findByRole('combobox', {name: /Status/}))
  await userEvent.click(screen.getByRole('option', {name: 'closed'}))
  await screen.findByText('1–2 of 2')
  expect(await screen.findAllByRole('cell', {name: 'closed'})).toHaveLength(2)
})
