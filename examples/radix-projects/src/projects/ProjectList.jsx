import {AlertDialog, DropdownMenu, Popover} from 'radix-ui'
import {useState} from 'react'

export function ProjectList({projects, onDelete}) {
  const [doomed, setDoomed] = useState(null)
  return (
    <>
      <table aria-label="Projects">
        <tbody>
          {projects.map(({name, visibility}) => (
            <tr key={name}>
              <th scope="row">{name}</th>
              <td>
                <Access name={name} visibility={visibility} />
              </td>
              <td>
                <Actions name={name} onDelete={() => setDoomed(name)} />
              </td>
            </tr>
          ))}
        </tbody>
      </table>
      <AlertDialog.Root open={doomed !== null} onOpenChange={() => setDoomed(null)}>
        <AlertDialog.Portal>
          <AlertDialog.Overlay />
          <AlertDialog.Content>
            <AlertDialog.Title>Delete {doomed}?</AlertDialog.Title>
            <AlertDialog.Description>This cannot be undone.</AlertDialog.Description>
            <AlertDialog.Cancel>Keep it</AlertDialog.Cancel>
            <AlertDialog.Action onClick={() => onDelete(doomed)}>Delete it</AlertDialog.Action>
          </AlertDialog.Content>
        </AlertDialog.Portal>
      </AlertDialog.Root>
    </>
  )
}

function Access({name, visibility}) {
  return (
    <Popover.Root>
      <Popover.Trigger>{visibility}</Popover.Trigger>
      <Popover.Portal>
        <Popover.Content aria-label={`Access to ${name}`}>
          {visibility === 'Public' ? 'Anyone can see it.' : 'Only members can see it.'}
          <Popover.Arrow />
        </Popover.Content>
      </Popover.Portal>
    </Popover.Root>
  )
}

function Actions({name, onDelete}) {
  return (
    <DropdownMenu.Root>
      <DropdownMenu.Trigger aria-label={`Actions for ${name}`}>…</DropdownMenu.Trigger>
      <DropdownMenu.Portal>
        <DropdownMenu.Content>
          <DropdownMenu.Item disabled>Archive</DropdownMenu.Item>
          <DropdownMenu.Item onSelect={onDelete}>Delete</DropdownMenu.Item>
        </DropdownMenu.Content>
      </DropdownMenu.Portal>
    </DropdownMenu.Root>
  )
}
