import {fireEvent, render, screen} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {stripVTControlCharacters} from 'util'
import {ChoreList} from './ChoreList'

afterEach(() => jest.restoreAllMocks())

test('matches the snapshot', () => {
  const {asFragment} = render(<ChoreList initialChores={['Dust']} />)

  expect(asFragment()).toMatchSnapshot()
})

test('adds a chore from the keyboard', () => {
  render(<ChoreList initialChores={['Dust']} />)

  userEvent.type(screen.getByLabelText('New chore'), 'Mop{enter}')

  expect(screen.getByRole('checkbox', {name: 'Mop', checked: false})).toBeInTheDocument()
  expect(screen.getByTestId('remaining')).toHaveTextContent('2 left')
})

test('hides the chores that are done', () => {
  render(<ChoreList initialChores={['Dust', 'Mop']} />)

  userEvent.click(screen.getByText('Dust'))
  expect(screen.getByRole('checkbox', {checked: true})).toHaveAccessibleName('Dust')
  userEvent.click(screen.getByRole('button', {pressed: false}))

  expect(screen.getByRole('listitem')).toHaveTextContent('Mop')
  expect(screen.getByLabelText('Dust')).not.toBeVisible()
})

test('ignores a duplicate', () => {
  render(<ChoreList initialChores={['Dust']} />)

  fireEvent.change(screen.getByRole('textbox'), {target: {value: 'Dust'}})
  const input = screen.getByDisplayValue('Dust')
  fireEvent.click(screen.getByRole('button', {name: 'Add'}))

  expect(input).toHaveValue('')
  expect(screen.getAllByRole('checkbox')).toHaveLength(1)
})

test('prints an element with screen.debug', () => {
  const log = jest.spyOn(console, 'log').mockImplementation(() => {})
  render(<ChoreList initialChores={[]} />)

  screen.debug(screen.getByRole('heading'))

  expect(stripVTControlCharacters(log.mock.calls[0][0])).toContain('<h1>\n  Chores\n</h1>')
})
