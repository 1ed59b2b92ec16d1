import {NavLink, Route, Routes} from 'react-router'
import {Basket} from './Basket'
import {Catalog} from './Catalog'
import {useBasket} from './useBasket'

export function App() {
  const {seeds} = useBasket()
  return (
    <>
      <nav>
        <NavLink to="/">Seeds</NavLink> <NavLink to="/basket">Basket ({seeds.length})</NavLink>
      </nav>
      <main>
        <Routes>
          <Route index element={<Catalog />} />
          <Route path="basket" element={<Basket />} />
          <Route path="*" element={<h1>Page not found</h1>} />
        </Routes>
      </main>
    </>
  )
}
