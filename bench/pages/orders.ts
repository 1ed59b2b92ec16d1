export type Status = 'Paid' | 'Pending' | 'Refunded'

export interface Order {
  id: number
  customer: string
  total: string
  status: Status
}

export const statuses: readonly Status[] = ['Paid', 'Pending', 'Refunded']

/** The same rows on every run, so that timings can be compared. */
export function orders(count: number): Order[] {
  return Array.from({length: count}, (_, index) => ({
    id: index + 1,
    customer: `Customer ${index + 1}`,
    total: `$${(19 + ((index * 3761) % 48000) / 100).toFixed(2)}`,
    status: statuses[index % statuses.length] ?? 'Paid',
  }))
}
