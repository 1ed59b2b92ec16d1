// Runs in Jest's Node environment. No jsdom is installed.
import {parseHTML, parseMany, within} from '@testing-library/dom/html'
import {renderToString} from 'react-dom/server'
import {Booking} from './Booking'

const nights = [
  {date: '2027-03-04', room: 'Garden room'},
  {date: '2027-03-05', room: 'Attic'},
]

const html = (props) => renderToString(<Booking guest="Zoë" nights={nights} {...props} />)

test('the form comes filled in', () => {
  const page = parseHTML(html({breakfast: true}))

  expect(page.getByRole('heading', {level: 1})).toHaveTextContent('Your booking')
  expect(page.getByLabelText('Guest')).toHaveValue('Zoë')
  expect(page.getByRole('checkbox', {name: 'Breakfast'})).toBeChecked()
  expect(page.getByRole('button', {name: 'Save'})).toBeEnabled()
})

test('each night has its own link', () => {
  const row = parseHTML(html()).getByRole('row', {name: /attic/i})

  expect(within(row).getByRole('link')).toMatchInlineSnapshot(`
    <a
      href="/cancel/2027-03-05"
    >
      Cancel
    </a>
  `)
})

test('the style sheet shows the notice only to late guests', () => {
  expect(parseHTML(html()).queryByRole('alert')).not.toBeInTheDocument()
  expect(parseHTML(html({late: true})).getByRole('alert')).toBeInTheDocument()
})

test('no guest name can break the page', async () => {
  const guests = ["O'Neill", '"><script>', '李 & 王']
  const outcomes = await parseMany(guests.map((guest) => html({guest})))

  expect(outcomes.map(({value: page}) => page.getByLabelText('Guest').value)).toEqual(guests)
})

test('a failed expectation shows the markup', () => {
  const [first, second] = parseHTML(html()).getAllByRole('link')

  expect(() => expect(first).toEqual(second)).toThrow(/href="\/cancel\/2027-03-04"/)
  expect(() => expect([first]).toEqual([second])).toThrow(/href="\/cancel\/2027-03-04"/)
})
