import {render, screen} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {Comments} from './Comments'

test('lists the comments', async () => {
  render(<Comments ticket={{id: 1, subject: 'Printer jams'}} />)
  expect(await screen.findByRole('listitem')).toHaveTextContent('second floor')
})

test('sends no empty reply', async () => {
  render(<Comments ticket={{id: 2, subject: 'Wrong invoice'}} />)
  await screen.findByText('No comments yet.')
  expect(screen.getByRole('button', {name: 'Send'})).toBeDisabled()
})

test('adds a reply, and empties the field', async () => {
  const user = userEvent.setup()
  render(<Comments ticket={{id: 2, subject: 'Wrong invoice'}} />)
  await user.type(screen.getByRole('textbox', {name: 'Reply'}), 'A new one is on its way.')
  await user.click(screen.getByRole('button', {name: 'Send'}))
  expect(await screen.findByRole('listitem')).toHaveTextContent('A new one is on its way.')
  expect(screen.getByRole('textbox', {name: 'Reply'})).toHaveValue('')
})
