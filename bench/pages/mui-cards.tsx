import {
  Avatar,
  Badge,
  Breadcrumbs,
  Button,
  Card,
  CardActions,
  CardContent,
  CardHeader,
  Divider,
  Drawer,
  FormControlLabel,
  Grid,
  LinearProgress,
  Link,
  List,
  ListItemButton,
  ListItemText,
  Pagination,
  Switch,
  Typography,
} from '@mui/material'
import {orders, statuses, type Order} from './orders'

export const rowsFor = {small: 3, medium: 32, large: 340}

export function Page({rows}: {rows: number}) {
  return (
    <>
      <Drawer variant="permanent">
        <List component="nav" aria-label="Status">
          {statuses.map((status, index) => (
            <ListItemButton key={status} selected={index === 0}>
              <Badge badgeContent={index + 1} color="primary">
                <ListItemText primary={status} />
              </Badge>
            </ListItemButton>
          ))}
        </List>
      </Drawer>
      <main>
        <Breadcrumbs aria-label="Path">
          <Link href="#shop">Shop</Link>
          <Typography>Today</Typography>
        </Breadcrumbs>
        <Typography variant="h5" component="h1">
          Orders
        </Typography>
        <Grid container spacing={2}>
          {orders(rows).map((order) => (
            <Grid key={order.id} size={{xs: 12, md: 4}}>
              <OrderCard order={order} />
            </Grid>
          ))}
        </Grid>
        <Pagination count={9} />
      </main>
    </>
  )
}

function OrderCard({order: {id, customer, total, status}}: {order: Order}) {
  return (
    <Card component="article" data-testid={`order-${id}`}>
      <CardHeader avatar={<Avatar>{status[0]}</Avatar>} title={customer} subheader={total} />
      <CardContent>
        <LinearProgress variant="determinate" value={(id * 17) % 100} aria-label="Delivery" />
        <FormControlLabel control={<Switch />} label={`Select order ${id}`} />
      </CardContent>
      <Divider />
      <CardActions>
        <Button>Edit order {id}</Button>
        <Button disabled={status === 'Refunded'}>Refund</Button>
      </CardActions>
    </Card>
  )
}
