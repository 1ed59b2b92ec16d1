import {Alert, Button, Dialog, DialogActions, DialogTitle, Tooltip} from '@mui/material'
import {useState} from 'react'
import {request} from '../api'

export function CloseTicket({ticket, onClosed}) {
  const [isOpen, setOpen] = useState(false)
  const [error, setError] = useState()
  async function confirm() {
    try {
      await request(`tickets/${ticket.id}`, 'PATCH', {status: 'closed'})
      setOpen(false)
      onClosed()
    } catch (failure) {
      setError(failure)
    }
  }
  return (
    <>
      <Tooltip describeChild title="The customer gets a mail">
        <Button onClick={() => setOpen(true)}>Close</Button>
      </Tooltip>
      <Dialog open={isOpen} onClose={() => setOpen(false)}>
        <DialogTitle>Close “{ticket.subject}”?</DialogTitle>
        {error && <Alert severity="error">{error.message}</Alert>}
        <DialogActions>
          <Button onClick={() => setOpen(false)}>Keep it open</Button>
          <Button onClick={confirm}>Close it</Button>
        </DialogActions>
      </Dialog>
    </>
  )
}
