import {delay, http, HttpResponse} from 'msw'

const LATENCY = 100
const TEAMS = ['Billing', 'Facilities', 'Hardware', 'Network', 'Payroll']
const SUBJECTS = [
  'Printer jams',
  'Wrong invoice',
  'Slow network',
  'Lost badge',
  'Printer has no toner',
  'Screen flickers',
  'Mailbox is full',
]

const contains = (text, search) => text.toLowerCase().includes(search.toLowerCase())
const queryOf = (request) => Object.fromEntries(new URL(request.url).searchParams)

export const refuse = (message, status = 500) => HttpResponse.json({message}, {status})

/** A back end with data of its own. */
export function createHandlers() {
  const tickets = SUBJECTS.map((subject, index) => ({
    id: index + 1,
    subject,
    status: index % 3 === 2 ? 'closed' : 'open',
  }))
  const comments = {1: ['It is the one on the second floor.']}
  const preferences = {mentions: true, digest: false}
  const route = (method, path, answer) =>
    http[method](`*/api/${path}`, async ({request, params}) => {
      await delay(LATENCY)
      const input = method === 'get' ? queryOf(request) : await request.json()
      const result = answer(input, params)
      return result instanceof Response ? result : HttpResponse.json(result)
    })

  return [
    route('post', 'login', ({user, password}) =>
      password === 'secret' ? {name: user} : refuse('Wrong user or password.', 401),
    ),
    route('get', 'teams', ({search}) => TEAMS.filter((team) => contains(team, search))),
    route('get', 'preferences', () => preferences),
    route('patch', 'preferences', (change) => Object.assign(preferences, change)),
    route('get', 'tickets', ({search, status, page}) => {
      const found = tickets.filter(
        (ticket) => contains(ticket.subject, search) && ['any', ticket.status].includes(status),
      )
      return {total: found.length, page: Number(page), tickets: found.slice(page * 5).slice(0, 5)}
    }),
    route('post', 'tickets', (fields) => {
      if (SUBJECTS.includes(fields.subject)) return refuse('That ticket exists.', 409)
      tickets.unshift({...fields, id: tickets.length + 1, status: 'open'})
      return tickets[0]
    }),
    route('patch', 'tickets/:id', (change, {id}) =>
      Object.assign(
        tickets.find((ticket) => ticket.id === Number(id)),
        change,
      ),
    ),
    route('get', 'tickets/:id/comments', (_, {id}) => comments[id] ?? []),
    route('post', 'tickets/:id/comments', ({text}, {id}) => {
      return (comments[id] = [...(comments[id] ?? []), text])
    }),
  ]
}
