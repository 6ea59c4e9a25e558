import { messageOf } from '../base/errors.ts'
import { type Steps, settle } from '../base/steps.ts'
import { now } from '../base/system.ts'
import { listSome } from '../base/text.ts'
import { type Entry, openEntry } from '../codec/entry.ts'
import { type Demands, judge, type Verdict } from '../freshness/judge.ts'
import type { Change } from '../watch/files/paths.ts'
import { warnOf } from './effects/context.ts'
import { type Obstacle, prepareEffects, type Repetition } from './effects/repeat.ts'
import type { Cache } from './entries/cache.ts'
import { decodeValue } from './entries/payload.ts'
import { asReleased, respelled } from './entries/released-keys.ts'
import { mismatch, OF_THE_WORKSPACE, tryVariants } from './entries/variants.ts'
import { filesNow, type Identity } from './identify.ts'
import { type Call, warn } from './session.ts'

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

interface Chosen {
  key: string
  entry: Entry
}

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

function causeOf(changes: Change[]): string {
  const advice = changes.find((each) => each.advice)?.advice
  return listSome(changes.map(({ text }) => text)) + (advice ? `. ${advice}` : '')
}

/** The entry that is this call's, or why the nearest is not. A frozen run makes do with one that is only in doubt. */
function* chooseEntry(call: Call, identity: Identity, cache: Cache): Steps<Chosen | string | undefined> {
  const { key } = identity
  const entry = yield* readEntry(key, call, cache)
  if (typeof entry === 'string') return entry
  const changes = entry && (yield* mismatch(entry.header, call, identity))
  if (changes?.length === 0) return { key, entry: entry! }
  const others = yield* tryVariants(call, identity, cache, entry !== undefined)
  const all = [...(changes ? [{ key, changes }] : []), ...others]
    .filter((each) => each.changes[0] !== OF_THE_WORKSPACE)
    .sort((a, b) => a.changes.length - b.changes.length)
  const { frozen } = call.session.flags
  const best = all.find((each) => each.changes.every(({ isDoubt }) => isDoubt && frozen))
  if (!best) return all[0] && causeOf(all[0].changes)
  const found = best.key === key ? entry : yield* readEntry(best.key, call, cache)
  if (typeof found !== 'object') return found
  if (best.changes.length > 0) warnOf(call, `was served only because the run is frozen: ${causeOf(best.changes)}.`)
  return { key: best.key, entry: found }
}

/** With `isPeek`, the entry is judged but no hit is counted on it. */
export function* lookUp(call: Call, identity: Identity, cache: Cache, isPeek = false): Steps<Found> {
  const chosen = yield* chooseEntry(call, identity, cache)
  if (typeof chosen === 'object') return yield* judgeEntry(chosen, call, identity, cache, isPeek)
  // Once there is an entry under today's key, a release's is known to be no newer.
  for (const released of chosen === undefined ? yield* asReleased(call, identity) : []) {
    const old = yield* chooseEntry(released.call, released.identity, cache)
    if (typeof old !== 'object' || old.entry.header.home) continue
    const entry = respelled(old.entry, released.call, call)
    return yield* judgeEntry({ ...old, entry }, released.call, released.identity, cache, isPeek)
  }
  return { status: 'miss', ...(chosen && { reason: chosen }) }
}

export function* judgeEntry(
  { key, entry }: Chosen,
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
