import * as dom from './index.js'

export * from './index.js'
export default dom
