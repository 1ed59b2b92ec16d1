import {render, screen, waitFor, waitForElementToBeRemoved} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {http} from 'msw'
import {refuse} from '../testing/handlers'
import {server} from '../testing/server'
import {Preferences} from './Preferences'

const digest = () => screen.findByLabelText('Send a daily digest')

test('shows the stored preferences', async () => {
  render(<Preferences />)
  expect(await digest()).not.toBeChecked()
  expect(screen.getByLabelText('Mail me on mentions')).toBeChecked()
})

test('saves a change, and says so for a moment', async () => {
  render(<Preferences />)
  await userEvent.click(await digest())
  expect(await screen.findByRole('alert')).toHaveTextContent('Saved')
  await waitFor(() => expect(screen.getByLabelText('Send a daily digest')).toBeChecked())
  await waitForElementToBeRemoved(() => screen.queryByRole('alert'))
})

test('keeps the old value if saving fails', async () => {
  server.use(http.patch('*/api/preferences', () => refuse('The disk is full.')))
  render(<Preferences />)
  await userEvent.click(await digest())
  expect(await screen.findByRole('alert')).toHaveTextContent('The disk is full.')
  expect(await digest()).not.toBeChecked()
})
