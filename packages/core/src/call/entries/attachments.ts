// Bytes that belong to an entry and are seldom needed, kept as an entry of their own so that a hit does not read them.
import { runSteps, type Steps } from '../../base/steps.ts'
import { now } from '../../base/system.ts'
import { decode } from '../../codec/decode.ts'
import { encode } from '../../codec/encode.ts'
import { packEntry } from '../../codec/entry.ts'
import { familyTag } from '../../key/fingerprint.ts'
import { enclosing, noteNested } from '../running/nesting.ts'
import type { Call } from '../session.ts'
import type { Cache } from './cache.ts'

const keyOf = ({ session, name }: Call, id: string) =>
  session.digest(`attachment ${id}`).slice(0, 56) + familyTag(`dump of ${name}`, session)

function* write(cache: Cache, call: Call, id: string, bytes: Buffer): Steps<void> {
  const { session, options } = call
  const [key, createdAt] = [keyOf(call, id), now()]
  const label = `dump of ${call.label}`
  const expiresAt = options.ttl === undefined ? undefined : createdAt + options.ttl
  const facts = {
    id,
    label,
    identity: '',
    createdAt,
    durationMs: 0,
    expiresAt,
    run: session.runId,
    owner: session.owner(),
  }
  const header = { ...facts, tags: [...new Set(options.tags)], watched: [] }
  const payload = runSteps(encode(bytes, { label, types: [], plain: false, maxBytes: Infinity })) as Uint8Array[]
  yield* cache.put(key, packEntry(key, { header, inputs: () => ({}), payload }, session.seal))
}

function* read(cache: Cache, call: Call, id: string): Steps<Buffer | undefined> {
  const entry = yield* cache.open(keyOf(call, id), call.session.seal)
  return entry && (decode(entry.payload, { types: [], host: globalThis }) as Buffer)
}

/** From inside the call's function. As a nested entry, it is pruned only with the call's own. */
export function* attach(call: Call, id: string, bytes: Buffer): Steps<void> {
  const outers = enclosing()
  noteNested(outers, keyOf(call, id), [])
  if (outers[0]) yield* write(outers[0].cache, call, id, bytes)
}

/** Also from inside the call's function. */
export function* detach(call: Call, id: string): Steps<void> {
  const [own] = enclosing()
  if (own) yield* own.cache.delete(keyOf(call, id))
}

export function* attached(call: Call, id: string): Steps<Buffer | undefined> {
  const { session } = call
  // What a verifying run builds is for that run alone.
  const bytes =
    (yield* read(session.cache('main'), call, id)) ?? (session.flags.verify ? yield* shared(call, id) : undefined)
  if (bytes) session.report({ type: 'used', key: keyOf(call, id), owner: session.owner() })
  return bytes
}

/** For the other workers of this run. */
export const share = (call: Call, id: string, bytes: Buffer) => write(call.session.cache('scratch'), call, id, bytes)
export const shared = (call: Call, id: string) => read(call.session.cache('scratch'), call, id)
