// The default styles that the engine asks for. One probe of an element answers for all properties.
import type {HostWindow} from '../dom/computed-style'
import {cachedProbe, cacheProbe} from '../node/probe-cache'
import {classesOf} from './classes'
import {hasPlainCssom} from './quirks'
import {readSpecimen, runStyleProbe} from './style-probes'
import type {StyleProbe} from '../../protocol/generated'

/** What most parents have. None of these has a say in the value of another. */
const USUAL_PARENT: Record<string, string> = {
  display: '',
  opacity: '',
  visibility: 'visible',
  'pointer-events': 'auto',
}

export function defaultStyle(window: HostWindow, document: Document, probe: StyleProbe): string {
  const {property, declared, inherited, isFlexItem, ...specimen} = probe
  if (declared || !(property in USUAL_PARENT)) return runStyleProbe(window, document, probe)
  const ofParent = {...USUAL_PARENT, [property]: inherited}
  // Only later hosts turn a flex item into a block.
  if (isFlexItem && !hasPlainCssom(window)) ofParent.display = 'flex'
  const parentStyle = Object.entries(ofParent)
    .flatMap(([name, value]) => (value ? `${name}: ${value}` : []))
    .join('; ')

  const [key, {fingerprint}] = [JSON.stringify([specimen, parentStyle]), classesOf(document)]
  const readAll = (style: CSSStyleDeclaration) =>
    Object.fromEntries(Object.keys(ofParent).map((name) => [name, style.getPropertyValue(name)]))
  const values =
    cachedProbe<Record<string, string>>(key, fingerprint) ??
    cacheProbe(key, fingerprint, readSpecimen(window, document, probe, parentStyle, readAll))
  return values[property] as string
}
