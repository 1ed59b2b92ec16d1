import {flatOutlineOf} from '../../../api/snapshot/outline'
import {linesOf, printOutline} from '../../../api/snapshot/print'
import type {Command} from './command'
import {whyNoRoles} from './misses'
import {quoteMarks} from './quote-marks'

export const tree: Command = {
  flags: {},
  prepare: ({paths: [path = '-', second]}) => ({
    find({body}, file) {
      const outline = flatOutlineOf(body)
      // One page prints as its snapshot alone. Several are a YAML stream, each under its name.
      const isAlone = second === undefined && (path === '-' || path === file)
      function* lines() {
        if (!isAlone) yield `--- # ${file}`
        for (const line of linesOf(outline)) yield* quoteMarks(line)
      }
      const data = {
        file,
        get snapshot() {
          return printOutline(outline)
        },
      }
      return outline.isEmpty ? [] : [{data, lines: lines()}]
    },
    explain: whyNoRoles,
  }),
}
