import {orders, statuses, type Order} from './orders'
import {styleSheet} from './utility-sheet'

export {styleSheet}

export const rowsFor = {small: 4, medium: 47, large: 497}

const button = 'inline-flex items-center gap-1 rounded-1 px-3 py-1.5 focus:outline-blue-500'
const field = 'block w-full rounded-1 border-slate-300 p-2 focus:border-blue-500 lg:w-1/2'
const badgeColors = {
  Paid: 'bg-green-100 text-green-800',
  Pending: 'bg-amber-100 text-amber-800',
  Refunded: 'bg-slate-100 text-slate-800',
}

export function Page({rows}: {rows: number}) {
  return (
    <>
      <style>{styleSheet}</style>
      <header className="flex items-center gap-4 bg-slate-900 p-4 text-slate-50">
        <a href="#main" className="sr-only">
          Skip to content
        </a>
        <button className={`${button} md:hidden`}>Open menu</button>
        <nav aria-label="Main" className="hidden gap-4 md:flex">
          {['Dashboard', 'Products', 'Reports'].map((name) => (
            <a key={name} href={`#${name.toLowerCase()}`} className="hover:text-blue-200">
              {name}
            </a>
          ))}
        </nav>
        <button className={button}>Sign out</button>
      </header>
      <main id="main" className="p-4 lg:p-8">
        <h1 className="mb-4 size-8 font-bold">Orders</h1>
        <form aria-label="Filters" className="grid gap-2 md:flex">
          <label htmlFor="search">Search</label>
          <input id="search" className={field} />
          <label htmlFor="status">Payment status</label>
          <select id="status" className={field}>
            {statuses.map((status) => (
              <option key={status}>{status}</option>
            ))}
          </select>
          <button className={`${button} bg-blue-600 hover:bg-blue-700`}>Apply filters</button>
          <p role="status" className="invisible">
            Loading
          </p>
        </form>
        <div role="tablist" aria-label="Order lists" className="my-4 flex gap-2">
          {['All', 'Open', 'Archived'].map((name) => (
            <button
              key={name}
              id={`tab-${name}`}
              role="tab"
              aria-selected={name === 'All'}
              className={button}
            >
              {name}
            </button>
          ))}
        </div>
        <div role="tabpanel" aria-labelledby="tab-All" className="overflow-auto">
          <table aria-label="Orders" className="w-full text-left">
            <thead>
              <tr>
                {['Select', 'Order', 'Customer', 'Total', 'Status', 'Actions'].map((name) => (
                  <th key={name} scope="col" className="p-2 font-bold">
                    {name}
                  </th>
                ))}
              </tr>
            </thead>
            <tbody>
              {orders(rows).map((order) => (
                <OrderRow key={order.id} order={order} />
              ))}
            </tbody>
          </table>
        </div>
        <div role="tabpanel" aria-labelledby="tab-Open" className="hidden">
          <button className={button}>Export open orders</button>
        </div>
      </main>
    </>
  )
}

function OrderRow({order: {id, customer, total, status}}: {order: Order}) {
  return (
    <tr data-testid={`order-${id}`} className="group hover:bg-slate-50">
      <td className="p-2">
        <input type="checkbox" aria-label={`Select order ${id}`} className="h-4 w-4" />
      </td>
      <td className="p-2">
        <a href={`#order-${id}`} className="text-blue-600">
          #{id}
        </a>
      </td>
      <td className="p-2">{customer}</td>
      <td className="p-2 text-right">{total}</td>
      <td className="p-2">
        <span className={`inline-block rounded-2 px-2 ${badgeColors[status]}`}>{status}</span>
      </td>
      <td className="flex gap-2 p-2">
        <button className={`${button} hover:bg-blue-100`}>
          Edit <span className="sr-only">order {id}</span>
        </button>
        <button aria-label="Delete" className={`${button} hover:bg-red-100`}>
          <svg aria-hidden="true" viewBox="0 0 16 16" className="h-4 w-4">
            <path d="M3 3l10 10M13 3L3 13" stroke="currentColor" />
          </svg>
        </button>
      </td>
    </tr>
  )
}
