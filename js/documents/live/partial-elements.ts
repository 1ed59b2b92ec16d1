// Which elements were read in part, and when that stops paying.
import type {NodeId} from '../../protocol/generated'
import {Reach} from '../view/reach'
import {deferral} from './deferral'

export class PartialElements {
  /** By id. Any node but a partial element counts as whole. */
  private readonly reaches: Reach[] = [Reach.All]
  /** By reach. The last is never read. */
  private readonly counts: [number, number, number] = [0, 0, 0]
  /** No partial element has a lower id. */
  private lowestId = Infinity
  private readInBatch = 0
  /** The requests that were repeated for attributes since an element last had some deferred. */
  private repeats = 0

  get leastReach(): Reach {
    if (this.counts[Reach.Tags] > 0) return Reach.Tags
    return this.counts[Reach.Attributes] > 0 ? Reach.Attributes : Reach.All
  }

  startBatch(): void {
    this.readInBatch = 0
  }

  /** How much to read of the next element. A small batch is read whole. */
  reachFor(wanted: Reach): Reach {
    const isEarly = wanted === Reach.Attributes && this.readInBatch++ < deferral.elementsPerRequest
    return isEarly ? Reach.All : wanted
  }

  set(id: NodeId, reach: Reach): void {
    const {reaches, counts} = this
    while (reaches.length <= id) reaches.push(Reach.All)
    counts[reaches[id] as Reach]--
    counts[(reaches[id] = reach)]++
    if (reach === Reach.Attributes) this.repeats = 0
    if (reach !== Reach.All && id < this.lowestId) this.lowestId = id
  }

  /** The elements that were read less far than this. The caller has to read them. */
  takeShortOf(reach: Reach): NodeId[] {
    const {reaches, counts} = this
    const count = counts[Reach.Tags] + (reach === Reach.All ? counts[Reach.Attributes] : 0)
    const ids: NodeId[] = []
    for (let id = this.lowestId; ids.length < count; id++) {
      if ((reaches[id] as Reach) < reach) ids.push(id)
    }
    if (count === counts[Reach.Tags] + counts[Reach.Attributes]) this.lowestId = Infinity
    return ids
  }

  /** Counts one more repeat. True once the repeats have cost as much as reading the rest would. */
  isTimeToReadAll(): boolean {
    return ++this.repeats * deferral.elementsPerRequest >= this.counts[Reach.Attributes]
  }
}
