import {ariaSnapshot} from '../../../api/snapshot/print'
import type {Command} from './command'
import {whyNoRoles} from './misses'
import {quoteMarks} from './quote-marks'

export const tree: Command = {
  flags: {},
  prepare: ({paths: [path = '-', second]}) => ({
    find({body}, file) {
      const snapshot = ariaSnapshot(body)
      // One page prints as its snapshot alone. Several are a YAML stream, each under its name.
      const isAlone = second === undefined && (path === '-' || path === file)
      const heading = isAlone ? [] : [`--- # ${file}`]
      const lines = [...heading, ...snapshot.split('\n').flatMap(quoteMarks)]
      return snapshot ? [{data: {file, snapshot}, lines}] : []
    },
    explain: whyNoRoles,
  }),
}
