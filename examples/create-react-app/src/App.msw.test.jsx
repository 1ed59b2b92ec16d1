import {render, screen, waitForElementToBeRemoved} from '@testing-library/react'
import {rest} from 'msw'
import {setupServer} from 'msw/node'
import {App} from './App'

const url = 'http://localhost/api/chores.json'
const server = setupServer(
  rest.get(url, (_, respond, context) => respond(context.json(['Dust', 'Mop']))),
)

beforeAll(() => server.listen({onUnhandledRequest: 'error'}))
afterEach(() => server.resetHandlers())
afterAll(() => server.close())

test('shows a message while loading, then the chores', async () => {
  render(<App />)

  await waitForElementToBeRemoved(() => screen.queryByText('Loading…'))

  expect(screen.getAllByRole('listitem').map((item) => item.textContent)).toEqual(['Dust', 'Mop'])
})

test('reports a server error', async () => {
  server.use(rest.get(url, (_, respond, context) => respond(context.status(500))))
  render(<App />)

  expect(await screen.findByRole('alert')).toHaveTextContent('status code 500')
})
