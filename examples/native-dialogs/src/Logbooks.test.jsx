import {configure, render, screen} from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import {Logbooks} from './Logbooks'

const menuButton = (name) => screen.getByRole('button', {name: `Actions for ${name}`})

function renderLogbooks() {
  render(<Logbooks initial={['Harbour', 'Estuary']} />)
  return userEvent.setup()
}

async function choose(user, book, action) {
  await user.click(menuButton(book))
  await user.click(screen.getByRole('menuitem', {name: action}))
}

describe('the menu', () => {
  test('opens from its button, and closes on a click elsewhere', async () => {
    const user = renderLogbooks()
    expect(screen.queryByRole('menu')).not.toBeInTheDocument()

    await user.click(menuButton('Harbour'))
    const menu = screen.getByRole('menu')
    expect(menu).toBeVisible()
    expect(menuButton('Harbour')).toHaveAttribute('aria-expanded', 'true')

    await user.click(screen.getByRole('heading', {name: 'Logbooks'}))
    expect(menu).not.toBeVisible()
    expect(menuButton('Harbour')).toHaveAttribute('aria-expanded', 'false')
  })

  test('makes way for another', async () => {
    const user = renderLogbooks()
    await user.click(menuButton('Harbour'))
    await user.click(menuButton('Estuary'))
    expect(screen.getByRole('menu')).toHaveAccessibleName('Actions for Estuary')
  })

  test('works from the keyboard', async () => {
    const user = renderLogbooks()
    await user.keyboard('{Tab}{Enter}{Tab}')
    expect(screen.getByRole('menuitem', {name: 'Rename'})).toHaveFocus()

    await user.keyboard('{Escape}')
    expect(screen.queryByRole('menu')).not.toBeInTheDocument()
    expect(menuButton('Harbour')).toHaveFocus()
  })

  test('deletes a logbook', async () => {
    const user = renderLogbooks()
    await choose(user, 'Harbour', 'Delete')
    expect(screen.getByRole('listitem')).toHaveTextContent('Estuary')
  })
})

describe('the dialog', () => {
  afterEach(() => configure({semantics: 'compatible'}))

  test('takes the focus, saves on Enter, and gives the focus back', async () => {
    const user = renderLogbooks()
    await choose(user, 'Harbour', 'Rename')
    expect(screen.getByRole('dialog', {name: 'Rename Harbour'})).toBeVisible()
    expect(screen.getByLabelText('Name')).toHaveFocus()

    await user.keyboard('{End} mouth{Enter}')
    expect(screen.queryByRole('dialog')).not.toBeInTheDocument()
    expect(menuButton('Harbour mouth')).toHaveFocus()
  })

  test('stays open while the name is empty', async () => {
    const user = renderLogbooks()
    await choose(user, 'Harbour', 'Rename')
    await user.clear(screen.getByLabelText('Name'))
    await user.click(screen.getByRole('button', {name: 'Save'}))
    expect(screen.getByRole('dialog')).toBeVisible()
  })

  test('warns once before it discards a change', async () => {
    const user = renderLogbooks()
    await choose(user, 'Harbour', 'Rename')
    await user.keyboard('x{Escape}')
    expect(screen.getByRole('alert')).toBeVisible()

    await user.click(screen.getByRole('button', {name: 'Cancel'}))
    expect(screen.queryByRole('dialog')).not.toBeInTheDocument()
    expect(screen.getByRole('heading', {name: 'Harbour'})).toBeVisible()
  })

  test('is all that browser semantics find while it is open', async () => {
    configure({semantics: 'browser'})
    const user = renderLogbooks()
    await choose(user, 'Harbour', 'Rename')
    expect(screen.getByRole('heading')).toHaveTextContent('Rename Harbour')

    await user.keyboard('{Escape}')
    expect(screen.getAllByRole('heading')).toHaveLength(3)
  })
})
