import { messageOf } from '../base/errors.ts'
import { type Steps, settle } from '../base/steps.ts'
import { now } from '../base/system.ts'
import { listSome } from '../base/text.ts'
import { type Entry, openEntry } from '../codec/entry.ts'
import { type Demands, judge, type Verdict } from '../freshness/judge.ts'
import type { Cache } from './cache.ts'
import { type Obstacle, prepareEffects, type Repetition } from './effects/repeat.ts'
import { filesNow, type Identity } from './identify.ts'
import { type Call, warn } from './session.ts'
import { decodeValue } from './values.ts'
import { mismatch, sortVariants } from './variants.ts'

export interface Cause extends Partial<Obstacle> {
  /** Where there is an obstacle, the entry that it stands in the way of. */
  earlier?: Entry
}

export type Found =
  | {
      status: 'hit' | 'stale'
      key: string
      entry: Entry
      value: unknown
      reason: string | undefined
      effects: Repetition | undefined
    }
  /** With no reason, there is no entry under this key. */
  | ({ status: 'miss' } & Cause)

function demandsOf(call: Call, identity: Identity, entry: Entry): Demands {
  const { session, options, isSync } = call
  const { flags } = session
  const names =
    flags.refresh &&
    [call.name, call.label, ...(options.tags ?? []), ...entry.header.tags].map((name) => name.toLowerCase())
  const isRefreshed = flags.refresh?.some((text) => names!.some((name) => name.includes(text.toLowerCase())))
  return {
    refreshKey: identity.refreshKey,
    root: entry.header.root && session.digest(session.root),
    ttl: options.ttl,
    // A synchronous function cannot run in the background, so its lease ends like maxAge.
    maxAge:
      isSync && options.lease !== undefined ? Math.min(options.lease, options.maxAge ?? Infinity) : options.maxAge,
    lease: options.lease,
    maxHits: options.maxHits,
    refreshIn: isRefreshed ? session.runId : undefined,
    ignoreAge: flags.frozen,
  }
}

/** The entry under `key`, or why it is of no use; undefined where there is none. */
export function* readEntry(key: string, call: Call, cache: Cache): Steps<Entry | string | undefined> {
  const { session } = call
  const bytes = yield* cache.get(key)
  if (!bytes) return undefined
  const opened = openEntry(key, bytes, session.seal)
  if (opened.kind === 'entry') return opened.entry
  const problem = opened.kind === 'damaged' ? opened.problem : 'it is not sealed with this secret'
  warn(
    session,
    `damaged ${key}`,
    `The entry of ${call.label} (${key.slice(0, 12)}) is damaged: ${problem}. It counts as a miss.`,
  )
  return `the entry is damaged: ${problem}`
}

/** With `isPeek`, the entry is judged but no hit is counted on it. */
export function* lookUp(call: Call, identity: Identity, cache: Cache, isPeek = false): Steps<Found> {
  let { key } = identity
  let entry = yield* readEntry(key, call, cache)
  const changes = typeof entry === 'object' ? mismatch(entry.header, call, identity) : undefined
  if (entry === undefined || changes) {
    const { fitting, nearest = changes } = yield* sortVariants(call, identity, cache, changes !== undefined)
    const fewest = changes && changes.length <= nearest!.length ? changes : nearest
    key = fitting[0] ?? ''
    entry = key ? yield* readEntry(key, call, cache) : fewest && listSome(fewest)
  }
  if (typeof entry !== 'object') return { status: 'miss', ...(entry && { reason: entry }) }
  return yield* judgeEntry({ key, entry }, call, identity, cache, isPeek)
}

export function* judgeEntry(
  { key, entry }: { key: string; entry: Entry },
  call: Call,
  identity: Identity,
  cache: Cache,
  isPeek: boolean,
): Steps<Found> {
  const demands = demandsOf(call, identity, entry)
  let verdict: Verdict = judge(entry.header, demands, now())
  if (verdict.status === 'miss') return verdict as Found
  for (const { patterns, digest } of entry.header.nestedFiles ?? []) {
    if ((yield* filesNow(patterns, call))?.digest !== digest) {
      return { status: 'miss', reason: `file ${patterns.join(', ')} changed, in a nested call` }
    }
  }
  const { flags, runId } = call.session
  const isToVerify = isPeek && flags.verify && entry.header.run !== runId
  const effects = isToVerify ? undefined : prepareEffects(entry.header, call, identity, verdict.status === 'stale')
  if (effects?.obstacle && !flags.frozen) return { status: 'miss', ...effects.obstacle, earlier: entry }
  if (demands.maxHits !== undefined && !demands.ignoreAge && !isPeek) {
    verdict = judge(entry.header, { ...demands, hitNumber: yield* cache.countHit(key, entry.header.id) }, now())
    if (verdict.status === 'miss') return verdict as Found
  }
  let value: unknown
  try {
    value = decodeValue(entry.payload, call, identity)
  } catch (error) {
    return { status: 'miss', reason: `the entry cannot be decoded: ${messageOf(error)}` }
  }
  const problem = call.fixture && !isPeek ? yield* settle(call.fixture.restore(value)) : undefined
  if (problem) return { status: 'miss', reason: problem }
  const reason = verdict.status === 'stale' ? verdict.reason : undefined
  return { status: reason ? 'stale' : 'hit', key, entry, value, reason, effects }
}
