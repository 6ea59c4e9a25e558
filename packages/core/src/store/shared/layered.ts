import { attempt } from '../../base/attempt.ts'
import { BoundedMap } from '../../base/maps.ts'
import { now } from '../../base/system.ts'
import { asBuffer, findDamage, PREFIX_SIZE, readPrefix } from '../../codec/entry.ts'
import type { DiskStore } from '../disk.ts'
import type { Notes } from '../notes.ts'
import type { Lock, Store } from '../store.ts'
import { Refused } from './link.ts'
import type { RemoteStore } from './remote.ts'

export interface Layers {
  local: DiskStore
  shared: RemoteStore
  notes: Notes
  /** Tells this server and namespace from others in the notes. */
  id: string
  writesShared: boolean
  writesLocal: boolean
  /** Whether a use puts off an entry's expiry on the server. */
  renews: boolean
  /** Whether some worker has lately given up on the server. */
  isDown(): boolean
  onDown(error: unknown): void
  onRefused(error: Error): void
  onLocalFault(error: unknown): void
}

/** What this machine knows of a key's life on the server. */
interface Mark {
  /** The checksum of the local entry, if that is a copy of the server's. */
  copyOf?: string | undefined
  /** When it was deleted here, if the server could not be told. */
  droppedAt?: number
}

const TOUCH_EVERY = 3600_000
const touched = new BoundedMap<string, number>(20_000)

/** The server could not be reached, or would not do it. */
const DOWN = Symbol('down')

/** The disk in front of a server. The server decides what exists; the disk saves the download and outlives it. */
export class LayeredStore implements Store {
  readonly #layers: Layers

  constructor(layers: Layers) {
    this.#layers = layers
  }

  get local(): DiskStore {
    return this.#layers.local
  }

  async get(key: string, limit?: number): Promise<Uint8Array | undefined> {
    const { local, writesShared, writesLocal } = this.#layers
    const head = await this.#shared((store) => store.get(key, limit ?? PREFIX_SIZE))
    const mine = this.#local(() => local.get(key, limit))
    if (head === DOWN) return mine
    if (limit !== undefined) return head ?? mine
    if (head) await this.#touch(key)

    const [ours, theirs] = [readPrefix(mine), readPrefix(head)]
    const isWhole = () => !findDamage(key, asBuffer(mine!))
    if (ours && ours.checksum === theirs?.checksum && isWhole()) return mine
    const mark = this.#mark(key)
    const isOwn = ours !== undefined && mark.copyOf !== ours.checksum
    const isDropped = theirs !== undefined && (mark.droppedAt ?? 0) >= theirs.createdAt
    if (!head || isDropped) {
      if (isDropped && writesShared) await this.#shared((store) => store.delete(key))
      if (ours && !isOwn && writesLocal) this.#local(() => local.remove(key))
      // An entry that the server lacks may have been invalidated there. Only one that it could never get is served.
      return isOwn && !writesShared ? mine : undefined
    }
    if (isOwn && theirs && ours.createdAt > theirs.createdAt && isWhole()) {
      if (writesShared) await this.put(key, mine!)
      return mine
    }
    return theirs ? this.#download(key, theirs.size, mine) : head
  }

  async put(key: string, bytes: Uint8Array): Promise<void> {
    const isShared = this.#layers.writesShared && (await this.#shared((store) => store.put(key, bytes))) !== DOWN
    this.local.put(key, bytes)
    if (isShared) this.#markCopy(key, bytes)
  }

  async delete(key: string): Promise<void> {
    const { local, notes, id, writesShared } = this.#layers
    const isShared = writesShared && (await this.#shared((store) => store.delete(key))) !== DOWN
    if (!isShared) notes.write('shared', `${id} ${key}`, { droppedAt: now() })
    local.delete(key)
  }

  async list(suffix?: string): Promise<string[]> {
    const shared = await this.#shared((store) => store.list(suffix))
    return [...new Set([...this.#localKeys(suffix), ...(shared === DOWN ? [] : shared)])]
  }

  async related(suffix: string): Promise<string[]> {
    const shared = await this.#shared((store) => store.related(suffix))
    return [...new Set([...(shared === DOWN ? [] : shared), ...this.#localKeys(suffix)])]
  }

  /** The disk's lock first: this machine's workers then ask the server through one of them, and stay in step if it dies. */
  async lock(key: string, options?: { steal?: boolean }): Promise<Lock | undefined> {
    const onDisk = this.#local(() => ({ lock: this.local.lock(key, options) }))
    if (onDisk && !onDisk.lock) return undefined
    const local = onDisk?.lock
    const shared = this.#layers.writesShared ? await this.#shared((store) => store.lock(key, options)) : DOWN
    if (!shared) return void local?.release()
    return {
      commit: async (bytes) => {
        const isStored = shared === DOWN ? DOWN : await this.#shared(() => shared.commit(bytes))
        if (isStored === false) local?.release()
        const isLocal = this.#local(() => local?.commit(bytes)) ?? false
        if (isStored === true && isLocal) this.#markCopy(key, bytes)
        return isStored === true || isLocal
      },
      release: async () => {
        local?.release()
        if (shared !== DOWN) await this.#shared(() => shared.release())
      },
    }
  }

  async countHit(key: string, id: string): Promise<number> {
    const place = this.#layers.writesShared ? await this.#shared((store) => store.countHit(key, id)) : DOWN
    return place === DOWN ? this.local.countHit(key, id) : place
  }

  /** A server that will not take this is no worse off for it. */
  async #touch(key: string): Promise<void> {
    const { shared, renews, id } = this.#layers
    if (!renews || now() - (touched.get(id + key) ?? 0) < TOUCH_EVERY) return
    touched.set(id + key, now())
    await shared.touch(key).catch(() => {})
  }

  async #download(key: string, size: number, fallback: Uint8Array | undefined): Promise<Uint8Array | undefined> {
    // The size sets the timeout. The entry may be replaced by a longer one between the two requests.
    let bytes = await this.#shared((store) => store.get(key, Math.min(size, 2 ** 30)))
    if (bytes !== DOWN && (readPrefix(bytes)?.size ?? 0) > size) bytes = await this.#shared((store) => store.get(key))
    if (bytes === DOWN) {
      // The server has just said that this copy is out of date.
      if (fallback && this.#layers.writesLocal) attempt(() => this.local.remove(key))
      return undefined
    }
    if (bytes && this.#layers.writesLocal && !findDamage(key, asBuffer(bytes))) {
      this.#markCopy(key, bytes)
      this.#local(() => this.local.put(key, bytes))
    }
    return bytes
  }

  #localKeys(suffix: string | undefined): string[] {
    return this.#local(() => this.local.list(suffix)) ?? []
  }

  #mark(key: string): Mark {
    return this.#layers.notes.read<Mark>('shared', `${this.#layers.id} ${key}`) ?? {}
  }

  #markCopy(key: string, bytes: Uint8Array): void {
    this.#layers.notes.write('shared', `${this.#layers.id} ${key}`, { copyOf: readPrefix(bytes)?.checksum })
  }

  async #shared<T>(action: (store: RemoteStore) => T | PromiseLike<T>): Promise<T | typeof DOWN> {
    if (this.#layers.isDown()) return DOWN
    try {
      return await action(this.#layers.shared)
    } catch (error) {
      if (error instanceof Refused) this.#layers.onRefused(error)
      else this.#layers.onDown(error)
      return DOWN
    }
  }

  #local<T>(action: () => T): T | undefined {
    try {
      return action()
    } catch (error) {
      this.#layers.onLocalFault(error)
      return undefined
    }
  }
}
