import {render, screen} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {TeamPicker} from './TeamPicker'

async function type(text) {
  const user = userEvent.setup()
  const onChange = vi.fn()
  render(<TeamPicker onChange={onChange} />)
  await user.type(screen.getByRole('combobox', {name: 'Team'}), text)
  return {user, onChange}
}

test('suggests the teams that match', async () => {
  await type('ll')
  const options = await screen.findAllByRole('option')
  expect(options.map((option) => option.textContent)).toEqual(['Billing', 'Payroll'])
})

test('picks one with the keyboard', async () => {
  const {user, onChange} = await type('net')
  await screen.findByRole('option', {name: 'Network'})
  await user.keyboard('{ArrowDown}{Enter}')
  expect(onChange).toHaveBeenCalledWith('Network')
})

test('says when there is none', async () => {
  await type('legal')
  expect(await screen.findByText('No such team')).toBeInTheDocument()
})
