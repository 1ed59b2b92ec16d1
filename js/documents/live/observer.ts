// A `MutationObserver` that can tell whether it still works: tests mock the class, and a host may
// stop every observer, as when a window's tasks are aborted.
import {createObserver, mayBeStopped, observerClasses, weakLinksOf} from '../../host/dom/observers'
import {read, write} from '../../host/dom/originals'

const EVERYTHING = {subtree: true, childList: true, attributes: true, characterData: true}

export class Observer {
  private observer: MutationObserver | undefined
  /** What the host would otherwise let the garbage collector take. */
  private links: unknown[] = []
  private isCanaryEmpty = true
  private mayBeStopped = true

  /** `canary` is a node of our own, which we edit to see whether a record comes. */
  constructor(
    private readonly document: Document,
    private readonly canary: Text,
    private readonly onRecords: (records: MutationRecord[]) => void,
  ) {}

  /** Forgets all roots, and any records not yet taken. */
  stop(): void {
    this.observer?.disconnect()
    this.observer = undefined
    this.links = []
  }

  observe(root: Node): void {
    this.observer ??= this.create()
    if (this.observer) this.attach(this.observer, root)
  }

  take(): MutationRecord[] {
    return this.observer?.takeRecords() ?? []
  }

  /** As `take`, or `undefined` if records may have been lost. */
  takeChecked(): MutationRecord[] | undefined {
    return this.mayBeStopped ? this.takeWithCanary(this.observer) : this.observer?.takeRecords()
  }

  private takeWithCanary(observer: MutationObserver | undefined): MutationRecord[] | undefined {
    this.isCanaryEmpty = !this.isCanaryEmpty
    write(this.canary, 'data', this.isCanaryEmpty ? '' : '.')
    const records = observer?.takeRecords()
    const others = records?.filter((record) => read(record, 'target') !== this.canary)
    return others?.length === records?.length ? undefined : others
  }

  private attach(observer: MutationObserver, root: Node): void {
    observer.observe(root, EVERYTHING)
    this.links.push(...weakLinksOf(root))
  }

  private create(): MutationObserver | undefined {
    for (const Candidate of observerClasses(this.document)) {
      try {
        const observer = createObserver(Candidate, this.onRecords)
        this.attach(observer, this.canary)
        this.mayBeStopped = mayBeStopped(observer)
        if (this.takeWithCanary(observer)) return observer
      } catch {
        // A stand-in that lacks a method. Without an observer, each query reads the tree anew.
      }
    }
    return undefined
  }
}
