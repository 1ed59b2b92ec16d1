import 'semantic-ui-css/components/button.css'
import 'semantic-ui-css/components/dimmer.css'
import 'semantic-ui-css/components/dropdown.css'
import 'semantic-ui-css/components/modal.css'
import 'semantic-ui-css/components/table.css'
import 'semantic-ui-css/components/transition.css'
import {Button, Modal, Select, Table} from 'semantic-ui-react'
import {floors, useRooms} from './useRooms'

export function SemanticRooms() {
  const {floor, setFloor, rooms, pending, ask, cancel, confirm} = useRooms()
  return (
    <>
      <Select
        aria-label="Floor"
        value={floor}
        onChange={(_, {value}) => setFloor(value)}
        options={floors.map((value) => ({value, text: value}))}
      />
      <Table>
        <Table.Header>
          <Table.Row>
            <Table.HeaderCell>Room</Table.HeaderCell>
            <Table.HeaderCell>Seats</Table.HeaderCell>
            <Table.HeaderCell>Booking</Table.HeaderCell>
          </Table.Row>
        </Table.Header>
        <Table.Body>
          {rooms.map(({name, seats, booked}) => (
            <Table.Row key={name}>
              <Table.Cell>{name}</Table.Cell>
              <Table.Cell>{seats}</Table.Cell>
              <Table.Cell>
                {booked ? 'Booked' : <Button onClick={() => ask(name)}>Book {name}</Button>}
              </Table.Cell>
            </Table.Row>
          ))}
        </Table.Body>
      </Table>
      <Modal
        role="dialog"
        aria-labelledby="booking-title"
        open={pending !== undefined}
        onClose={cancel}
      >
        <Modal.Header id="booking-title">Book this room?</Modal.Header>
        <Modal.Actions>
          <Button onClick={cancel}>Cancel</Button>
          <Button primary onClick={confirm}>
            Confirm
          </Button>
        </Modal.Actions>
      </Modal>
    </>
  )
}
