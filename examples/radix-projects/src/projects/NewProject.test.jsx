import {render, screen} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {NewProject} from './NewProject'

async function openDialog() {
  const [user, onCreate] = [userEvent.setup(), vi.fn()]
  render(<NewProject onCreate={onCreate} />)
  await user.click(screen.getByRole('button', {name: 'New project'}))
  return {user, onCreate}
}

test('the dialog is described, and its first field has the focus', async () => {
  await openDialog()
  const dialog = screen.getByRole('dialog', {name: 'Create a project'})
  expect(dialog).toHaveAccessibleDescription('You can rename it later.')
  expect(screen.getByRole('textbox', {name: 'Name'})).toHaveFocus()
})

test.each(['Team', 'Public'])('a project can be made for %s', async (visibility) => {
  const {user, onCreate} = await openDialog()
  await user.type(screen.getByLabelText('Name'), 'Beacon')
  await user.click(screen.getByRole('combobox', {name: 'Visibility'}))
  await user.click(await screen.findByRole('option', {name: visibility}))
  await user.click(screen.getByRole('button', {name: 'Create'}))
  expect(onCreate).toHaveBeenCalledWith({name: 'Beacon', visibility})
})

test('Escape closes the dialog and creates nothing', async () => {
  const {user, onCreate} = await openDialog()
  await user.keyboard('{Escape}')
  expect(screen.queryByRole('dialog')).not.toBeInTheDocument()
  expect(onCreate).not.toHaveBeenCalled()
})
