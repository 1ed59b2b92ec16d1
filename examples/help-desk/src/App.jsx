import {AppBar, Button, Container, Toolbar, Typography} from '@mui/material'
import {useState} from 'react'
import {Preferences} from './account/Preferences'
import {SignIn} from './account/SignIn'
import {Comments} from './tickets/Comments'
import {NewTicket} from './tickets/NewTicket'
import {TicketList} from './tickets/TicketList'

export function App() {
  const [agent, setAgent] = useState()
  const [page, setPage] = useState('Tickets')
  const [ticket, setTicket] = useState()
  const [created, setCreated] = useState(0)
  if (!agent) return <SignIn onSignedIn={setAgent} />
  return (
    <>
      <AppBar position="static">
        <Toolbar>
          <Typography sx={{flexGrow: 1}}>Signed in as {agent.name}</Typography>
          {['Tickets', 'Preferences'].map((name) => (
            <Button key={name} color="inherit" onClick={() => setPage(name)}>
              {name}
            </Button>
          ))}
        </Toolbar>
      </AppBar>
      <Container component="main" sx={{py: 2}}>
        {page === 'Preferences' ? (
          <Preferences />
        ) : (
          <>
            <NewTicket onCreated={() => setCreated(created + 1)} />
            <TicketList key={created} onOpen={setTicket} />
            {ticket && <Comments key={ticket.id} ticket={ticket} />}
          </>
        )}
      </Container>
    </>
  )
}
