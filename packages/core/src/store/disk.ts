import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { randomId } from '../base/digest.ts'
import {
  inFolder,
  listFolder,
  readBytes,
  readText,
  removeFile,
  removeIfEmpty,
  tempName,
  writeAtomically,
} from '../base/disk.ts'
import { codeOf } from '../base/errors.ts'
import { fs } from '../base/system.ts'
import { FORMAT_VERSION, PREFIX_SIZE, readPrefix } from '../codec/entry.ts'
import { type DiskLock, revoke, tryLock } from './disk-lock.ts'
import { familyOf, KEY_PATTERN, type Store } from './store.ts'

const SUFFIX = '.entry'

const hexNamesIn = (folder: string) => listFolder(folder).filter((name) => /^[0-9a-f]+$/.test(name))
export const keysIn = (folder: string) => listFolder(folder).filter((name) => KEY_PATTERN.test(name))

/** One file an entry. Every name is hex, so none depends on users' text or on the file system's idea of case. */
export class DiskStore implements Store {
  readonly folders: Record<'entries' | 'locks' | 'hits' | 'notes' | 'temp', string>

  constructor(dir: string) {
    const under = (name: string) => path.join(dir, `v${FORMAT_VERSION}`, name)
    this.folders = {
      entries: under('entries'),
      locks: under('locks'),
      hits: under('hits'),
      notes: under('notes'),
      temp: under('tmp'),
    }
  }

  fileOf(key: string): string {
    return this.folders.entries + path.sep + familyOf(key) + path.sep + key + SUFFIX
  }

  get(key: string, limit?: number): Uint8Array | undefined {
    try {
      return readBytes(this.fileOf(key), limit)
    } catch (error) {
      // A folder, or a file too large to be ours, in an entry's place is damage like any other.
      if (codeOf(error) !== 'EISDIR' && !(error instanceof RangeError)) throw error
      return Buffer.from('foreign')
    }
  }

  put(key: string, bytes: Uint8Array): void {
    this.#makeRoom(key)
    writeAtomically(this.fileOf(key), bytes, this.folders.temp)
  }

  delete(key: string): void {
    revoke(path.join(this.folders.locks, key))
    this.remove(key)
  }

  /** Removes an entry, and lets a computation of it go on. */
  remove(key: string): void {
    this.#makeRoom(key)
    removeFile(this.fileOf(key))
    this.forgetHits(key)
  }

  forgetHits(key: string): void {
    const folder = path.join(this.folders.hits, key)
    if (!fs.existsSync(folder)) return
    for (const id of hexNamesIn(folder)) removeFile(path.join(folder, id))
    removeIfEmpty(folder)
  }

  list(suffix = ''): string[] {
    const { entries } = this.folders
    const families = suffix.length >= 8 ? [familyOf(suffix)] : hexNamesIn(entries)
    return families.flatMap((family) =>
      listFolder(path.join(entries, family))
        .filter((name) => name.endsWith(family + SUFFIX))
        .map((name) => name.slice(0, -SUFFIX.length))
        .filter((key) => KEY_PATTERN.test(key) && key.endsWith(suffix)),
    )
  }

  lock(key: string, { steal = false } = {}): DiskLock | undefined {
    this.#makeRoom(key)
    return tryLock(path.join(this.folders.locks, key), this.folders.temp, this.fileOf(key), steal)
  }

  /** Appends are atomic, so a token's place in the file is its place in the count. */
  countHit(key: string, id: string): number {
    const folder = path.join(this.folders.hits, key)
    const file = path.join(folder, id)
    const token = Buffer.from(randomId())
    const fd = inFolder(file, () => fs.openSync(file, 'a+'))
    try {
      // After the open, so that the file is not one made anew after its removal; before the append, which takes a place.
      const ids = hexNamesIn(folder)
      const latest = ids.reduce((a, b) => (a > b ? a : b), id)
      for (const earlier of ids) if (earlier !== latest) removeFile(path.join(folder, earlier))
      if (latest !== id) return Infinity
      const before = fs.fstatSync(fd).size
      fs.writeSync(fd, token)
      const tail = Buffer.alloc(fs.fstatSync(fd).size - before)
      fs.readSync(fd, tail, 0, tail.length, before)
      return Math.ceil((before + tail.indexOf(token)) / token.length) + 1
    } finally {
      fs.closeSync(fd)
    }
  }

  /** By a sample of its entries. */
  isMostlySealed(): boolean {
    const prefixes = hexNamesIn(this.folders.entries)
      .slice(0, 9)
      .flatMap((family) => this.list(family).slice(0, 1))
      .map((key) => readPrefix(this.get(key, PREFIX_SIZE)))
    return prefixes.length > 0 && 2 * prefixes.filter((prefix) => prefix?.isSealed).length >= prefixes.length
  }

  /** Adds another folder's hits. Each is a token of its own, so those that both folders began with count once. */
  takeHits(key: string, from: DiskStore): void {
    for (const id of hexNamesIn(path.join(from.folders.hits, key))) {
      const files = [this, from].map(({ folders }) => path.join(folders.hits, key, id))
      const tokens = new Set(files.flatMap((file) => readText(file)?.match(/.{16}/g) ?? []))
      writeAtomically(files[0]!, Buffer.from([...tokens].join('')), this.folders.temp)
    }
  }

  /** Empties the cache, leaving any file that testmemo did not write. Returns how many entries there were. */
  clear(): number {
    const { entries, locks, hits, notes } = this.folders
    for (const key of keysIn(locks)) revoke(path.join(locks, key))
    const keys = this.list()
    for (const key of keys) this.remove(key)
    for (const key of keysIn(hits)) this.forgetHits(key)
    for (const kind of listFolder(notes)) {
      for (const name of listFolder(path.join(notes, kind))) {
        if (/^[0-9a-f]{32}\.note$/.test(name)) removeFile(path.join(notes, kind, name))
      }
    }
    for (const parent of [entries, notes]) for (const name of listFolder(parent)) removeIfEmpty(path.join(parent, name))
    for (const folder of [...Object.values(this.folders), path.dirname(entries)]) removeIfEmpty(folder)
    return keys.length
  }

  /** A folder under an entry's name is moved aside, not deleted: we did not write it. */
  #makeRoom(key: string): void {
    const file = this.fileOf(key)
    if (!attempt(() => fs.lstatSync(file, { throwIfNoEntry: false }))?.isDirectory()) return
    attempt(() => fs.renameSync(file, `${file}.${tempName()}.foreign`))
  }
}
