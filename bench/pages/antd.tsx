import {
  Alert,
  Breadcrumb,
  Button,
  Checkbox,
  Form,
  Input,
  Layout,
  Menu,
  Select,
  Statistic,
  Switch,
  Table,
  Tabs,
  Tag,
  Typography,
  type TableColumnsType,
} from 'antd'
import {orders, statuses, type Order} from './orders'

export const rowsFor = {small: 2, medium: 21, large: 462}

const tagColors = {Paid: 'green', Pending: 'gold', Refunded: 'default'}

const columns: TableColumnsType<Order> = [
  {title: 'Select', render: (_, {id}) => <Checkbox aria-label={`Select order ${id}`} />},
  {title: 'Order', render: (_, {id}) => <span data-testid={`order-${id}`}>#{id}</span>},
  {title: 'Customer', dataIndex: 'customer'},
  {title: 'Total', dataIndex: 'total'},
  {title: 'Status', render: (_, {status}) => <Tag color={tagColors[status]}>{status}</Tag>},
  {
    title: 'Actions',
    render: (_, {id}) => (
      <>
        <Button size="small" aria-label={`Edit order ${id}`}>
          Edit
        </Button>
        <Button size="small" danger>
          Delete
        </Button>
      </>
    ),
  },
]

export function Page({rows}: {rows: number}) {
  // The full set of widgets is alone larger than the small page may be.
  const full = rows > rowsFor.small
  const table = <Table rowKey="id" columns={columns} dataSource={orders(rows)} pagination={false} />
  return (
    <Layout>
      <Layout.Header>
        <nav aria-label="Main">
          <Menu
            theme="dark"
            mode="horizontal"
            disabledOverflow
            selectedKeys={['Dashboard']}
            items={['Dashboard', 'Products', 'Reports'].map((key) => ({key, label: key}))}
          />
        </nav>
      </Layout.Header>
      <Layout.Content>
        <Typography.Title>Orders</Typography.Title>
        {full && <Summary rows={rows} />}
        <Form name="filters" aria-label="Filters" layout="inline">
          <Form.Item label="Search" name="search">
            <Input />
          </Form.Item>
          {full && <MoreFilters />}
          <Button type="primary" htmlType="submit">
            Apply filters
          </Button>
        </Form>
        <Tabs
          items={[
            {key: 'all', label: 'All', children: table},
            {key: 'open', label: 'Open'},
          ]}
        />
      </Layout.Content>
    </Layout>
  )
}

function Summary({rows}: {rows: number}) {
  return (
    <>
      <Breadcrumb items={[{title: 'Shop', href: '#shop'}, {title: 'Sales'}]} />
      <Alert type="info" title="Refunds take up to five days" showIcon />
      <Statistic title="New orders" value={rows} />
    </>
  )
}

function MoreFilters() {
  return (
    <>
      <Form.Item label="Payment status" name="status">
        <Select options={statuses.map((value) => ({value}))} />
      </Form.Item>
      <Form.Item label="Gifts only" name="gifts">
        <Switch />
      </Form.Item>
    </>
  )
}
