// Tells the engine how one document's host behaves. A trait is probed only once it matters.
import type {HostWindow} from '../../host/dom/computed-style'
import {cachedQuirks, hasPlainCssom, probeQuirks, type LateProbe} from '../../host/probes/quirks'
import type {PageClient} from '../../protocol/client'
import type {HostQuirks, Question} from '../../protocol/generated'

/** The probes that could spare the host this question, or show that it has no cheap answer. */
export function probesFor(question: Question): LateProbe[] {
  if (question.kind === 'defaultStyle') return ['defaults', 'cascade']
  if (question.kind === 'style')
    return question.reason === 'unusual-value' ? ['cascade', 'variables'] : ['cascade']
  const asksById =
    question.kind === 'related' &&
    typeof question.relation === 'object' &&
    'byId' in question.relation
  return asksById ? ['ids'] : []
}

export class QuirkSync {
  private pending: Set<LateProbe> | undefined

  constructor(
    private readonly document: Document,
    private readonly page: PageClient,
    public current: HostQuirks,
  ) {}

  send(): void {
    this.page.update({quirks: this.current})
  }

  /** Before the first style: takes what needs no probe, and what the process has found already. */
  startStyles(window: HostWindow): void {
    if (this.pending) return
    const isPlainData = hasPlainCssom(window)
    // A cascade of plain data never looks at where an element is. No other is the old one.
    this.pending = new Set(['ids', 'selectors', isPlainData ? 'cascade' : 'defaults'])
    // jsdom 27 to 29 keep variables too, but what they compute depends on what they styled before.
    if (isPlainData) this.pending.add('variables')
    this.current = {...this.current, hasPlainCssom: isPlainData, hasOldCascade: isPlainData}
    for (const probe of this.pending)
      this.take(probe, cachedQuirks(probe, this.current.fingerprint))
    this.send()
  }

  isPending(probe: LateProbe): boolean {
    return this.pending?.has(probe) ?? false
  }

  /** Returns whether the probe was pending, and has now been made. */
  probe(probe: LateProbe, window: HostWindow): boolean {
    const isNew =
      this.isPending(probe) && this.take(probe, probeQuirks(probe, window, this.document))
    if (isNew) this.send()
    return isNew
  }

  private take(probe: LateProbe, found: Partial<HostQuirks> | undefined): boolean {
    if (!found) return false
    this.pending?.delete(probe)
    this.current = {...this.current, ...found}
    return true
  }
}
