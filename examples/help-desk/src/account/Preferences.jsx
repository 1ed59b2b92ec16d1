import {FormControlLabel, Skeleton, Snackbar, Stack, Switch} from '@mui/material'
import {useState} from 'react'
import {request, useResource} from '../api'

const LABELS = {mentions: 'Mail me on mentions', digest: 'Send a daily digest'}

export function Preferences() {
  const {data, reload} = useResource('preferences')
  const [notice, setNotice] = useState('')
  async function save(name, value) {
    try {
      await request('preferences', 'PATCH', {[name]: value})
      setNotice('Saved')
      reload()
    } catch (error) {
      setNotice(error.message)
    }
  }
  if (!data) return <Skeleton />
  return (
    <Stack>
      {Object.entries(LABELS).map(([name, label]) => (
        <FormControlLabel
          key={name}
          label={label}
          control={<Switch checked={data[name]} onChange={(_, value) => save(name, value)} />}
        />
      ))}
      <Snackbar
        open={notice !== ''}
        message={notice}
        autoHideDuration={1500}
        onClose={() => setNotice('')}
      />
    </Stack>
  )
}
