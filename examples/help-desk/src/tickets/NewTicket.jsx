import {
  Button,
  Dialog,
  DialogActions,
  DialogContent,
  DialogTitle,
  Stack,
  TextField,
} from '@mui/material'
import {useState} from 'react'
import {request} from '../api'
import {TeamPicker} from './TeamPicker'

export function NewTicket({onCreated}) {
  const [isOpen, setOpen] = useState(false)
  const [subject, setSubject] = useState('')
  const [team, setTeam] = useState(null)
  const [problem, setProblem] = useState('')
  async function create() {
    if (subject.trim() === '') return setProblem('A ticket needs a subject.')
    try {
      onCreated(await request('tickets', 'POST', {subject, team}))
      setOpen(false)
    } catch (error) {
      setProblem(error.message)
    }
  }
  return (
    <>
      <Button onClick={() => setOpen(true)}>New ticket</Button>
      <Dialog open={isOpen} onClose={() => setOpen(false)}>
        <DialogTitle>New ticket</DialogTitle>
        <DialogContent>
          <Stack spacing={2} sx={{pt: 1}}>
            <TextField
              label="Subject"
              value={subject}
              error={problem !== ''}
              helperText={problem}
              onChange={(event) => setSubject(event.target.value)}
            />
            <TeamPicker onChange={setTeam} />
          </Stack>
        </DialogContent>
        <DialogActions>
          <Button onClick={create}>Create</Button>
        </DialogActions>
      </Dialog>
    </>
  )
}
