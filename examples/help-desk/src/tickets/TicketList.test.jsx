import {render, screen, within} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {http} from 'msw'
import {refuse} from '../testing/handlers'
import {server} from '../testing/server'
import {TicketList} from './TicketList'

test('shows a bar, and then the first page', async () => {
  render(<TicketList />)
  expect(screen.getByRole('progressbar', {name: 'Loading tickets'})).toBeVisible()
  const table = await screen.findByRole('table', {name: 'Tickets'})
  expect(within(table).getAllByRole('row')).toHaveLength(6)
  expect(screen.getByText('1–5 of 7')).toBeVisible()
})

test('turns the page', async () => {
  render(<TicketList />)
  await userEvent.click(await screen.findByRole('button', {name: 'Go to next page'}))
  expect(await screen.findByRole('row', {name: /Mailbox is full/})).toBeVisible()
  expect(screen.getByRole('button', {name: 'Go to next page'})).toBeDisabled()
})

test('offers to try again after an error', async () => {
  server.use(http.get('*/api/tickets', () => refuse('The server is down.'), {once: true}))
  render(<TicketList />)
  expect(await screen.findByRole('alert')).toHaveTextContent('The server is down.')
  await userEvent.click(screen.getByRole('button', {name: 'Try again'}))
  expect(await screen.findByRole('table')).toBeVisible()
})

test('shows a ticket as closed once it is', async () => {
  render(<TicketList />)
  const row = await screen.findByRole('row', {name: /Lost badge/})
  await userEvent.click(within(row).getByRole('button', {name: 'Close'}))
  await userEvent.click(screen.getByRole('button', {name: 'Close it'}))
  expect(await screen.findByRole('row', {name: 'Lost badge closed'})).toBeVisible()
})
