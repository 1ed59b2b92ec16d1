import {render, screen, within} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {Stockroom} from './Stockroom'

function setup() {
  render(<Stockroom />)
  return userEvent.setup()
}

const row = (name) => within(screen.getByRole('row', {name}))

test('lists every part', () => {
  setup()

  expect(screen.getByRole('heading', {level: 1})).toHaveTextContent('Stockroom')
  expect(screen.getAllByRole('rowheader')).toHaveLength(30)
  expect(row(/Brass hinge/).getByRole('cell', {name: '7'})).toBeInTheDocument()
})

test('adds a part', async () => {
  const user = setup()

  await user.type(screen.getByRole('textbox', {name: 'Name'}), 'Oak peg')
  await user.type(screen.getByRole('spinbutton', {name: 'Quantity'}), '12')
  await user.click(screen.getByRole('button', {name: 'Add part'}))

  expect(await screen.findByRole('row', {name: /Oak peg 12 In stock/})).toBeInTheDocument()
  expect(screen.getByRole('status')).toHaveTextContent('Added Oak peg')
  expect(screen.getByRole('textbox', {name: 'Name'})).toHaveValue('')
})

test('refuses a part without a name', async () => {
  const user = setup()

  await user.click(screen.getByRole('button', {name: 'Add part'}))

  expect(screen.getByRole('textbox', {description: 'Enter a name'})).toBeInvalid()
  expect(screen.getAllByRole('rowheader')).toHaveLength(30)
})

test('restocks a part', async () => {
  const user = setup()
  expect(row(/Brass bolt/).getByText('Low')).toBeInTheDocument()

  await user.click(screen.getByRole('button', {name: 'Restock Brass bolt'}))

  expect(row(/Brass bolt/).getByRole('cell', {name: '10'})).toBeInTheDocument()
  expect(row(/Brass bolt/).queryByText('Low')).not.toBeInTheDocument()
})

test('removes a part', async () => {
  const user = setup()

  await user.click(screen.getByRole('button', {name: 'Remove Steel nut'}))

  expect(screen.queryByRole('row', {name: /Steel nut/})).not.toBeInTheDocument()
  expect(screen.getByRole('status')).toHaveTextContent('Removed Steel nut')
})

test('finds and tops up low stock', async () => {
  const user = setup()

  await user.click(screen.getByRole('checkbox', {name: 'Low stock only'}))
  const names = screen.getAllByRole('rowheader').map((cell) => cell.textContent)
  expect(names).toEqual(['Brass bolt', 'Copper bolt', 'Nylon bolt', 'Steel washer', 'Zinc washer'])

  await user.click(screen.getByRole('button', {name: 'Top up low stock'}))
  expect(screen.queryByRole('rowheader')).not.toBeInTheDocument()
  expect(screen.getByRole('button', {name: 'Top up low stock'})).toBeDisabled()
})
