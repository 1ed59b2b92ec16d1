import {
  Button,
  Dialog,
  DialogActions,
  DialogTitle,
  MenuItem,
  Table,
  TableBody,
  TableCell,
  TableHead,
  TableRow,
  TextField,
} from '@mui/material'
import {floors, useRooms} from './useRooms'

export function MuiRooms() {
  const {floor, setFloor, rooms, pending, ask, cancel, confirm} = useRooms()
  return (
    <>
      <TextField
        select
        label="Floor"
        value={floor}
        onChange={(event) => setFloor(event.target.value)}
      >
        {floors.map((name) => (
          <MenuItem key={name} value={name}>
            {name}
          </MenuItem>
        ))}
      </TextField>
      <Table>
        <TableHead>
          <TableRow>
            <TableCell>Room</TableCell>
            <TableCell>Seats</TableCell>
            <TableCell>Booking</TableCell>
          </TableRow>
        </TableHead>
        <TableBody>
          {rooms.map(({name, seats, booked}) => (
            <TableRow key={name}>
              <TableCell>{name}</TableCell>
              <TableCell>{seats}</TableCell>
              <TableCell>
                {booked ? 'Booked' : <Button onClick={() => ask(name)}>Book {name}</Button>}
              </TableCell>
            </TableRow>
          ))}
        </TableBody>
      </Table>
      <Dialog open={pending !== undefined} onClose={cancel}>
        <DialogTitle>Book this room?</DialogTitle>
        <DialogActions>
          <Button onClick={cancel}>Cancel</Button>
          <Button onClick={confirm}>Confirm</Button>
        </DialogActions>
      </Dialog>
    </>
  )
}
