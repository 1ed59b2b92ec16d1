import {render, screen} from '@testing-library/react'
import axios from 'axios'
import {App} from './App'

jest.mock('axios', () => ({get: jest.fn()}))

test('shows the chores that axios returns', async () => {
  axios.get.mockResolvedValue({data: ['Dust']})
  render(<App />)

  expect(await screen.findByRole('checkbox', {name: 'Dust'})).not.toBeChecked()
  expect(axios.get).toHaveBeenCalledWith('/api/chores.json')
})

test('reports a rejected request', async () => {
  axios.get.mockRejectedValue(new Error('Offline'))
  render(<App />)

  expect(await screen.findByText(/could not load/i)).toHaveTextContent('Offline')
})
