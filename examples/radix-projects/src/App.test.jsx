import {render, screen, within} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {App} from './App'

test('a new project is listed and announced', async () => {
  const user = userEvent.setup()
  render(<App />)
  await user.click(screen.getByRole('button', {name: 'New project'}))
  await user.type(screen.getByLabelText('Name'), 'Beacon')
  await user.click(screen.getByRole('button', {name: 'Create'}))
  expect(screen.getByRole('row', {name: /Beacon/})).toBeVisible()

  const notices = within(screen.getByRole('region', {name: /Notifications/}))
  expect(notices.getByText('Beacon was created')).toBeVisible()
  await user.click(notices.getByRole('button', {name: 'Dismiss'}))
  expect(notices.queryByText('Beacon was created')).not.toBeInTheDocument()
})

test('the arrow keys move between the sections', async () => {
  const user = userEvent.setup()
  render(<App />)
  await user.tab()
  await user.keyboard('{ArrowRight}')
  expect(await screen.findByRole('tabpanel', {name: 'Settings'})).toBeVisible()
  expect(screen.queryByRole('table')).not.toBeInTheDocument()
})
