// Where no rule applies, a layout value that the engine is certain of follows from the element
// alone. So it holds for all like it, and a read has no need to look at the page again.
import {layoutFamilyOf} from '../../host/cssom/declarations'
import {Replaced, tryEngine} from '../../host/dom/try-engine'
import {cachedProbe, cacheProbe} from '../../host/node/probe-cache'
import {classesOf} from '../../host/probes/classes'
import type {HostDeclaration} from '../../protocol/generated'
import type {Reader} from './engine-styles'
import {inFamily} from './probed-values'
import type {ElementInputs} from './style-inputs'

export function rememberingLayout(
  fromEngine: Reader,
  document: Document,
  {tag, attributes}: ElementInputs,
  inline: HostDeclaration[],
): Reader {
  const classes = classesOf(document)
  return (property, field) => {
    const family = layoutFamilyOf(property)?.family
    if (!family) return fromEngine(property, field)
    const check = tryEngine(() => {
      // The getter of a field calls this too.
      classes.checkStyleField('getPropertyValue')
      if (field) classes.checkStyleField(field)
    })
    if (check instanceof Replaced) return undefined
    const isPopover = attributes.some(([name]) => name === 'popover')
    const key = JSON.stringify([
      'no rule',
      property,
      field,
      tag,
      isPopover,
      inFamily(inline, family),
    ])
    // In an array, which is empty for the `undefined` of a field that the host lacks.
    const known = cachedProbe<unknown[]>(key, classes.fingerprint)
    if (known) return [known[0]]
    const certain = fromEngine(property, field)
    if (certain) cacheProbe(key, classes.fingerprint, certain[0] === undefined ? [] : certain)
    return certain
  }
}
