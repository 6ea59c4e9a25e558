// Runs the function and stores what it returned.

import { Refusal, TestmemoError } from '../base/errors.ts'
import { findMethod, isObject } from '../base/reflect.ts'
import { isThenable, type Steps, settle } from '../base/steps.ts'
import { now, stopwatch } from '../base/system.ts'
import { isResponse } from '../codec/recognize.ts'
import { type Tap, tapOf } from '../results/taps.ts'
import { commit, type Job, pack, type Run } from './commit.ts'
import { reportReadings } from './effects/files-for-reruns.ts'
import { recordEffects } from './effects/record.ts'
import { decodeValue, encodeValue, reachedBy } from './entries/payload.ts'
import { changedWhileWaiting, watchFirstTick } from './running/changed-inputs.ts'
import { begin, end, noteNested, outsideReplay, runInside } from './running/nesting.ts'
import { toTurn } from './running/single-flight.ts'
import { record } from './running/streaming.ts'
import { startWatching, type Watching } from './running/watching.ts'
import { type Call, reportUnstored, warnNotCached } from './session.ts'

export interface Computed {
  value: unknown
  createdAt: number
  /** What the function would have taken with the cache off. */
  durationMs: number
  /** What it took here, with the cached calls inside it and without our own work. */
  functionMs: number
  /** Left out where the value was not one to store. */
  payload?: Buffer
  /** It is stored later, if it is read to its end. */
  isStream?: true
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
      const given = call.fixture ? call.fixture.build() : Reflect.apply(fn, receiver, args)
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

/** Only the steps of a request know why it gave nothing to store, and they report that. */
function reportUnwanted(call: Call, value: unknown): void {
  if (call.kind === 'request') return
  const ofResponse = () => `it returned a Response with status ${(value as Response).status}`
  reportUnstored(call, call.options.cacheIf ? 'cacheIf refused its result' : ofResponse())
}

/** Undefined where the value is refused, and the call is to succeed all the same. */
function* encodeResult({ call, identity }: Job, value: unknown): Steps<Uint8Array[] | undefined> {
  try {
    return yield* encodeValue(value, call, identity, !call.isSync)
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    reportUnstored(call, error.why)
    if (call.options.onRefusal !== 'run') throw error
    warnNotCached(call, error.why)
    return undefined
  }
}

/** An instance of a class that comes back as itself is no stream, though it may be iterable. */
function tapResult({ call, identity }: Job, value: unknown): Tap | undefined {
  if (!isObject(value) || call.parts) return undefined
  const isRegistered = call.session.types.some(({ prototype }) => prototype === Object.getPrototypeOf(value))
  const isOwn = () => findMethod(value, Symbol.asyncIterator) && reachedBy(call, identity).typeOf(value)
  return isRegistered || isOwn() ? undefined : tapOf(value, call.options.plain ?? false)
}

/** A stream may never be read to its end, so its lock is given up at once, and taken again to store it. */
function* handOn(job: Job, run: Run, tap: Tap, elapsedMs: number, close: () => void): Steps<object> {
  const { call, identity, cache } = job
  const [replaced, { deletions }] = [yield* cache.checksum(identity.key), cache]
  function* store(parts: Uint8Array[], waitedMs: number): Steps<void> {
    run.watching?.stop()
    const times = { createdAt: now(), durationMs: run.computation.sheet.withoutCache(elapsedMs + waitedMs) }
    const packed = pack(job, { ...run, times, didWait: true, recorded: run.concludeEffects?.() }, undefined, parts)
    job.onStreamed?.(packed.payload)
    const lock = yield* cache.lock(identity.key)
    if (!lock) return reportUnstored(call, 'another call was computing its entry')
    const turn = toTurn(lock, call, identity, cache)
    try {
      const isLatest = cache.deletions === deletions && replaced === (yield* cache.checksum(identity.key))
      if (isLatest) yield* commit({ ...job, turn }, { ...run, didWait: true }, packed)
      else reportUnstored(call, 'its entry was replaced or removed while it was read')
    } finally {
      yield* turn.release()
    }
  }
  const inside = <T>(action: () => T) => runInside(run.computation, () => outsideReplay(action))
  return call.session.inside.makeStream(tap.form, record(tap, { call, identity, inside, store, close }), globalThis)
}

export function* compute(job: Job): Steps<Computed> {
  const { call, identity, cache, turn } = job
  const computation = begin(identity.key, call.label, cache, job.outers[0])
  let watching: Watching | undefined
  let isHandedOn = false
  let ifThrown = 'it threw'
  const close = () => {
    watching?.stop()
    end(computation)
    if (watching) reportReadings(call, watching.watcher)
  }
  try {
    const changedBefore = identity.print.unstorable ? undefined : changedWhileWaiting(call, identity)
    const concludeEffects = recordEffects(call, identity, computation)
    watching = startWatching(call, identity)
    computation.watcher = watching?.watcher
    let didWait = false
    let watch: ReturnType<typeof watchFirstTick> | undefined
    const startedAt = stopwatch()
    const value = yield* invoke(call, (action) =>
      runInside(computation, () => {
        // Inside, so that the getters which reading the arguments runs are not taken for other code's coverage.
        watch = watchFirstTick(call, identity)
        const result = action()
        didWait = isThenable(result)
        if (didWait) watch.started()
        return result
      }),
    )
    const elapsedMs = stopwatch() - startedAt
    const times = { createdAt: now(), durationMs: computation.sheet.withoutCache(elapsedMs) }
    const computed = { value, ...times, functionMs: elapsedMs - computation.sheet.ownMs }
    noteNested(job.outers, identity.key, [...computation.nestedFiles.values()])
    ifThrown = 'cacheIf threw'
    if (!(yield* isWanted(call, value))) {
      reportUnwanted(call, value)
      return computed
    }
    ifThrown = 'its result could not be stored'

    const run = {
      computation,
      watching,
      concludeEffects,
      times,
      didWait,
      changed: () => changedBefore ?? watch?.changed,
    }
    const tap = tapResult(job, value)
    if (tap) {
      if (call.options.invalidate) yield* cache.delete(identity.key)
      const stream = yield* handOn(job, run, tap, elapsedMs, close)
      isHandedOn = true
      return { ...computed, value: stream, isStream: true }
    }
    watching?.stop()
    const recorded = concludeEffects?.()
    const parts = yield* encodeResult(job, value)
    if (!parts) return computed
    const packed = pack(job, { ...run, recorded }, value, parts)
    const copy = decodeValue(packed.payload, call, identity)
    yield* commit(job, run, packed)
    return { ...computed, value: copy, payload: packed.payload }
  } catch (error) {
    reportUnstored(call, ifThrown)
    throw error
  } finally {
    if (!isHandedOn) close()
    yield* turn.release()
  }
}
