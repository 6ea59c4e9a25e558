import type { Awaitable } from '../base/steps.ts'

/** The right to compute one entry. It lasts until it is used, released or revoked, or its holder dies. */
export interface Lock {
  /** Stores the entry and releases the lock, in one step. Once the lock is revoked, stores nothing and returns false. */
  commit(bytes: Uint8Array): Awaitable<boolean>
  /** Does nothing if the lock is already gone, even where someone else now holds the key. */
  release(): Awaitable<void>
}

/** Bytes by key. A key is 64 lower-case hex digits. Any method may throw: the call then goes on without the cache. */
export interface Store {
  /** The entry, or with `limit` at most that many of its first bytes. The caller may change what it gets. */
  get(key: string, limit?: number): Awaitable<Uint8Array | undefined>
  put(key: string, bytes: Uint8Array): Awaitable<void>
  /** Removes the entry and its hit count, and revokes its lock. */
  delete(key: string): Awaitable<void>
  /** Every key, or those that end with `suffix`, in any order. */
  list(suffix?: string): Awaitable<string[]>
  /**
   * Some of the keys that end with `suffix`, which has 8 or 16 digits, the most recently used first. For a store whose
   * `list` is slow: explaining a miss then uses this.
   */
  related?(suffix: string): Awaitable<string[]>
  /** Never waits: undefined means that a live holder has it. `steal` revokes that holder's lock instead. */
  lock(key: string, options?: { steal?: boolean }): Awaitable<Lock | undefined>
  /**
   * Counts a hit on one computation of an entry, atomically, and returns its place from 1. Ids are hex digits that
   * sort by age: a later id starts a new count, and from then on an earlier one gets Infinity.
   */
  countHit(key: string, id: string): Awaitable<number>
  close?(): Awaitable<void>
}

export const KEY_PATTERN = /^[0-9a-f]{64}$/

/** The part of a key that all entries of functions with one name share. */
export const familyOf = (key: string) => key.slice(-8)

export const relatedIn = (store: Store, suffix: string) => (store.related ? store.related(suffix) : store.list(suffix))
