import {screen, waitForElementToBeRemoved} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {http, HttpResponse} from 'msw'
import {App} from './App'
import {render} from './testing/render'
import {seedsUrl, server} from './testing/server'

test('shows progress, then the seeds', async () => {
  render(<App />)

  await waitForElementToBeRemoved(screen.getByRole('progressbar', {name: 'Loading seeds'}))

  const names = screen.getAllByRole('heading', {level: 2}).map((heading) => heading.textContent)
  expect(names).toEqual(['Basil', 'Radish'])
})

test('reports a server error and recovers', async () => {
  server.use(http.get(seedsUrl, () => new HttpResponse(null, {status: 503}), {once: true}))
  render(<App />)
  expect(await screen.findByRole('alert')).toHaveTextContent('The shop answered 503')

  await userEvent.click(screen.getByRole('button', {name: 'Try again'}))

  expect(await screen.findByRole('heading', {name: 'Basil'})).toBeVisible()
  expect(screen.queryByRole('alert')).not.toBeInTheDocument()
})

test('keeps the basket from one route to the next', async () => {
  const user = userEvent.setup()
  render(<App />)

  await user.click(await screen.findByRole('button', {name: 'Add Radish'}))
  expect(screen.getByRole('button', {name: 'Add Radish'})).toBeDisabled()
  await user.click(screen.getByRole('link', {name: 'Basket (1)'}))

  expect(await screen.findByRole('link', {current: 'page', name: /Basket/})).toBeVisible()
  expect(screen.getByRole('listitem')).toHaveTextContent('Radish')
  expect(screen.getByLabelText('Total')).toHaveTextContent('$1.80')
})

test('has a page for unknown routes', () => {
  render(<App />, {route: '/bulbs'})

  expect(screen.getByRole('heading', {level: 1})).toHaveTextContent('Page not found')
  expect(screen.queryByRole('link', {current: 'page'})).not.toBeInTheDocument()
})
