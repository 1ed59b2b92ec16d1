import {
  Alert,
  Button,
  LinearProgress,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TablePagination,
  TableRow,
} from '@mui/material'
import {useState} from 'react'
import {useResource} from '../api'
import {useDebounced} from '../useDebounced'
import {CloseTicket} from './CloseTicket'
import {Filters} from './Filters'

export function TicketList({onOpen}) {
  const [filters, setFilters] = useState({search: '', status: 'any'})
  const [page, setPage] = useState(0)
  const search = useDebounced(filters.search)
  const query = new URLSearchParams({...filters, search, page})
  const {data, error, reload} = useResource(`tickets?${query}`)
  function filter(next) {
    setFilters(next)
    setPage(0)
  }
  if (error) {
    return (
      <Alert severity="error" action={<Button onClick={reload}>Try again</Button>}>
        {error.message}
      </Alert>
    )
  }
  if (!data) return <LinearProgress aria-label="Loading tickets" />
  return (
    <>
      <Filters value={filters} onChange={filter} />
      {data.total === 0 && <Alert severity="info">No ticket matches.</Alert>}
      <Table aria-label="Tickets">
        <TableHead>
          <TableRow>
            {['Subject', 'Status', 'Actions'].map((name) => (
              <TableCell key={name}>{name}</TableCell>
            ))}
          </TableRow>
        </TableHead>
        <TableBody>
          {data.tickets.map((ticket) => (
            <TableRow key={ticket.id}>
              <TableCell>
                <Button onClick={() => onOpen(ticket)}>{ticket.subject}</Button>
              </TableCell>
              <TableCell>{ticket.status}</TableCell>
              <TableCell>
                {ticket.status === 'open' && <CloseTicket ticket={ticket} onClosed={reload} />}
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
      <TablePagination
        component="div"
        count={data.total}
        page={data.page}
        rowsPerPage={5}
        rowsPerPageOptions={[]}
        onPageChange={(_, next) => setPage(next)}
      />
    </>
  )
}
