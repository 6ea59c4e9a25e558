import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { sha256 } from '../base/digest.ts'
import { listFolder, readBytes, removeFile, writeAtomically } from '../base/disk.ts'
import { BoundedMap } from '../base/maps.ts'
import { fs } from '../base/system.ts'
import type { Seal } from '../codec/seal.ts'
import type { DiskStore } from './disk.ts'

export type NoteKind = 'syntax' | 'origins' | 'files' | 'shared' | 'usage' | 'reads' | 'last-run' | 'waits' | 'losses'

const CHECKSUM = 16
const MAX_OF_A_KIND = 20_000

const checksumOf = (name: string, body: Buffer) => sha256(Buffer.concat([Buffer.from(name), body])).slice(0, CHECKSUM)

/**
 * Small records beside the entries, checksummed and sealed like them. Any of them may be lost: a note that cannot be
 * read or written is treated as absent. With no folder, or no right to write, they are kept in memory.
 */
export class Notes {
  readonly #disk: DiskStore | undefined
  readonly #seal: Seal
  readonly #memory: Map<string, unknown> | undefined

  constructor(disk: DiskStore | undefined, seal: Seal, canWrite: boolean) {
    this.#disk = disk
    this.#seal = seal
    this.#memory = disk && canWrite ? undefined : new BoundedMap(5000)
  }

  read<T>(kind: NoteKind, subject: string): T | undefined {
    const name = this.#nameOf(subject)
    return (this.#memory?.get(kind + name) as T | undefined) ?? this.#open(kind, name)
  }

  write(kind: NoteKind, subject: string, value: unknown): void {
    const name = this.#nameOf(subject)
    if (this.#memory) return void this.#memory.set(kind + name, value)
    const body = Buffer.concat(this.#seal.close([Buffer.from(JSON.stringify(value))], name))
    const checksum = Buffer.from(checksumOf(name, body))
    attempt(() => writeAtomically(this.#fileOf(kind, name), Buffer.concat([checksum, body]), this.#disk!.folders.temp))
  }

  remember<T>(kind: NoteKind, subject: string, work: () => T): T {
    let value = this.read<T>(kind, subject)
    if (value === undefined) {
      value = work()
      this.write(kind, subject, value)
    }
    return value
  }

  remove(kind: NoteKind, subject: string): void {
    this.#removeNamed(kind, this.#nameOf(subject))
  }

  /** Notes of code and files that have since changed are never read again. Starting over costs one slower run. */
  trim(): void {
    for (const kind of ['syntax', 'origins', 'files', 'losses'] as const) {
      const names = this.#namesOf(kind)
      if (names.length > MAX_OF_A_KIND) for (const name of names) this.#removeNamed(kind, name)
    }
  }

  /** Every note of a kind that this secret opens, each with the means to remove it. */
  all<T>(kind: NoteKind): { value: T; remove(): void }[] {
    return this.#namesOf(kind).flatMap((name) => {
      const value = this.#open<T>(kind, name)
      return value === undefined ? [] : [{ value, remove: () => this.#removeNamed(kind, name) }]
    })
  }

  #namesOf(kind: NoteKind): string[] {
    const names = this.#disk && attempt(() => listFolder(path.join(this.#disk!.folders.notes, kind)))
    return names?.filter((name) => name.endsWith('.note')) ?? []
  }

  #nameOf(subject: string): string {
    return `${this.#seal.digest(subject).slice(0, 32)}.note`
  }

  #fileOf(kind: NoteKind, name: string): string {
    return path.join(this.#disk!.folders.notes, kind, name)
  }

  #removeNamed(kind: NoteKind, name: string): void {
    if (this.#memory) this.#memory.delete(kind + name)
    else attempt(() => removeFile(this.#fileOf(kind, name)))
  }

  #open<T>(kind: NoteKind, name: string): T | undefined {
    if (!this.#disk || !fs.existsSync(this.#fileOf(kind, name))) return undefined
    return attempt(() => {
      const bytes = readBytes(this.#fileOf(kind, name))!
      const body = bytes.subarray(CHECKSUM)
      if (bytes.toString('latin1', 0, CHECKSUM) !== checksumOf(name, body)) return undefined
      return JSON.parse(this.#seal.open(body, name).toString())
    })
  }
}
