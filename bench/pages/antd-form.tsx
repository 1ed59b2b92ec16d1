import {
  Button,
  Collapse,
  DatePicker,
  Descriptions,
  Form,
  Input,
  InputNumber,
  Radio,
  Rate,
  Space,
  Timeline,
  Typography,
} from 'antd'
import {orders, statuses} from './orders'

export const rowsFor = {small: 2, medium: 18, large: 240}

export function Page({rows}: {rows: number}) {
  const history = <Timeline items={statuses.map((content) => ({content}))} />
  return (
    <main>
      <Typography.Title>Orders</Typography.Title>
      <Descriptions
        bordered
        items={statuses.map((label, index) => ({key: label, label, children: index * 7}))}
      />
      <Collapse defaultActiveKey="1" items={[{key: '1', label: 'History', children: history}]} />
      <Space>
        <DatePicker aria-label="From" />
        <InputNumber aria-label="At least" />
        <Radio.Group optionType="button" options={[...statuses]} />
        <Rate value={2} />
      </Space>
      <Form name="orders">
        {orders(rows).map(({id, customer, total}) => (
          <section key={id} data-testid={`order-${id}`}>
            <Typography.Text strong>{customer}</Typography.Text>
            <Form.Item label={`Select order ${id}`} name={`order${id}`} extra={total}>
              <Input prefix="#" allowClear />
            </Form.Item>
            <Button type="dashed">Edit order {id}</Button>
          </section>
        ))}
      </Form>
    </main>
  )
}
