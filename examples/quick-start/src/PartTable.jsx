import Button from '@mui/material/Button'
import Chip from '@mui/material/Chip'
import Table from '@mui/material/Table'
import TableBody from '@mui/material/TableBody'
import TableCell from '@mui/material/TableCell'
import TableHead from '@mui/material/TableHead'
import TableRow from '@mui/material/TableRow'
import {memo} from 'react'
import {isLow} from './stock'

export function PartTable({parts, onRestock, onRemove}) {
  return (
    <Table aria-label="Parts" size="small">
      <TableHead>
        <TableRow>
          {['Part', 'Quantity', 'Level', 'Actions'].map((title) => (
            <TableCell key={title}>{title}</TableCell>
          ))}
        </TableRow>
      </TableHead>
      <TableBody>
        {parts.map((part) => (
          <PartRow key={part.name} part={part} onRestock={onRestock} onRemove={onRemove} />
        ))}
      </TableBody>
    </Table>
  )
}

const PartRow = memo(function PartRow({part, onRestock, onRemove}) {
  return (
    <TableRow>
      <TableCell component="th" scope="row">
        {part.name}
      </TableCell>
      <TableCell>{part.quantity}</TableCell>
      <TableCell>
        <Chip
          label={isLow(part) ? 'Low' : 'In stock'}
          color={isLow(part) ? 'warning' : 'success'}
        />
      </TableCell>
      <TableCell>
        <Button aria-label={`Restock ${part.name}`} onClick={() => onRestock(part.name)}>
          Restock
        </Button>
        <Button aria-label={`Remove ${part.name}`} onClick={() => onRemove(part.name)}>
          Remove
        </Button>
      </TableCell>
    </TableRow>
  )
})
