// FERRET_DOM=verify: upstream answers each query too, and a difference throws.
import {addQueryHook} from '../../api/queries/hooks'
import {addStyleListener} from '../../documents/view/hooks'
import {verifyQuery} from './queries'
import {verifyStyle} from './styles'

export function install(): void {
  addQueryHook(verifyQuery)
  addStyleListener(verifyStyle)
}
