// The bytes of one entry. docs/storage.md has the layout.

import { hash } from 'node:crypto'
import { BoundedMap } from '../base/maps.ts'
import type { Seal } from './seal.ts'
import { sizeOf } from './sections.ts'

export const FORMAT_VERSION = 1
const MAGIC = Buffer.from('TMEM')
const AT = { version: 4, checksum: 8, key: 40, seal: 72, createdAt: 76, lengths: 84 }
export const PREFIX_SIZE = 96

export interface Header {
  /** Unique to one computation, and ordered by time. */
  id: string
  /** The function's name. */
  label: string
  /** A digest of the function's identity, without the arguments. */
  identity: string
  createdAt: number
  durationMs: number
  expiresAt?: number
  /** A digest. */
  refreshKey?: string
  tags: string[]
  /** The run that wrote it. */
  run: string
  /** A digest of the test that wrote it; see `TestContext.owner`. */
  owner: string
  /** A digest of the project root, where the value mentions that path. */
  root?: string
  /** The keys of the cached calls that the function made. */
  nested?: string[]
  /** The `files` of those calls. */
  nestedFiles?: { patterns: string[]; digest: string }[]
  /** What the call was seen to depend on as it ran. False with `track: false`. Older entries have none. */
  watched?: Observation[] | false | undefined
  /** Left out for a replayed request. Older entries have none. */
  effects?: Effects | undefined
  /** What counts of a replayed request beside its key, such as the order of its fields. Older entries have none. */
  terms?: Record<string, string> | undefined
  /** The package whose test wrote it, and that package's place in its workspace. Older entries have none. */
  home?: [name: string, place: string] | undefined
}

/** What the call did to its test, beside returning. */
export interface Effects {
  /** How many passed, through the shared `expect` and through the test's own. */
  assertions?: [shared: number, own: number] | undefined
  /** What it did that a hit cannot do. Only a frozen run is served. */
  mustRun?: string | undefined
  /** A digest of what the callbacks among its arguments write to, which it left as it was. */
  written?: string | undefined
  /** The name of captured state that it advanced. */
  advanced?: string | undefined
  /** By provider and by the code that was measured: the counts, or why it runs under coverage. */
  coverage?: Record<string, StoredCounts | string> | undefined
}

/** By file, a row for each function: its id in the file's outline, then its counts in the provider's form. */
export type StoredCounts = Record<string, [unit: string, ...data: (string | number)[]][]>

export type PathKind = 'file' | 'folder' | 'path' | 'stat' | 'time' | 'mode' | 'link' | 'output' | 'package'
/** Each has its file in watch/inputs. */
export type SettingKind =
  | 'env'
  | 'variables'
  | 'environment'
  | 'time zone'
  | 'locale'
  | 'clock'
  | 'order'
  | 'mocks'
  | 'working folder'
  | 'decorators'
  | 'statements'
  | 'dependencies'
  | 'module'
  | 'module state'
  | 'spies'
  | 'project'
  | 'named folder'
  | 'writes'

/**
 * One thing and the state that it was in, as a digest wherever that could be a secret. A folder's state is its names,
 * with a slash between them, and `extra` has those that the call made. For a file, `extra` ignores its line ends.
 * For the state of modules, it is a second state that will do as well.
 */
export type Observation = [kind: PathKind | SettingKind, name: string, state: string, extra?: string]

/** The name and digest of each input, never its value. */
export type InputDigests = Record<string, string>

export interface Entry {
  header: Header
  payload: Buffer
  /** Parsed only to explain a miss. */
  inputs(): InputDigests
}

export type Opened = { kind: 'entry'; entry: Entry } | { kind: 'sealed' } | { kind: 'damaged'; problem: string }

/** What anyone can read from the first bytes, with no secret and before the checksum is verified. */
export interface Prefix {
  checksum: string
  createdAt: number
  isSealed: boolean
  /** Where the inputs, the payload and the entry end or begin. */
  inputsAt: number
  payloadAt: number
  size: number
}

export const asBuffer = (bytes: Uint8Array) =>
  Buffer.isBuffer(bytes) ? bytes : Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)

export function packEntry(
  key: string,
  content: Omit<Entry, 'payload'> & { payload: Uint8Array[] },
  seal: Seal,
): Buffer {
  const { header } = content
  const json = (value: unknown) => [Buffer.from(JSON.stringify(value))]
  const parts = [
    seal.close(json(header), key),
    seal.close(json(content.inputs()), `${key} ${header.id} inputs`),
    seal.close(content.payload, `${key} ${header.id} payload`),
  ]
  const prefix = Buffer.alloc(PREFIX_SIZE)
  prefix.set(MAGIC)
  prefix.writeUInt32LE(FORMAT_VERSION, AT.version)
  prefix.write(key, AT.key, 'hex')
  prefix.set(seal.id, AT.seal)
  prefix.writeDoubleLE(header.createdAt, AT.createdAt)
  for (const [i, pieces] of parts.entries()) prefix.writeUInt32LE(sizeOf(pieces), AT.lengths + 4 * i)
  const bytes = Buffer.concat([prefix, ...parts.flat()])
  bytes.write(checksumOf(bytes), AT.checksum, 'hex')
  return bytes
}

const checksumOf = (bytes: Buffer) => hash('sha256', bytes.subarray(AT.key), 'hex')

export function readPrefix(start: Uint8Array | undefined): Prefix | undefined {
  const bytes = start && asBuffer(start)
  if (!bytes || bytes.length < PREFIX_SIZE || !hasMagic(bytes)) return undefined
  if (bytes.readUInt32LE(AT.version) !== FORMAT_VERSION) return undefined
  const inputsAt = PREFIX_SIZE + bytes.readUInt32LE(AT.lengths)
  const payloadAt = inputsAt + bytes.readUInt32LE(AT.lengths + 4)
  return {
    checksum: bytes.toString('hex', AT.checksum, AT.key),
    createdAt: bytes.readDoubleLE(AT.createdAt),
    isSealed: bytes.readUInt32LE(AT.seal) !== 0,
    inputsAt,
    payloadAt,
    size: payloadAt + bytes.readUInt32LE(AT.lengths + 8),
  }
}

const hasMagic = (bytes: Buffer) => bytes.length >= 4 && bytes.readUInt32LE(0) === MAGIC.readUInt32LE(0)

/** What is wrong with an entry's bytes, if anything. Needs no secret. */
export function findDamage(key: string, bytes: Buffer): string | undefined {
  const prefix = readPrefix(bytes)
  if (bytes.length === 0) return 'it is empty'
  if (!hasMagic(bytes)) return 'it is not a testmemo entry'
  if (bytes.length < PREFIX_SIZE) return 'it is cut short'
  if (!prefix) return `it is in format ${bytes.readUInt32LE(AT.version)}, and this version reads ${FORMAT_VERSION}`
  if (bytes.length < prefix.size) return 'it is cut short'
  if (bytes.length > prefix.size || checksumOf(bytes) !== prefix.checksum) return 'its checksum is wrong'
  return bytes.toString('hex', AT.key, AT.seal) === key ? undefined : 'it belongs to another key'
}

const MAX_KEPT = 1 << 17
/** Comparing an entry's bytes with those that were verified before is quicker than verifying and parsing them. */
const opened = new BoundedMap<string, { bytes: Buffer; seal: Seal; result: Opened }>(200)

export function openEntry(key: string, stored: Uint8Array, seal: Seal): Opened {
  const bytes = asBuffer(stored)
  const known = opened.get(key)
  if (known?.seal === seal && known.bytes.equals(bytes)) return known.result
  if (bytes.length > MAX_KEPT) return verify(key, bytes, seal)
  const own = Buffer.from(bytes)
  const result = verify(key, own, seal)
  opened.set(key, { bytes: own, seal, result })
  return result
}

function verify(key: string, bytes: Buffer, seal: Seal): Opened {
  const problem = findDamage(key, bytes)
  if (problem) return { kind: 'damaged', problem }
  if (bytes.readUInt32LE(AT.seal) !== seal.id.readUInt32LE(0)) return { kind: 'sealed' }
  try {
    const { header, inputs } = openHead(key, bytes, seal)
    const { payloadAt, createdAt } = readPrefix(bytes)!
    const payload = seal.open(bytes.subarray(payloadAt), `${key} ${header.id} payload`)
    if (header.createdAt !== createdAt) throw new Error('the unsealed time was changed')
    return { kind: 'entry', entry: { header, inputs, payload } }
  } catch {
    return { kind: 'damaged', problem: 'it was tampered with' }
  }
}

/** The header and inputs from an entry's first bytes, unverified: for listing and explaining, never for serving. */
export function openHead(key: string, bytes: Buffer, seal: Seal): Omit<Entry, 'payload'> {
  const { inputsAt, payloadAt } = readPrefix(bytes)!
  const header: Header = JSON.parse(seal.open(bytes.subarray(PREFIX_SIZE, inputsAt), key).toString())
  const isText = [header.id, header.label, header.owner].every((field) => typeof field === 'string')
  if (!isText || !Array.isArray(header.tags) || !(header.createdAt + header.durationMs >= 0)) {
    throw new Error('malformed header')
  }
  const inputs = () =>
    JSON.parse(seal.open(bytes.subarray(inputsAt, payloadAt), `${key} ${header.id} inputs`).toString())
  return { header, inputs }
}
