import {useState} from 'react'
import {ActionMenu} from './ActionMenu'
import {RenameDialog} from './RenameDialog'

export function Logbooks({initial}) {
  const [books, setBooks] = useState(() => initial.map((name, id) => ({id, name})))
  const [renaming, setRenaming] = useState()

  function finishRenaming(name) {
    if (name) setBooks(books.map((book) => (book === renaming ? {...book, name} : book)))
    setRenaming(undefined)
  }

  return (
    <main>
      <h1>Logbooks</h1>
      <ul>
        {books.map((book) => (
          <li key={book.id}>
            <h2>{book.name}</h2>
            <ActionMenu
              label={`Actions for ${book.name}`}
              actions={{
                Rename: () => setRenaming(book),
                Delete: () => setBooks(books.filter((other) => other !== book)),
              }}
            />
          </li>
        ))}
      </ul>
      {renaming && <RenameDialog name={renaming.name} onClose={finishRenaming} />}
    </main>
  )
}
