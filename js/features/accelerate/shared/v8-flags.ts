// V8's flags change between releases, and it complains on stderr about one that it lacks.
import v8 from 'node:v8'
import {isNodeRuntime} from './is-node-runtime'

// A test gets the real module, and may spy on it.
export const {setFlagsFromString} = v8

const [major = 0, minor = 0] = process.versions.v8.split('.').map(Number)

/** Node 20 to 26. */
export const areV8FlagsKnown = major >= 11 && major <= 14 && isNodeRuntime()

/** Node 20's V8 measures a function's use in bytecode executed. Later releases count its calls. */
export const isV8OfNode20 = major === 11 && minor <= 3
