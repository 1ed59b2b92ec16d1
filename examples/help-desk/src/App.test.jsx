import {render, screen} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {App} from './App'

async function signIn() {
  const user = userEvent.setup()
  render(<App />)
  await user.type(screen.getByLabelText('User'), 'agent')
  await user.type(screen.getByLabelText('Password'), 'secret{Enter}')
  await screen.findByRole('table', {name: 'Tickets'})
  return user
}

test('shows who has signed in', async () => {
  await signIn()
  expect(screen.getByRole('banner')).toHaveTextContent('Signed in as agent')
})

test('opens the comments of a ticket', async () => {
  const user = await signIn()
  await user.click(screen.getByRole('button', {name: 'Printer jams'}))
  expect(await screen.findByText(/second floor/)).toBeVisible()
})

test('lists a new ticket', async () => {
  const user = await signIn()
  await user.click(screen.getByRole('button', {name: 'New ticket'}))
  await user.type(screen.getByRole('textbox', {name: 'Subject'}), 'Broken chair')
  await user.click(screen.getByRole('button', {name: 'Create'}))
  expect(await screen.findByRole('row', {name: /Broken chair open/})).toBeVisible()
})

test('goes to the preferences', async () => {
  const user = await signIn()
  await user.click(screen.getByRole('button', {name: 'Preferences'}))
  expect(await screen.findByLabelText('Mail me on mentions')).toBeChecked()
  expect(screen.queryByRole('table')).not.toBeInTheDocument()
})
