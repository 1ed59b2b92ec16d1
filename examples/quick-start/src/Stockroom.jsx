import Button from '@mui/material/Button'
import Checkbox from '@mui/material/Checkbox'
import Container from '@mui/material/Container'
import FormControlLabel from '@mui/material/FormControlLabel'
import Typography from '@mui/material/Typography'
import {useCallback, useState} from 'react'
import {PartForm} from './PartForm'
import {PartTable} from './PartTable'
import {initialStock, isLow} from './stock'

export function Stockroom() {
  const [parts, setParts] = useState(initialStock)
  const [lowOnly, setLowOnly] = useState(false)
  const [message, setMessage] = useState('')

  const add = (part) => {
    setParts([part, ...parts])
    setMessage(`Added ${part.name}`)
  }
  const restock = useCallback((name) => {
    setParts((all) =>
      all.map((part) => (part.name === name ? {name, quantity: part.quantity + 10} : part)),
    )
  }, [])
  const remove = useCallback((name) => {
    setParts((all) => all.filter((part) => part.name !== name))
    setMessage(`Removed ${name}`)
  }, [])

  return (
    <Container component="main">
      <Typography variant="h4" component="h1">
        Stockroom
      </Typography>
      <PartForm takenNames={parts.map((part) => part.name)} onAdd={add} />
      <FormControlLabel
        label="Low stock only"
        control={
          <Checkbox checked={lowOnly} onChange={(event) => setLowOnly(event.target.checked)} />
        }
      />
      <Button
        disabled={!parts.some(isLow)}
        onClick={() => parts.filter(isLow).forEach((part) => restock(part.name))}
      >
        Top up low stock
      </Button>
      <Typography role="status">{message}</Typography>
      <PartTable
        parts={lowOnly ? parts.filter(isLow) : parts}
        onRestock={restock}
        onRemove={remove}
      />
    </Container>
  )
}
