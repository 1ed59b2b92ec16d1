import {render, screen, waitFor} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {SignIn} from './SignIn'

async function submit(password) {
  const user = userEvent.setup()
  const onSignedIn = vi.fn()
  render(<SignIn onSignedIn={onSignedIn} />)
  await user.type(screen.getByRole('textbox', {name: 'User'}), 'agent')
  await user.type(screen.getByLabelText('Password'), password)
  await user.click(screen.getByRole('button', {name: 'Sign in'}))
  return onSignedIn
}

test('signs in', async () => {
  const onSignedIn = await submit('secret')
  await waitFor(() => expect(onSignedIn).toHaveBeenCalledWith({name: 'agent'}))
})

test('refuses a wrong password, and lets the user try again', async () => {
  const onSignedIn = await submit('guess')
  expect(await screen.findByRole('alert')).toHaveTextContent('Wrong user or password.')
  await waitFor(() => expect(screen.getByRole('button', {name: 'Sign in'})).toBeEnabled())
  expect(onSignedIn).not.toHaveBeenCalled()
})
