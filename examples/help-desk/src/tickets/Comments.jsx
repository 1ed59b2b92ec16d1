import {Button, List, ListItem, ListItemText, Paper, TextField, Typography} from '@mui/material'
import {useState} from 'react'
import {request, useResource} from '../api'

export function Comments({ticket}) {
  const path = `tickets/${ticket.id}/comments`
  const {data, reload} = useResource(path)
  const [text, setText] = useState('')
  async function send() {
    await request(path, 'POST', {text})
    setText('')
    reload()
  }
  return (
    <Paper component="section" aria-label={`Comments on ${ticket.subject}`} sx={{p: 2}}>
      {data?.length === 0 && <Typography>No comments yet.</Typography>}
      <List>
        {data?.map((comment, index) => (
          <ListItem key={index}>
            <ListItemText primary={comment} />
          </ListItem>
        ))}
      </List>
      <TextField label="Reply" value={text} onChange={(event) => setText(event.target.value)} />
      <Button disabled={text === ''} onClick={send}>
        Send
      </Button>
    </Paper>
  )
}
