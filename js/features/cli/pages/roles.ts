import {viewOf} from '../../../documents/view-of'
import type {Command} from './command'
import {whyNoRoles} from './misses'

export const roles: Command = {
  flags: {hidden: 'nothing'},
  prepare: (args) => ({
    // Goes by ids: an object for each element would take several times the memory of the page.
    *find({body}, file) {
      const view = viewOf(body)
      const listed = view
        .request('listRoles', {roots: [view.idOf(body)], hidden: args.has('hidden')})
        .filter(([, , role]) => role !== 'generic' && role !== '')
      const ids = listed.map(([, id]) => id)
      const names = view.describeIds(ids, 'queryName')
      for (const [index, [, id, role]] of listed.entries()) {
        const [{line, text: tag}, name] = [view.page.readNode(id, 'record'), names[index]]
        yield {
          data: {file, line, tag, role, name},
          lines: [`${file}:${line}: ${role}${name ? ` ${JSON.stringify(name)}` : ''}`],
        }
      }
    },
    explain: whyNoRoles,
  }),
}
