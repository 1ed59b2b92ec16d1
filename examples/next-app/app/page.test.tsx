import {render, screen} from '@testing-library/react'
import Home from './page'

test('renders next/image and next/link', () => {
  render(<Home />)

  expect(screen.getByAltText(/hills/)).toHaveAttribute('src', '/trail.svg')
  const link = screen.getByRole('link', {name: 'Download', description: /JSON/})
  expect(link).toHaveAttribute('href', '/api/trails')
  expect(screen.getByTitle('Every trail, as JSON')).toBe(link)
})

test('lists the roles on the page when a query fails', () => {
  render(<Home />)

  expect(() => screen.getByRole('button')).toThrow(
    /role "button".*Here are the accessible roles:.*heading:\s+Name "Trail finder"/s,
  )
})
