import {MenuItem, Stack, TextField} from '@mui/material'

export function Filters({value, onChange}) {
  const field = (name) => ({
    value: value[name],
    onChange: (event) => onChange({...value, [name]: event.target.value}),
  })
  return (
    <Stack direction="row" spacing={2} sx={{my: 2}}>
      <TextField type="search" label="Search" {...field('search')} />
      <TextField select label="Status" {...field('status')}>
        {['any', 'open', 'closed'].map((status) => (
          <MenuItem key={status} value={status}>
            {status}
          </MenuItem>
        ))}
      </TextField>
    </Stack>
  )
}
