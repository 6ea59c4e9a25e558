import type { Binary, Filter, ObjectId } from 'mongodb'
import { randomId, sha256 } from '../../base/digest.ts'
import { FORMAT_VERSION } from '../../codec/entry.ts'
import { type Backend, type Connection, IDLE_TTL, LOCK_TTL, MAX_RELATED } from './backend.ts'

/** One document a key, so that a commit is one atomic update. The bytes are apart: a document holds 16 MB at most. */
interface Slot {
  _id: ObjectId
  namespace: string
  key: string
  /** Names the chunks; '' for no entry. */
  blob: string
  size: number
  /** The first bytes, as base64. */
  head: string
  /** '' for no lock. */
  token: string
  beat: number
  /** The token and beat that were last seen, and when, by the server's clock. An older holder leaves that to others. */
  seen?: string
  seenAt?: number
  /** The key's last 8 digits, and its last 16. */
  family?: string
  kin?: string
  expiresAt?: Date
  /** Chunks are large to rewrite, so they are given twice as long, and renewed only when that is half gone. */
  chunksExpireAt?: number
  hitId: string
  hits: number
}

const CHUNK = 4 << 20
const HEAD = 4096

export async function connectMongo(
  mongodb: typeof import('mongodb'),
  { url, namespace }: Connection,
): Promise<Backend> {
  // A test worker lives too briefly to gain from streamed monitoring, which costs a second connection.
  const options = { maxPoolSize: 2, appName: 'testmemo', serverMonitoringMode: 'poll' } as const
  const client = await new mongodb.MongoClient(url, options).connect()
  const slots = client.db().collection<Slot>(`testmemo_v${FORMAT_VERSION}`)
  const chunks = client.db().collection<{ bytes: Binary; expiresAt: Date }>(`testmemo_v${FORMAT_VERSION}_chunks`)
  const idOf = (name: string) => new mongodb.ObjectId(sha256(`${namespace} ${name}`).slice(0, 24))
  const chunkIds = (blob: string, size: number) =>
    Array.from({ length: Math.ceil(size / CHUNK) }, (_, i) => idOf(`${blob} ${i}`))
  const find = (key: string) => slots.findOne({ _id: idOf(key) })
  const update = async (key: string, where: Filter<Slot>, fields: Partial<Slot>) =>
    (await slots.updateOne({ _id: idOf(key), ...where }, { $set: fields })).matchedCount === 1
  // Machines' clocks are never compared.
  const skew = Number((await client.db().command({ hello: 1 })).localTime ?? Date.now()) - Date.now()
  const serverNow = () => Date.now() + skew
  const expiry = () => ({ expiresAt: new Date(serverNow() + IDLE_TTL) })
  const chunkExpiry = () => serverNow() + 2 * IDLE_TTL
  const inUse = (key: string) => ({ family: key.slice(-8), kin: key.slice(-16), ...expiry() })
  let indexing: Promise<unknown> | undefined
  /** A role that may not make indexes can still store. */
  const index = () =>
    (indexing ??= Promise.allSettled([
      ...[slots, chunks].map((collection) => collection.createIndex({ expiresAt: 1 }, { expireAfterSeconds: 0 })),
      ...['family', 'kin'].map((field) => slots.createIndex({ namespace: 1, [field]: 1, expiresAt: -1 })),
    ]))

  async function findOrCreate(key: string): Promise<Slot> {
    const fresh = {
      _id: idOf(key),
      namespace,
      key,
      blob: '',
      size: 0,
      head: '',
      token: '',
      beat: 0,
      hitId: '',
      hits: 0,
      ...expiry(),
    }
    const create = () =>
      slots.insertOne(fresh).then(
        () => fresh,
        async (error) => (await find(key)) ?? Promise.reject(error),
      )
    return (await find(key)) ?? create()
  }

  async function dropChunks(slot: Pick<Slot, 'blob' | 'size'> | null): Promise<void> {
    for (const _id of slot && slot.size > HEAD ? chunkIds(slot.blob, slot.size) : []) await chunks.deleteOne({ _id })
  }

  async function store(key: string, bytes: Buffer, where: Filter<Slot>, fields: Partial<Slot>): Promise<boolean> {
    await index()
    const chunksExpireAt = chunkExpiry()
    const content = {
      ...inUse(key),
      chunksExpireAt,
      blob: randomId(),
      size: bytes.length,
      head: bytes.toString('base64', 0, HEAD),
    }
    for (const [i, _id] of bytes.length > HEAD ? chunkIds(content.blob, bytes.length).entries() : []) {
      await chunks.insertOne({
        _id,
        expiresAt: new Date(chunksExpireAt),
        bytes: new mongodb.Binary(bytes.subarray(i * CHUNK, (i + 1) * CHUNK)),
      })
    }
    const replaced = await slots.findOneAndUpdate({ _id: idOf(key), ...where }, { $set: { ...content, ...fields } })
    await dropChunks(replaced ?? content)
    return replaced !== null
  }

  async function get(key: string, limit = Infinity): Promise<Uint8Array | undefined> {
    const slot = await find(key)
    if (!slot?.blob) return undefined
    const size = Math.min(slot.size, limit)
    if (size <= HEAD) return Buffer.from(slot.head, 'base64').subarray(0, size)
    const parts = []
    for (const _id of chunkIds(slot.blob, size)) {
      const chunk = await chunks.findOne({ _id })
      if (!chunk) return (await find(key))?.blob === slot.blob ? undefined : get(key, limit)
      parts.push(chunk.bytes.value())
    }
    return Buffer.concat(parts, size)
  }

  const remove = async (key: string) => dropChunks(await slots.findOneAndDelete({ _id: idOf(key) }))
  function heartbeat(token: string): Partial<Slot> {
    const beat = serverNow()
    return { token, beat, seen: `${token} ${beat}`, seenAt: beat }
  }

  return {
    get,
    async put(key, bytes) {
      await findOrCreate(key)
      await store(key, bytes, {}, {})
    },
    delete: remove,
    async list(suffix) {
      const found = await slots.find({ namespace, size: { $gt: 0 } }, { projection: { key: 1 } }).toArray()
      return found.map((slot) => slot.key).filter((key) => key.endsWith(suffix))
    },
    async related(suffix) {
      const where = { namespace, [suffix.length > 8 ? 'kin' : 'family']: suffix }
      const found = slots
        .find(where, { projection: { key: 1, expiresAt: 1 } })
        .sort({ expiresAt: -1 })
        .limit(MAX_RELATED)
      return (await found.toArray()).map((slot) => slot.key)
    },
    async touch(key) {
      const slot = await slots.findOneAndUpdate({ _id: idOf(key), size: { $gt: 0 } }, { $set: inUse(key) })
      if (!slot || slot.size <= HEAD || (slot.chunksExpireAt ?? 0) > serverNow() + IDLE_TTL) return
      const chunksExpireAt = chunkExpiry()
      await chunks.updateMany(
        { _id: { $in: chunkIds(slot.blob, slot.size) } },
        { $set: { expiresAt: new Date(chunksExpireAt) } },
      )
      await update(key, { blob: slot.blob }, { chunksExpireAt })
    },
    async idle() {
      const found = await slots.find({ namespace }, { projection: { key: 1, expiresAt: 1 } }).toArray()
      return found.flatMap(({ key, expiresAt }) =>
        expiresAt ? [[key, serverNow() + IDLE_TTL - Number(expiresAt)]] : [],
      )
    },
    async clear() {
      for (const { key } of await slots.find({ namespace }, { projection: { key: 1 } }).toArray()) await remove(key)
    },
    close: () => client.close(),
    async acquire(key, token, steal) {
      const slot = await findOrCreate(key)
      const unchanged = { token: slot.token, beat: slot.beat }
      if (slot.token && slot.token !== token && !steal) {
        const seen = `${slot.token} ${slot.beat}`
        if (slot.seen !== seen) await update(key, unchanged, { seen, seenAt: serverNow() })
        if (slot.seen !== seen || serverNow() - slot.seenAt! < LOCK_TTL) return false
      }
      return update(key, steal ? {} : unchanged, heartbeat(token))
    },
    renew: async (key, token) => void (await update(key, { token }, heartbeat(token))),
    commit: (key, token, bytes) => store(key, bytes, { token }, { token: '' }),
    async release(key, token) {
      await slots.deleteOne({ _id: idOf(key), token, size: 0 })
      await update(key, { token }, { token: '' })
    },
    async countHit(key, hitId) {
      for (;;) {
        const slot = await findOrCreate(key)
        if (slot.hitId > hitId) return Infinity
        const hits = slot.hitId === hitId ? slot.hits + 1 : 1
        if (await update(key, { hitId: slot.hitId, hits: slot.hits }, { hitId, hits })) return hits
      }
    },
  }
}
