import {
  Avatar,
  Badge,
  Button,
  Chip,
  Fab,
  FormControlLabel,
  InputAdornment,
  LinearProgress,
  Link,
  OutlinedInput,
  Paper,
  Stack,
  Step,
  StepLabel,
  Stepper,
  Switch,
  ToggleButton,
  ToggleButtonGroup,
  Typography,
} from '@mui/material'
import {orders, statuses, type Order} from './orders'

export const rowsFor = {small: 3, medium: 42, large: 440}

export function Page({rows}: {rows: number}) {
  const all = orders(rows)
  return (
    <Stack component="main" spacing={2}>
      <Typography variant="h4" component="h1">
        Orders
      </Typography>
      <Stepper activeStep={1}>
        {['Placed', 'Packed', 'Shipped'].map((label) => (
          <Step key={label}>
            <StepLabel>{label}</StepLabel>
          </Step>
        ))}
      </Stepper>
      <OutlinedInput
        placeholder="Least total"
        startAdornment={<InputAdornment position="start">$</InputAdornment>}
      />
      <ToggleButtonGroup exclusive value="Week" aria-label="Period">
        {['Day', 'Week', 'Month'].map((period) => (
          <ToggleButton key={period} value={period}>
            {period}
          </ToggleButton>
        ))}
      </ToggleButtonGroup>
      <Stack direction="row" spacing={2}>
        {statuses.map((status) => (
          <Column key={status} title={status} items={all.filter((it) => it.status === status)} />
        ))}
      </Stack>
      <Fab aria-label="New order">+</Fab>
    </Stack>
  )
}

function Column({title, items}: {title: string; items: Order[]}) {
  return (
    <Stack component="section" aria-label={title} spacing={1}>
      <Badge badgeContent={items.length} color="primary">
        <Typography component="h2">{title}</Typography>
      </Badge>
      {items.map(({id, customer, total}) => (
        <Paper key={id} variant="outlined" data-testid={`order-${id}`}>
          <Link href={`/customers/${id}`}>{customer}</Link>
          <Chip size="small" avatar={<Avatar>$</Avatar>} label={total} />
          <LinearProgress variant="determinate" value={(id * 17) % 100} />
          <FormControlLabel control={<Switch />} label={`Select order ${id}`} />
          <Button size="small">Edit order {id}</Button>
        </Paper>
      ))}
    </Stack>
  )
}
