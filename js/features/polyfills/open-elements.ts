// The dialogs and popovers that are open. A browser closes one when it leaves the document or an
// attribute changes. We learn of that from an observer, so each reader first takes its records.
import {afterScript, realmOf} from './realm'
import {shadowIncludingAncestors} from './tree'

export type Change = 'removed' | 'attribute'

interface Conditions {
  /** The element stays open while the attribute has a value that is allowed. */
  attribute?: {name: string; allows(value: string | null): boolean}
  onChange(change: Change): void
}

const watches = new WeakMap<Document, Set<OpenElementWatch>>()

export class OpenElementWatch {
  private readonly observer: MutationObserver
  private readonly ancestors: Node[]
  private readonly siblings: Set<OpenElementWatch>
  private change: Change | undefined

  constructor(
    private readonly element: Element,
    private readonly conditions: Conditions,
  ) {
    const document = element.ownerDocument
    this.siblings = (watches.get(document) ?? new Set<OpenElementWatch>()).add(this)
    watches.set(document, this.siblings)
    this.ancestors = shadowIncludingAncestors(element)
    this.observer = new (realmOf(element).MutationObserver)((records) => {
      this.read(records)
      this.applyChange()
    })
    for (const parent of this.ancestors.slice(1)) this.observer.observe(parent, {childList: true})
    if (!conditions.attribute) return
    const attributeFilter = [conditions.attribute.name]
    this.observer.observe(element, {attributes: true, attributeFilter, attributeOldValue: true})
  }

  /** Fires no event, so a selector or a style can ask. */
  get isStillOpen(): boolean {
    if (!this.change) {
      this.read(this.observer.takeRecords())
      if (this.change) afterScript(() => this.applyChange())
    }
    return !this.change
  }

  applyChange(): void {
    if (!this.siblings.has(this) || this.isStillOpen) return
    this.stop()
    this.conditions.onChange(this.change as Change)
  }

  stop(): void {
    this.observer.disconnect()
    this.siblings.delete(this)
  }

  private read(records: MutationRecord[]): void {
    const {element, ancestors} = this
    const {attribute} = this.conditions
    const removesElement = (record: MutationRecord) =>
      Array.from(record.removedNodes).some((node) => ancestors.includes(node))
    // The first old value is known to be allowed, and happy-dom gives `null` for an empty one.
    const values = records
      .filter((it) => it.type === 'attributes')
      .slice(1)
      .map((it) => it.oldValue)

    if (!element.isConnected || records.some(removesElement)) this.change = 'removed'
    else if (
      attribute &&
      ![...values, element.getAttribute(attribute.name)].every(attribute.allows)
    )
      this.change ??= 'attribute'
  }
}

/** Closes what a browser would have closed by now. */
export function applyChanges(document: Document): void {
  for (const watch of [...(watches.get(document) ?? [])]) watch.applyChange()
}

export const hasOpenElements = (document: Document): boolean => Boolean(watches.get(document)?.size)
