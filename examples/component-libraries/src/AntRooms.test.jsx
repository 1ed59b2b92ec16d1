import {render, screen, waitFor, within} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {ConfigProvider} from 'antd'
import {AntRooms} from './AntRooms'

// jsdom never ends a CSS animation, so a closing popup would stay for ever.
const wrapper = ({children}) => (
  <ConfigProvider theme={{token: {motion: false}}} wave={{disabled: true}}>
    {children}
  </ConfigProvider>
)

const roomNames = () =>
  screen
    .getAllByRole('button', {name: /^Book /})
    .map((button) => button.textContent.replace('Book ', ''))

test('filters the table with the select', async () => {
  const user = userEvent.setup()
  const {container} = render(<AntRooms />, {wrapper})

  await user.click(screen.getByRole('combobox', {name: 'Floor', expanded: false}))
  const option = await screen.findByRole('option', {name: 'Top floor'})
  expect(container).not.toContainElement(option)
  await user.click(option)

  expect(roomNames()).toEqual(['Maple', 'Willow'])
})

test('sorts the table by seats', async () => {
  render(<AntRooms />, {wrapper})

  await userEvent.click(screen.getByRole('columnheader', {name: /Seats/}))

  expect(screen.getByRole('columnheader', {name: /Seats/})).toHaveAttribute(
    'aria-sort',
    'ascending',
  )
  expect(roomNames()).toEqual(['Willow', 'Cedar', 'Maple'])
})

test('books a room in a dialog', async () => {
  const user = userEvent.setup()
  const {container} = render(<AntRooms />, {wrapper})

  await user.click(screen.getByRole('button', {name: 'Book Maple'}))
  const dialog = await screen.findByRole('dialog', {name: 'Book this room?'})
  expect(container).not.toContainElement(dialog)
  await user.click(within(dialog).getByRole('button', {name: 'Confirm'}))

  await waitFor(() => expect(screen.queryByRole('dialog')).not.toBeInTheDocument())
  expect(screen.getByRole('row', {name: 'Maple 12 Booked'})).toBeInTheDocument()
})
