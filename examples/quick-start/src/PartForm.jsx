import Button from '@mui/material/Button'
import Stack from '@mui/material/Stack'
import TextField from '@mui/material/TextField'
import {useState} from 'react'

export function PartForm({takenNames, onAdd}) {
  const [error, setError] = useState('')

  function submit(event) {
    event.preventDefault()
    const fields = new FormData(event.currentTarget)
    const name = fields.get('name').trim()
    if (!name) return setError('Enter a name')
    if (takenNames.includes(name)) return setError(`${name} is already listed`)
    onAdd({name, quantity: Number(fields.get('quantity'))})
    setError('')
    event.currentTarget.reset()
  }

  return (
    <Stack component="form" aria-label="New part" direction="row" spacing={2} onSubmit={submit}>
      <TextField name="name" label="Name" error={error !== ''} helperText={error} />
      <TextField name="quantity" label="Quantity" type="number" />
      <Button type="submit" variant="contained">
        Add part
      </Button>
    </Stack>
  )
}
