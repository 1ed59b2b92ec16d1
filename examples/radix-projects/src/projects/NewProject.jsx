import {Dialog, Label, Select} from 'radix-ui'
import {useState} from 'react'

export function NewProject({onCreate}) {
  const [open, setOpen] = useState(false)
  const submit = (event) => {
    event.preventDefault()
    onCreate(Object.fromEntries(new FormData(event.currentTarget)))
    setOpen(false)
  }
  return (
    <Dialog.Root open={open} onOpenChange={setOpen}>
      <Dialog.Trigger>New project</Dialog.Trigger>
      <Dialog.Portal>
        <Dialog.Overlay />
        <Dialog.Content>
          <Dialog.Title>Create a project</Dialog.Title>
          <Dialog.Description>You can rename it later.</Dialog.Description>
          <form onSubmit={submit}>
            <Label.Root htmlFor="name">Name</Label.Root>
            <input id="name" name="name" required />
            <VisibilitySelect />
            <Dialog.Close>Cancel</Dialog.Close>
            <button>Create</button>
          </form>
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  )
}

function VisibilitySelect() {
  return (
    <Select.Root name="visibility" defaultValue="Private">
      <Select.Trigger aria-label="Visibility">
        <Select.Value />
      </Select.Trigger>
      <Select.Portal>
        <Select.Content position="popper">
          <Select.Viewport>
            {['Private', 'Team', 'Public'].map((value) => (
              <Select.Item key={value} value={value}>
                <Select.ItemText>{value}</Select.ItemText>
              </Select.Item>
            ))}
          </Select.Viewport>
        </Select.Content>
      </Select.Portal>
    </Select.Root>
  )
}
