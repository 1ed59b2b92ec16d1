// The entry in a real browser, which cannot load an addon and whose own styles are fast.
import {screen as upstreamScreen} from 'upstream-dom'

export * from 'upstream-dom'

export const engine = (): 'js' => 'js'

const nodeOnly = (name: string) => (): never => {
  throw new Error(`${name} needs ferret-dom's native engine, which runs only in Node.`)
}

export const ariaSnapshot = nodeOnly('ariaSnapshot')
export const computeAccessibleDescription = nodeOnly('computeAccessibleDescription')
export const computeAccessibleName = nodeOnly('computeAccessibleName')
export const computeRole = nodeOnly('computeRole')
export const screen = {...upstreamScreen, logTree: nodeOnly('screen.logTree')}
