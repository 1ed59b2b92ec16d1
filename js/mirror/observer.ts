// A `MutationObserver` that can tell whether it still works: tests mock the class, and some hosts
// drop an observer at garbage collection.

type ObserverClass = typeof MutationObserver

const EVERYTHING = {subtree: true, childList: true, attributes: true, characterData: true}

/** From before the test file's own code could replace it. */
const atLoad = {
  document: globalThis.document as Document | undefined,
  Observer: globalThis.MutationObserver as ObserverClass | undefined,
}

function observerClasses(document: Document): ObserverClass[] {
  const window = document.defaultView
  const own = window?.MutationObserver
  const classes = !window || document === atLoad.document ? [atLoad.Observer, own] : [own]
  // A mock function would count our calls, and hand our callback to the test.
  return classes.filter((each): each is ObserverClass => Boolean(each) && !('mock' in each!))
}

export class Observer {
  private observer: MutationObserver | undefined
  /** A node of our own, which we edit to see whether a record comes. */
  private readonly canary: Text

  constructor(
    private readonly document: Document,
    private readonly onRecords: (records: MutationRecord[]) => void,
  ) {
    this.canary = document.createTextNode('')
  }

  /** Forgets all roots, and any records not yet taken. */
  stop(): void {
    this.observer?.disconnect()
    this.observer = undefined
  }

  observe(root: Node): void {
    this.observer ??= this.create()
    this.observer?.observe(root, EVERYTHING)
  }

  take(): MutationRecord[] {
    return this.observer?.takeRecords() ?? []
  }

  /** As `take`, or `undefined` if records may have been lost. */
  takeChecked(observer = this.observer): MutationRecord[] | undefined {
    this.canary.data = this.canary.data ? '' : '.'
    const records = observer?.takeRecords()
    const others = records?.filter(({target}) => target !== this.canary)
    return others?.length === records?.length ? undefined : others
  }

  private create(): MutationObserver | undefined {
    for (const Candidate of observerClasses(this.document)) {
      try {
        const observer = new Candidate(this.onRecords)
        // A test may mock these on the prototype later.
        const {observe, takeRecords, disconnect} = observer
        Object.assign(observer, {observe, takeRecords, disconnect})
        observer.observe(this.canary, EVERYTHING)
        if (this.takeChecked(observer)) return observer
      } catch {
        // A stand-in that lacks a method. Without an observer, each query reads the tree anew.
      }
    }
    return undefined
  }
}
