import {
  Avatar,
  Badge,
  Button,
  Card,
  Checkbox,
  Flex,
  Pagination,
  Progress,
  Segmented,
  Steps,
  Typography,
} from 'antd'
import {orders, statuses} from './orders'

export const rowsFor = {small: 2, medium: 16, large: 200}

export function Page({rows}: {rows: number}) {
  return (
    <main>
      <Typography.Title>Orders</Typography.Title>
      <Steps current={1} items={['Placed', 'Packed', 'Sent'].map((title) => ({title}))} />
      <Segmented options={[...statuses]} />
      <Flex wrap gap="small">
        {orders(rows).map(({id, customer, total, status}) => (
          <Card
            key={id}
            data-testid={`order-${id}`}
            title={customer}
            extra={<Badge status="success" text={status} />}
          >
            <Card.Meta avatar={<Avatar>{id}</Avatar>} description={total} />
            <Progress percent={(id * 17) % 100} />
            <Checkbox>Select order {id}</Checkbox>
            <Button type="link">Edit order {id}</Button>
          </Card>
        ))}
      </Flex>
      <Pagination total={90} showSizeChanger={false} />
    </main>
  )
}
