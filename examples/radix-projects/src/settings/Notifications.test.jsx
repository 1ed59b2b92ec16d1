import {render, screen} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {Notifications} from './Notifications'

test('the frequency can be chosen only while e-mails are on', async () => {
  const user = userEvent.setup()
  render(<Notifications />)
  await user.click(screen.getByRole('radio', {name: 'Weekly'}))
  expect(screen.getByRole('radio', {checked: true})).toHaveAccessibleName('Weekly')
  await user.click(screen.getByRole('switch', {name: 'Send e-mails'}))
  expect(screen.getByRole('radio', {name: 'Daily'})).toBeDisabled()
})

test('one section is open at a time', async () => {
  const user = userEvent.setup()
  render(<Notifications />)
  await user.click(screen.getByRole('button', {name: 'Desktop'}))
  await user.click(screen.getByLabelText('Mentions'))
  expect(screen.getByRole('checkbox', {name: 'Mentions'})).toBeChecked()
  expect(screen.queryByRole('switch')).not.toBeInTheDocument()
})

test('a tooltip comes when the pointer rests on its button', async () => {
  const user = userEvent.setup()
  render(<Notifications />)
  await user.click(screen.getByRole('button', {name: 'Desktop'}))
  await user.hover(screen.getByRole('button', {name: 'Help'}))
  expect(await screen.findByRole('tooltip', {}, {timeout: 3000})).toHaveTextContent('permission')
})
