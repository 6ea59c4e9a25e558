// Makes an entry of a result, and stores it unless something moved under the call.
import { randomId } from '../base/digest.ts'
import type { Steps } from '../base/steps.ts'
import { monotonicNanoseconds } from '../base/system.ts'
import { type Entry, type Header, type Observation, packEntry, readPrefix } from '../codec/entry.ts'
import { mentionsRoot } from '../key/data/root-path.ts'
import type { Described } from '../key/describe.ts'
import { reportReads } from './effects/files-for-reruns.ts'
import { announceEffects, type Recorded, withEarlierCounts } from './effects/record.ts'
import type { Cache } from './entries/cache.ts'
import { homeOf } from './entries/home-package.ts'
import { reachedBy } from './entries/payload.ts'
import { makeRoom } from './entries/variants.ts'
import { noteWritten } from './explain/causes.ts'
import type { Identity } from './identify.ts'
import { changedWhileRunning } from './running/changed-inputs.ts'
import type { Computation } from './running/nesting.ts'
import type { Turn } from './running/single-flight.ts'
import { ABORTED, type Watching } from './running/watching.ts'
import { type Call, reportUnstored, warnNotStored } from './session.ts'

export interface Job {
  call: Call
  identity: Identity
  inputs: Described
  cache: Cache
  turn: Turn
  /** The computations that this call is inside. */
  outers: Computation[]
  owner: string
  /** The entry that it replaces, where that lacked only what the call does to its test. */
  earlier?: Entry | undefined
  /** Given a stream's payload, once that is whole. */
  onStreamed?(payload: Buffer): void
}

/** What is known of the function's run. */
export interface Run {
  computation: Computation
  watching: Watching | undefined
  concludeEffects: (() => Recorded) | undefined
  recorded?: Recorded | undefined
  times: Pick<Header, 'createdAt' | 'durationMs'>
  didWait: boolean
  /** An input that changed before the function could read it. */
  changed(): string | undefined
}

interface Packed {
  header: Header
  bytes: Buffer
  payload: Buffer
  /** Why it must not be stored. */
  doubt: string | undefined
  recorded: Recorded | undefined
}

export function pack(
  job: Job,
  { computation, watching, times, recorded }: Run,
  value: unknown,
  parts: Uint8Array[],
): Packed {
  const { call, identity } = job
  const { seal } = call.session
  if (reachedBy(call, identity).hasLocalTime) watching?.watcher.used('time zone')
  const watched = watching?.conclude(value, parts) ?? (call.parts ? undefined : false)
  // Behind a name or a lazy slot, an outer call's own key shows none of this.
  for (const { watcher } of Array.isArray(watched) ? job.outers : []) watcher?.inherit(watched as Observation[])
  const { effects, hasFailed } = recorded ?? {}
  // A server's next answer would come from the state that a hit left behind.
  const ofHandler =
    call.kind === 'request' && effects?.advanced ? `its handler advances ${effects.advanced}` : undefined
  const doubt = hasFailed ? 'one of its assertions failed' : typeof watched === 'string' ? watched : ofHandler
  const header = {
    ...headerOf(job, times, parts),
    nested: computation.nested.size > 0 ? [...computation.nested] : undefined,
    nestedFiles: computation.nestedFiles.size > 0 ? [...computation.nestedFiles.values()] : undefined,
    watched: typeof watched === 'string' ? (false as const) : watched,
    effects: effects && withEarlierCounts(effects, job.earlier, () => Buffer.concat(parts)),
  }
  reportReads(call, header)
  const bytes = packEntry(identity.key, { header, inputs: () => job.inputs.digests, payload: parts }, seal)
  return {
    header,
    bytes,
    doubt,
    recorded,
    payload: seal.isSealed ? Buffer.concat(parts) : bytes.subarray(readPrefix(bytes)!.payloadAt),
  }
}

export function* commit(job: Job, run: Run, { header, bytes, doubt, recorded }: Packed): Steps<void> {
  const { call, identity, cache, turn } = job
  const changed = run.changed() ?? (yield* changedWhileRunning(call, identity, run.didWait))
  const why = changed ? `${changed} changed while the call was under way` : doubt
  // Whoever aborted it knows.
  if (why === ABORTED) reportUnstored(call, why)
  else if (why) warnNotStored(call, 'result', why)
  // Or the next run would pass on the entry that this one was to replace.
  if (recorded?.hasFailed) yield* cache.delete(identity.key)
  if (why || identity.print.unstorable) return
  if (recorded) announceEffects(call, recorded.effects)
  call.session.checkSecret()
  yield* makeRoom(call, identity, cache)
  if (yield* turn.commit(bytes)) noteWritten(cache, { key: identity.key, header, digests: job.inputs.digests })
  else reportUnstored(call, 'the cache did not take its entry')
}

export function headerOf(
  { call, identity, owner }: Pick<Job, 'call' | 'identity' | 'owner'>,
  times: Pick<Header, 'createdAt' | 'durationMs'>,
  parts: Uint8Array[],
): Header {
  const { session, options } = call
  return {
    id: nextId(times.createdAt),
    label: call.label,
    identity: session.digest(identity.print.functionText).slice(0, 32),
    ...times,
    expiresAt: options.ttl === undefined ? undefined : times.createdAt + options.ttl,
    refreshKey: identity.refreshKey,
    tags: [...new Set(options.tags)],
    run: session.runId,
    owner,
    root: mentionsRoot(parts, session.root) ? session.digest(session.root) : undefined,
    terms: call.terms?.own(),
    home: homeOf(session.root),
  }
}

/** Two computations of one entry can finish in the same millisecond; the machine's monotonic clock orders those. */
function nextId(createdAt: number): string {
  return (
    createdAt.toString(16).padStart(12, '0') +
    monotonicNanoseconds().toString(16).padStart(16, '0') +
    randomId().slice(0, 8)
  )
}
