import {render, screen, waitForElementToBeRemoved} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {http} from 'msw'
import {refuse} from '../testing/handlers'
import {server} from '../testing/server'
import {CloseTicket} from './CloseTicket'

function setUp() {
  const onClosed = vi.fn()
  render(<CloseTicket ticket={{id: 1, subject: 'Printer jams'}} onClosed={onClosed} />)
  return {user: userEvent.setup(), button: screen.getByRole('button', {name: 'Close'}), onClosed}
}

test('explains itself on hover', async () => {
  const {user, button} = setUp()
  await user.hover(button)
  expect(await screen.findByRole('tooltip')).toHaveTextContent('The customer gets a mail')
})

test('closes the ticket after asking', async () => {
  const {user, button, onClosed} = setUp()
  await user.click(button)
  const dialog = screen.getByRole('dialog', {name: 'Close “Printer jams”?'})
  await user.click(screen.getByRole('button', {name: 'Close it'}))
  await waitForElementToBeRemoved(dialog)
  expect(onClosed).toHaveBeenCalledOnce()
})

test('can be called off', async () => {
  const {user, button, onClosed} = setUp()
  await user.click(button)
  await user.click(screen.getByRole('button', {name: 'Keep it open'}))
  expect(await screen.findByRole('button', {name: 'Close'})).toBeVisible()
  expect(onClosed).not.toHaveBeenCalled()
})

test('stays open with the reason if the server refuses', async () => {
  server.use(http.patch('*/api/tickets/1', () => refuse('It is locked.', 423)))
  const {user, button} = setUp()
  await user.click(button)
  await user.click(screen.getByRole('button', {name: 'Close it'}))
  expect(await screen.findByRole('alert')).toHaveTextContent('It is locked.')
  expect(screen.getByRole('dialog')).toBeInTheDocument()
})
