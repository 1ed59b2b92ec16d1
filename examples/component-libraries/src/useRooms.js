import {useState} from 'react'

export const floors = ['Any floor', 'Ground floor', 'Top floor']

const allRooms = [
  {name: 'Cedar', floor: 'Ground floor', seats: 8},
  {name: 'Maple', floor: 'Top floor', seats: 12},
  {name: 'Willow', floor: 'Top floor', seats: 4},
]

export function useRooms() {
  const [floor, setFloor] = useState(floors[0])
  const [booked, setBooked] = useState([])
  const [pending, setPending] = useState()
  return {
    floor,
    setFloor,
    rooms: allRooms
      .filter((room) => floor === floors[0] || room.floor === floor)
      .map((room) => ({...room, booked: booked.includes(room.name)})),
    pending,
    ask: setPending,
    cancel: () => setPending(undefined),
    confirm() {
      setBooked([...booked, pending])
      setPending(undefined)
    },
  }
}
