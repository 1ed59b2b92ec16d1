import {viewOf} from '../../../documents/view-of'
import {lineOf, type Command} from './command'
import {whyNoRoles} from './misses'

export const roles: Command = {
  flags: {hidden: 'nothing'},
  prepare: (args) => ({
    find({body}, file) {
      const view = viewOf(body)
      const listRoles = {roots: [view.idOf(body)], hidden: args.has('hidden')}
      const listed = view
        .request('listRoles', listRoles)
        .filter(([, , role]) => role !== 'generic' && role !== '')
        .map(([, id, role]) => ({element: view.elementOf(id), role}))
      const elements = listed.map(({element}) => element)
      const names = view.describe(elements, 'queryName')
      return listed.map(({element, role}, index) => {
        const [line, name] = [lineOf(element), names[index]]
        return {
          data: {file, line, tag: element.localName, role, name},
          lines: [`${file}:${line}: ${role}${name ? ` ${JSON.stringify(name)}` : ''}`],
        }
      })
    },
    explain: whyNoRoles,
  }),
}
