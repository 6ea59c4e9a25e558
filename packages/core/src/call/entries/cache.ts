import { type Awaitable, type Steps, settle } from '../../base/steps.ts'
import { type Entry, openEntry, PREFIX_SIZE, readPrefix } from '../../codec/entry.ts'
import type { Seal } from '../../codec/seal.ts'
import type { Lock, Store } from '../../store/store.ts'

/** Stands in for a lock where there is none to be had: the function runs and nothing is stored. */
export const NO_LOCK: Lock = { commit: () => false, release: () => {} }

/** A store whose faults cannot fail a test: each is reported, and has the result that makes the call run. */
export class Cache {
  readonly store: Store
  /** How many entries this process has asked it to delete. */
  deletions = 0
  readonly #onFault: (error: unknown) => void
  readonly #isReadOnly: boolean

  constructor(store: Store, onFault: (error: unknown) => void, isReadOnly = false) {
    this.store = store
    this.#onFault = onFault
    this.#isReadOnly = isReadOnly
  }

  *guard<T>(action: () => Awaitable<T>, fallback: T): Steps<T> {
    try {
      return yield* settle(action())
    } catch (error) {
      this.#onFault(error)
      return fallback
    }
  }

  get(key: string): Steps<Uint8Array | undefined> {
    return this.guard(() => this.store.get(key), undefined)
  }

  /** Undefined also for one that is damaged or under another secret. */
  *open(key: string, seal: Seal): Steps<Entry | undefined> {
    const bytes = yield* this.get(key)
    const opened = bytes && openEntry(key, bytes, seal)
    return opened?.kind === 'entry' ? opened.entry : undefined
  }

  /** A cheap way to see that an entry was replaced. */
  *checksum(key: string): Steps<string | undefined> {
    return readPrefix(yield* this.guard(() => this.store.get(key, PREFIX_SIZE), undefined))?.checksum
  }

  lock(key: string, steal = false): Steps<Lock | undefined> {
    return this.guard(() => (this.#isReadOnly ? NO_LOCK : this.store.lock(key, { steal })), NO_LOCK)
  }

  put(key: string, bytes: Uint8Array): Steps<void> {
    return this.guard(() => (this.#isReadOnly ? undefined : this.store.put(key, bytes)), undefined)
  }

  delete(key: string): Steps<void> {
    this.deletions++
    return this.guard(() => (this.#isReadOnly ? undefined : this.store.delete(key)), undefined)
  }

  countHit(key: string, id: string): Steps<number> {
    return this.guard(() => (this.#isReadOnly ? 1 : this.store.countHit(key, id)), Infinity)
  }
}
