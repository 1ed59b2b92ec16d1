import {
  Alert,
  Avatar,
  Badge,
  Button,
  Checkbox,
  Divider,
  Flex,
  Progress,
  Segmented,
  Statistic,
  Steps,
  Tag,
  Timeline,
  Typography,
} from 'antd'
import {orders, statuses, type Order} from './orders'

export const rowsFor = {small: 3, medium: 24, large: 400}

export function Page({rows}: {rows: number}) {
  const all = orders(rows)
  return (
    <main>
      <Typography.Title>Orders</Typography.Title>
      <Alert type="info" showIcon closable description="Totals include tax." />
      <Steps current={1} items={['Placed', 'Packed', 'Shipped'].map((title) => ({title}))} />
      <Flex gap="large">
        <Statistic title="Open" value={rows} />
        <Progress percent={60} />
        <Segmented options={[...statuses]} />
      </Flex>
      <Divider />
      <Timeline items={all.map((order) => ({key: order.id, content: <Entry order={order} />}))} />
    </main>
  )
}

function Entry({order: {id, customer, total, status}}: {order: Order}) {
  return (
    <Flex gap="small" align="center" data-testid={`order-${id}`}>
      <Checkbox>Select order {id}</Checkbox>
      <Badge dot={status === 'Pending'}>
        <Avatar size="small">{id}</Avatar>
      </Badge>
      <Typography.Text>{customer}</Typography.Text>
      <Tag>{total}</Tag>
      <Button type="link">Edit order {id}</Button>
    </Flex>
  )
}
