import {render, screen, within} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {TrailSearch} from './TrailSearch'

const fetchMock = jest.fn()

beforeEach(() => {
  jest.useFakeTimers()
  window.fetch = fetchMock.mockReset()
})
afterEach(() => jest.useRealTimers())

async function search(text: string) {
  const user = userEvent.setup({advanceTimers: jest.advanceTimersByTime})
  render(<TrailSearch />)
  await user.type(screen.getByPlaceholderText(/lake/i), text)
}

function answerAfter(delay: number, response: Partial<Response>) {
  fetchMock.mockImplementation(() => new Promise((resolve) => setTimeout(resolve, delay, response)))
}

test('searches once, after a pause in typing', async () => {
  answerAfter(500, {ok: true, json: async () => ['Heron Lake Loop', 'Lakeside Boardwalk']})
  await search('lake')
  expect(screen.getByDisplayValue('lake')).toHaveFocus()
  expect(fetchMock).not.toHaveBeenCalled()

  // `findBy*` advances Jest's fake clock while it waits.
  expect(await screen.findByRole('status')).toHaveTextContent('Searching…')
  const list = await screen.findByRole('list', {name: 'Trails'})

  expect(within(list).getAllByRole('listitem')).toHaveLength(2)
  expect(fetchMock.mock.calls).toEqual([['/api/trails?q=lake']])
})

test('reports a failed search', async () => {
  answerAfter(100, {ok: false, status: 500})
  await search('pine')

  expect(await screen.findByRole('alert')).toHaveTextContent('The search failed')
})

test('keeps showing progress while the server is slow', async () => {
  answerAfter(60_000, {ok: true, json: async () => []})
  await search('pine')

  await expect(screen.findByRole('list')).rejects.toThrow('Unable to find role="list"')
  expect(screen.getByRole('status')).toHaveTextContent('Searching…')
})
