import {createRoot} from 'react-dom/client'
import {Stockroom} from './Stockroom'

createRoot(document.getElementById('root')).render(<Stockroom />)
