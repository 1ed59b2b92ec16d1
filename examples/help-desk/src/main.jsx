import {getResponse} from 'msw'
import {createRoot} from 'react-dom/client'
import {App} from './App'
import {createHandlers} from './testing/handlers'

// The app has no back end, so the tests' handlers answer in the browser too.
const handlers = createHandlers()
window.fetch = (url, options) => getResponse(handlers, new Request(url, options))

createRoot(document.getElementById('root')).render(<App />)
