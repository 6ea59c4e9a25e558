// State that is kept beside an object, in a WeakMap or WeakSet, counts as a part of that object.
import { fieldMaps } from '../runtime/classes.ts'
import type { WeakCollection } from '../runtime/weak-collections.ts'

const NONE: unknown[] = []

export class WeakState {
  readonly collections: Set<WeakCollection>
  readonly #asked: object[] = []
  /** For a collection that was found after the walk began, how many objects had been asked about without it. */
  readonly #late = new Map<WeakCollection, number>()
  readonly #telling: WeakCollection[] = []

  constructor(known: Iterable<WeakCollection> = []) {
    this.collections = new Set(known)
  }

  add(collections: Iterable<WeakCollection>): void {
    for (const collection of collections) {
      if (this.collections.has(collection) || fieldMaps.has(collection)) continue
      this.collections.add(collection)
      this.#late.set(collection, this.#asked.length)
    }
  }

  has(object: object): boolean {
    return [...this.collections].some((collection) => collection.has(object))
  }

  /** For each collection that has `object`: its place among those that have any, and what it holds. */
  of(object: object): unknown[] {
    this.#asked.push(object)
    let held = NONE
    for (const collection of this.collections) {
      if (!collection.has(object) || fieldMaps.has(collection)) continue
      if (!this.#telling.includes(collection)) this.#telling.push(collection)
      held = [...held, this.#telling.indexOf(collection), 'get' in collection ? collection.get(object) : true]
    }
    return held
  }

  /** Whether the walk must be made again, knowing every collection from the start. */
  get hasMissedAny(): boolean {
    return [...this.#late].some(
      ([collection, count]) =>
        !fieldMaps.has(collection) && this.#asked.some((object, i) => i < count && collection.has(object)),
    )
  }
}
