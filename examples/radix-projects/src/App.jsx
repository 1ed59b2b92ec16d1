import {Tabs, Toast} from 'radix-ui'
import {useState} from 'react'
import {NewProject} from './projects/NewProject'
import {ProjectList} from './projects/ProjectList'
import {Notifications} from './settings/Notifications'

export function App() {
  const [projects, setProjects] = useState([{name: 'Atlas', visibility: 'Private'}])
  const [notice, setNotice] = useState('')
  const create = (project) => {
    setProjects([...projects, project])
    setNotice(`${project.name} was created`)
  }
  const remove = (name) => setProjects(projects.filter((project) => project.name !== name))
  return (
    <Toast.Provider>
      <Tabs.Root defaultValue="projects">
        <Tabs.List aria-label="Sections">
          <Tabs.Trigger value="projects">Projects</Tabs.Trigger>
          <Tabs.Trigger value="settings">Settings</Tabs.Trigger>
        </Tabs.List>
        <Tabs.Content value="projects">
          <NewProject onCreate={create} />
          <ProjectList projects={projects} onDelete={remove} />
        </Tabs.Content>
        <Tabs.Content value="settings">
          <Notifications />
        </Tabs.Content>
      </Tabs.Root>
      <Toast.Root open={notice !== ''} onOpenChange={() => setNotice('')}>
        <Toast.Title>{notice}</Toast.Title>
        <Toast.Close>Dismiss</Toast.Close>
      </Toast.Root>
      <Toast.Viewport />
    </Toast.Provider>
  )
}
