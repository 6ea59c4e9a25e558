// The WeakMaps and WeakSets that the project's code reads. None can be listed, but each can be asked about every
// object that the call could look up in it.
import { getOrMake } from '../../base/maps.ts'
import { fieldMaps } from '../runtime/classes.ts'
import type { WeakCollection } from '../runtime/weak-collections.ts'
import type { Via, Walk } from './walk.ts'

export class OwnCollections {
  readonly #walk: Walk
  readonly #noted = new Map<WeakCollection, { via: Via; asked: Set<object> }>()

  constructor(walk: Walk) {
    this.#walk = walk
  }

  note(collection: WeakCollection, via: Via): void {
    getOrMake(this.#noted, collection, () => ({ via, asked: new Set<object>() }))
  }

  /** Adds what one of them holds for objects not yet asked about. False where there was nothing to add. */
  addNext(): boolean {
    const walk = this.#walk
    for (const [collection, { via, asked }] of this.#noted) {
      if (fieldMaps.has(collection)) continue
      const objects = new Map(walk.objects().flatMap((group) => [...group]))
      const members = [...objects.keys()].filter((object) => collection.has(object) && !asked.has(object))
      if (members.length === 0) continue
      for (const member of members) asked.add(member)
      // Among objects that look alike, a list of entries does not say which one has which.
      const texts = new Set(members.map((member) => objects.get(member)))
      if ([...objects.values()].filter((text) => texts.has(text)).length > texts.size) walk.weakState.add([collection])
      const entries = members.map((member) => [member, 'get' in collection ? collection.get(member) : true] as const)
      walk.addValue('captured', new Map(entries), via)
      return true
    }
    return false
  }
}
