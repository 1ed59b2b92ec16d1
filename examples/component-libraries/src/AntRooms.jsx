import {Button, Modal, Select, Table} from 'antd'
import {floors, useRooms} from './useRooms'

export function AntRooms() {
  const {floor, setFloor, rooms, pending, ask, cancel, confirm} = useRooms()
  const columns = [
    {title: 'Room', dataIndex: 'name'},
    {title: 'Seats', dataIndex: 'seats', sorter: (a, b) => a.seats - b.seats},
    {
      title: 'Booking',
      render: (_, {name, booked}) =>
        booked ? 'Booked' : <Button onClick={() => ask(name)}>Book {name}</Button>,
    },
  ]
  return (
    <>
      {/* In a virtual list, the elements with the option role are not the clickable ones. */}
      <Select
        // Under test, every id that Ant Design makes up is the same, the dialog title's too.
        id="floor"
        aria-label="Floor"
        virtual={false}
        value={floor}
        onChange={setFloor}
        options={floors.map((value) => ({value}))}
      />
      <Table
        rowKey="name"
        columns={columns}
        dataSource={rooms}
        pagination={false}
        showSorterTooltip={false}
      />
      <Modal
        title="Book this room?"
        open={pending !== undefined}
        okText="Confirm"
        onOk={confirm}
        onCancel={cancel}
      />
    </>
  )
}
