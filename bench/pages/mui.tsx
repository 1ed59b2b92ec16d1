import {
  AppBar,
  Box,
  Button,
  Checkbox,
  Chip,
  Container,
  Link,
  Paper,
  Stack,
  Tab,
  Table,
  TableBody,
  TableCell,
  TableContainer,
  TableHead,
  TableRow,
  Tabs,
  TextField,
  Toolbar,
  Typography,
} from '@mui/material'
import {orders, type Order} from './orders'

export const rowsFor = {small: 3, medium: 46, large: 496}

const chipColors = {Paid: 'success', Pending: 'warning', Refunded: 'default'} as const

export function Page({rows}: {rows: number}) {
  return (
    <>
      <AppBar position="static">
        <Toolbar component="nav" aria-label="Main" sx={{gap: 2}}>
          {['Dashboard', 'Products', 'Reports'].map((name) => (
            <Link key={name} href={`#${name.toLowerCase()}`} color="inherit">
              {name}
            </Link>
          ))}
          <Button color="inherit">Sign out</Button>
        </Toolbar>
      </AppBar>
      <Container component="main">
        <Typography variant="h4" component="h1">
          Orders
        </Typography>
        <Stack component="form" aria-label="Filters" direction="row" spacing={2}>
          <TextField label="Search" helperText="Order number or customer" />
          <TextField label="Minimum total" type="number" />
          <Button type="submit" variant="contained">
            Apply filters
          </Button>
        </Stack>
        <Tabs value={0} aria-label="Order lists">
          <Tab label="All" id="tab-all" />
          <Tab label="Open" />
          <Tab label="Archived" />
        </Tabs>
        <Box role="tabpanel" aria-labelledby="tab-all">
          <TableContainer component={Paper}>
            <Table aria-label="Orders" size="small">
              <TableHead>
                <TableRow>
                  {['Select', 'Order', 'Customer', 'Total', 'Status', 'Actions'].map((name) => (
                    <TableCell key={name}>{name}</TableCell>
                  ))}
                </TableRow>
              </TableHead>
              <TableBody>
                {orders(rows).map((order) => (
                  <OrderRow key={order.id} order={order} />
                ))}
              </TableBody>
            </Table>
          </TableContainer>
        </Box>
      </Container>
    </>
  )
}

function OrderRow({order: {id, customer, total, status}}: {order: Order}) {
  return (
    <TableRow hover data-testid={`order-${id}`}>
      <TableCell padding="checkbox">
        <Checkbox slotProps={{input: {'aria-label': `Select order ${id}`}}} />
      </TableCell>
      <TableCell>#{id}</TableCell>
      <TableCell>{customer}</TableCell>
      <TableCell>{total}</TableCell>
      <TableCell>
        <Chip label={status} color={chipColors[status]} size="small" />
      </TableCell>
      <TableCell>
        <Button size="small" aria-label={`Edit order ${id}`}>
          Edit
        </Button>
        <Button size="small" color="error">
          Delete
        </Button>
      </TableCell>
    </TableRow>
  )
}
