import {createRoot} from 'react-dom/client'
import {Logbooks} from './Logbooks'

createRoot(document.getElementById('root')).render(<Logbooks initial={['Harbour', 'Estuary']} />)
