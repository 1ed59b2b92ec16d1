import {Alert, Button, Stack, TextField} from '@mui/material'
import {useState} from 'react'
import {request} from '../api'

export function SignIn({onSignedIn}) {
  const [error, setError] = useState()
  const [isBusy, setBusy] = useState(false)
  async function submit(event) {
    event.preventDefault()
    setBusy(true)
    const fields = Object.fromEntries(new FormData(event.currentTarget))
    await request('login', 'POST', fields).then(onSignedIn, setError)
    setBusy(false)
  }
  return (
    <Stack component="form" spacing={2} onSubmit={submit}>
      {error && <Alert severity="error">{error.message}</Alert>}
      <TextField name="user" label="User" helperText="Try agent and secret." />
      <TextField name="password" label="Password" type="password" />
      <Button type="submit" disabled={isBusy}>
        Sign in
      </Button>
    </Stack>
  )
}
