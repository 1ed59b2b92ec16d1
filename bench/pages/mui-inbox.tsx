import {
  Accordion,
  AccordionDetails,
  AccordionSummary,
  Alert,
  Autocomplete,
  BottomNavigation,
  BottomNavigationAction,
  IconButton,
  List,
  ListItem,
  ListItemIcon,
  ListItemText,
  MenuItem,
  Radio,
  Rating,
  Slider,
  SvgIcon,
  TextField,
  Tooltip,
  Typography,
} from '@mui/material'
import {orders, statuses, type Order} from './orders'

export const rowsFor = {small: 3, medium: 40, large: 420}

const Pencil = () => (
  <SvgIcon>
    <path d="M4 16v4h4L19 9l-4-4z" />
  </SvgIcon>
)

export function Page({rows}: {rows: number}) {
  return (
    <main>
      <Typography variant="h6" component="h1">
        Orders
      </Typography>
      <Alert severity="warning" onClose={() => {}}>
        Two orders are late.
      </Alert>
      <Accordion>
        <AccordionSummary expandIcon={<Pencil />}>Filters</AccordionSummary>
        <AccordionDetails>
          <Autocomplete
            options={statuses}
            renderInput={(it) => <TextField {...it} label="Tag" />}
          />
          <TextField select label="Status" defaultValue="Paid">
            {statuses.map((status) => (
              <MenuItem key={status} value={status}>
                {status}
              </MenuItem>
            ))}
          </TextField>
          <Slider aria-label="Total" defaultValue={30} />
          <Rating defaultValue={3} />
        </AccordionDetails>
      </Accordion>
      <List dense>
        {orders(rows).map((order) => (
          <OrderItem key={order.id} order={order} />
        ))}
      </List>
      <BottomNavigation showLabels value={0}>
        {['Inbox', 'Sent', 'Archive'].map((label) => (
          <BottomNavigationAction key={label} label={label} icon={<Pencil />} />
        ))}
      </BottomNavigation>
    </main>
  )
}

function OrderItem({order: {id, customer, total}}: {order: Order}) {
  const edit = (
    <Tooltip title={`Edit order ${id}`}>
      <IconButton edge="end">
        <Pencil />
      </IconButton>
    </Tooltip>
  )
  return (
    <ListItem divider secondaryAction={edit} data-testid={`order-${id}`}>
      <ListItemIcon>
        <Radio slotProps={{input: {'aria-label': `Select order ${id}`}}} />
      </ListItemIcon>
      <ListItemText primary={customer} secondary={total} />
    </ListItem>
  )
}
