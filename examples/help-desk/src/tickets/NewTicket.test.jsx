import {render, screen, waitForElementToBeRemoved} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {NewTicket} from './NewTicket'

async function open() {
  const user = userEvent.setup()
  const onCreated = vi.fn()
  render(<NewTicket onCreated={onCreated} />)
  await user.click(screen.getByRole('button', {name: 'New ticket'}))
  const subject = screen.getByRole('textbox', {name: 'Subject'})
  return {user, onCreated, subject, create: screen.getByRole('button', {name: 'Create'})}
}

test('creates a ticket for a team', async () => {
  const {user, onCreated, subject, create} = await open()
  await user.type(subject, 'Broken chair')
  await user.type(screen.getByRole('combobox', {name: 'Team'}), 'fac')
  await user.click(await screen.findByRole('option', {name: 'Facilities'}))
  await user.click(create)
  await waitForElementToBeRemoved(screen.getByRole('dialog'))
  expect(onCreated).toHaveBeenCalledWith(
    expect.objectContaining({subject: 'Broken chair', team: 'Facilities'}),
  )
})

test('needs a subject', async () => {
  const {user, subject, create} = await open()
  await user.click(create)
  expect(subject).toBeInvalid()
  expect(subject).toHaveAccessibleDescription('A ticket needs a subject.')
})

test('refuses a duplicate', async () => {
  const {user, onCreated, subject, create} = await open()
  await user.type(subject, 'Lost badge')
  await user.click(create)
  expect(await screen.findByText('That ticket exists.')).toBeInTheDocument()
  expect(onCreated).not.toHaveBeenCalled()
})
