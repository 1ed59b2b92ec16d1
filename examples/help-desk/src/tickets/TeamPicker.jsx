import {Autocomplete, TextField} from '@mui/material'
import {useState} from 'react'
import {useResource} from '../api'
import {useDebounced} from '../useDebounced'

export function TeamPicker({onChange}) {
  const [text, setText] = useState('')
  const search = useDebounced(text)
  const {data} = useResource(search && `teams?${new URLSearchParams({search})}`)
  return (
    <Autocomplete
      options={data ?? []}
      filterOptions={(options) => options}
      noOptionsText={data ? 'No such team' : 'Type to search'}
      onInputChange={(_, next) => setText(next)}
      onChange={(_, team) => onChange(team)}
      renderInput={(params) => <TextField {...params} label="Team" />}
    />
  )
}
