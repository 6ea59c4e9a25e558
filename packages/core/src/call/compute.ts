// Runs the function and stores what it returned.

import { attempt } from '../base/attempt.ts'
import { randomId } from '../base/digest.ts'
import { Refusal, TestmemoError } from '../base/errors.ts'
import { type AnyFunction } from '../base/reflect.ts'
import { isThenable, type Steps, settle } from '../base/steps.ts'
import { monotonicNanoseconds, now } from '../base/system.ts'
import { encode } from '../codec/encode.ts'
import { type Header, packEntry, readPrefix } from '../codec/entry.ts'
import { isResponse } from '../codec/recognize.ts'
import { restore } from '../codec/redact.ts'
import { mentionsRoot } from '../key/data/root-path.ts'
import type { Described } from '../key/describe.ts'
import { FunctionReader } from '../key/runtime/function-info.ts'
import type { Cache } from './cache.ts'
import { noteWritten } from './explain.ts'
import type { Identity } from './identify.ts'
import { begin, type Computation, end, noteNested, outsideReplay, runInside } from './nesting.ts'
import { type Call, warn, warnNotCached } from './session.ts'
import { changedWhileRunning, changedWhileWaiting, watchArguments } from './stability.ts'
import type { Turn } from './turn.ts'
import { makeRoom } from './variants.ts'
import { startWatching, type Watching } from './watching.ts'

export interface Job {
  call: Call
  identity: Identity
  inputs: Described
  cache: Cache
  turn: Turn
  /** The computations that this call is inside. */
  outers: Computation[]
  owner: string
}

export interface Computed {
  value: unknown
  createdAt: number
  durationMs: number
  /** Left out where the value was not one to store. */
  payload?: Buffer
}

export function asyncInSync(label: string): TestmemoError {
  return new TestmemoError(
    'TESTMEMO_ASYNC_FUNCTION',
    `cached.sync cannot wait for ${label}, which returns a promise.`,
    'Use await cached(…) instead.',
  )
}

/** The function's result. `wrap` is given the plain call to make. */
export function* invoke(call: Call, wrap = (action: () => unknown) => action()): Steps<unknown> {
  const { fn, receiver, args, isSync } = call
  const result = wrap(() =>
    // When a cached function has to run, old answers to its requests would defeat the reason for that.
    outsideReplay(() => {
      const given = Reflect.apply(fn, receiver, args)
      // A query builder starts its work in `then`, which must be called from here too.
      return isThenable(given) && !isSync ? Promise.resolve(given) : given
    }),
  )
  if (!isThenable(result)) return result
  if (!isSync) return yield result
  // Only a real promise is silenced: calling `then` on a query builder would start its query.
  if (Object.prototype.toString.call(result) === '[object Promise]') result.then(undefined, () => {})
  throw asyncInSync(call.label)
}

function* isWanted({ options, isSync }: Call, value: unknown): Steps<unknown> {
  if (!options.cacheIf) return !isResponse(value) || (value.status !== 429 && value.status < 500)
  const answer = options.cacheIf(value)
  if (isSync && isThenable(answer)) throw asyncInSync('cacheIf')
  return yield* settle(answer)
}

/** Undefined where the value is refused, and the call is to succeed all the same. */
function* encodeResult(call: Call, value: unknown): Steps<Uint8Array[] | undefined> {
  const { session, options, label } = call
  const isOwnClass = (Class: AnyFunction) =>
    attempt(() => new FunctionReader(session).info(Class).origin.kind) === 'project'
  try {
    const encoding = {
      label,
      types: session.types,
      plain: options.plain ?? false,
      maxBytes: session.maxEntrySize,
      isOwnClass,
      redacted: call.redacted,
    }
    return yield* encode(value, encoding, !call.isSync)
  } catch (error) {
    if (!(error instanceof Refusal) || options.onRefusal !== 'run') throw error
    warnNotCached(call, error.why)
    return undefined
  }
}

export function* compute(job: Job): Steps<Computed> {
  const { call, identity, cache, turn } = job
  const { session, label } = call
  const computation = begin(identity.key, label, cache, job.outers[0])
  let watching: Watching | undefined
  try {
    const changedBefore = identity.print.unstorable ? undefined : changedWhileWaiting(call, identity)
    const watch = watchArguments(call, identity)
    watching = startWatching(call, identity)
    computation.watcher = watching?.watcher
    let didWait = false
    const startedAt = now()
    const value = yield* invoke(call, (action) => {
      const result = runInside(computation, action)
      didWait = isThenable(result)
      if (didWait) watch.started()
      return result
    })
    const createdAt = now()
    watching?.stop()
    const times = { createdAt, durationMs: Math.max(0, createdAt - startedAt) }
    noteNested(job.outers, identity.key, [...computation.nestedFiles.values()])
    if (!(yield* isWanted(call, value))) return { value, ...times }

    const parts = yield* encodeResult(call, value)
    if (!parts) return { value, ...times }
    const watched = watching?.conclude(value, parts) ?? (call.parts ? undefined : false)
    const header = {
      ...headerOf(job, computation, times, parts),
      watched: typeof watched === 'string' ? (false as const) : watched,
    }
    const bytes = packEntry(identity.key, { header, inputs: () => job.inputs.digests, payload: parts }, session.seal)
    const payload = session.seal.isSealed ? Buffer.concat(parts) : bytes.subarray(readPrefix(bytes)!.payloadAt)
    const copy = session.decode(restore(payload, call.redacted))

    const changed = changedBefore ?? watch.changed ?? (yield* changedWhileRunning(call, identity, didWait))
    if (changed) {
      warn(
        session,
        `unstable ${label} ${changed}`,
        `${call.site()} ${label}: ${changed} changed while the call was under way, so its result was not stored.`,
      )
    } else if (typeof watched === 'string') {
      if (watched) {
        warn(
          session,
          `unstored ${label} ${watched}`,
          `${call.site()} ${label}: ${watched}, so its result was not stored.`,
        )
      }
    } else if (!identity.print.unstorable) {
      yield* makeRoom(call, identity, cache, header)
      if (yield* turn.commit(bytes)) noteWritten(cache, { key: identity.key, header, digests: job.inputs.digests })
    }
    return { value: copy, ...times, payload }
  } finally {
    watching?.stop()
    end(computation)
    yield* turn.release()
  }
}

function headerOf(
  { call, identity, owner }: Job,
  computation: Computation,
  times: Pick<Header, 'createdAt' | 'durationMs'>,
  parts: Uint8Array[],
): Header {
  const { session, options } = call
  const { nested, nestedFiles } = computation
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
    nested: nested.size > 0 ? [...nested] : undefined,
    nestedFiles: nestedFiles.size > 0 ? [...nestedFiles.values()] : undefined,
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
