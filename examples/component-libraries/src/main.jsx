import {createRoot} from 'react-dom/client'
import {AntRooms} from './AntRooms'
import {MuiRooms} from './MuiRooms'
import {SemanticRooms} from './SemanticRooms'

createRoot(document.getElementById('root')).render(
  <main>
    <h1>MUI</h1>
    <MuiRooms />
    <h1>Ant Design</h1>
    <AntRooms />
    <h1>Semantic UI</h1>
    <SemanticRooms />
  </main>,
)
