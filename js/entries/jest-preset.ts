// For a configuration that is plain JSON, and for `--preset` on a command line.
import {accelerate} from './jest'

module.exports = accelerate({})
