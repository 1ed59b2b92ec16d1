import {ariaSnapshot} from '../../../api/snapshot/print'
import type {Command} from './command'

export const tree: Command = {
  flags: {},
  prepare:
    ({paths: [path = '-', second]}) =>
    ({body}, file) => {
      const snapshot = ariaSnapshot(body)
      // One page prints as its snapshot alone. Several are a YAML stream, each under its name.
      const isAlone = second === undefined && (path === '-' || path === file)
      const lines = [...(isAlone ? [] : [`--- # ${file}`]), ...snapshot.split('\n')]
      return snapshot ? [{data: {file, snapshot}, lines}] : []
    },
}
