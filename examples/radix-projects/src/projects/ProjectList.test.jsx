import {render, screen, within} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {ProjectList} from './ProjectList'

const projects = ['Atlas', 'Beacon', 'Compass', 'Drift', 'Ember'].map((name, index) => ({
  name,
  visibility: index % 2 ? 'Public' : 'Private',
}))

function renderList() {
  const [user, onDelete] = [userEvent.setup(), vi.fn()]
  render(<ProjectList projects={projects} onDelete={onDelete} />)
  return {user, onDelete}
}

test('a popover says who has access', async () => {
  const {user} = renderList()
  const row = within(screen.getByRole('row', {name: /Beacon/}))
  await user.click(row.getByRole('button', {name: 'Public'}))
  expect(await screen.findByRole('dialog', {name: 'Access to Beacon'})).toHaveTextContent('Anyone')
})

test('a project cannot be archived yet', async () => {
  const {user} = renderList()
  await user.click(screen.getByRole('button', {name: 'Actions for Atlas'}))
  const item = await screen.findByRole('menuitem', {name: 'Archive'})
  expect(item).toHaveAttribute('aria-disabled', 'true')
})

test.each([
  ['Delete it', [['Drift']]],
  ['Keep it', []],
])('"%s" answers the question before a deletion', async (answer, calls) => {
  const {user, onDelete} = renderList()
  await user.click(screen.getByRole('button', {name: 'Actions for Drift'}))
  await user.click(await screen.findByRole('menuitem', {name: 'Delete'}))
  const question = await screen.findByRole('alertdialog', {name: 'Delete Drift?'})
  await user.click(within(question).getByRole('button', {name: answer}))
  expect(onDelete.mock.calls).toEqual(calls)
})
