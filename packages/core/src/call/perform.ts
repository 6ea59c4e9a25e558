// The one path of every call: key → look up → judge → lock → run → store.

import { messageOf, TestmemoError } from '../base/errors.ts'
import { getOrMake } from '../base/maps.ts'
import { runSteps, type Steps } from '../base/steps.ts'
import { now, printNow, roundedSince, stopwatch } from '../base/system.ts'
import { printable } from '../base/text.ts'
import type { Mark } from '../base/timesheet.ts'
import { findDifferences } from '../codec/difference.ts'
import type { Entry, Observation } from '../codec/entry.ts'
import { compute, invoke } from './compute.ts'
import { reportPatterns, reportReads } from './effects/files-for-reruns.ts'
import { type Cache, NO_LOCK } from './entries/cache.ts'
import { removeReleased } from './entries/released-keys.ts'
import { type Explanation, explain, inputsOf } from './explain/causes.ts'
import { costOfHit, reportLoading } from './explain/costs.ts'
import { reportIfNeedless } from './explain/ignore-advice.ts'
import { decisionLine } from './explain/messages.ts'
import { type Identity, identify } from './identify.ts'
import { type Cause, type Found, lookUp } from './look-up.ts'
import { standingOf } from './on-loss.ts'
import { type Computation, enclosing, markCall, noteNested } from './running/nesting.ts'
import { heldIn, refuseCycle, type Turn, takeTurn, toTurn } from './running/single-flight.ts'
import { drain } from './running/streaming.ts'
import { type Call, type CallEvent, isWatched, type Outcome, type Status, warn } from './session.ts'

interface Context {
  call: Call
  identity: Identity
  cache: Cache
  outers: Computation[]
  owner: string
  /** By the stopwatch. */
  startedAt: number
  mark: Mark
  /** Set where `onLoss` applies. */
  code: string | undefined
}

type Figures = Omit<CallEvent & { type: 'call' }, 'type' | 'status' | 'key' | 'owner' | 'account'>

export function* perform(call: Call): Steps<Outcome> {
  const { session, options } = call
  const { flags } = session
  if (flags.off || options.bypass) return yield* bypass(call, flags.off ? 'the cache is off' : 'bypass is set')
  const { code, isLosing } = standingOf(call) ?? {}
  if (isLosing) return yield* runDirectly(call, code!)

  const startedAt = stopwatch()
  const [outers, owner] = [enclosing(), session.owner()]
  const mark = call.mark ?? markCall(outers)
  const cache = session.cache(call.isSync ? 'local' : 'main')
  const identity = yield* identify(call)
  const context = { call, identity, cache, outers, owner, startedAt, mark, code }
  noteNested(outers, identity.key, identity.files ? [identity.files] : [])
  if (identity.files) reportPatterns(call, [identity.files])

  const forced = options.invalidate ? 'invalidate is set' : identity.print.unstorable
  if (forced) return yield* miss(context, { reason: forced })
  if (isFirstInRetry(call, identity.key)) {
    return yield* miss(
      { ...context, call: { ...call, options: { ...options, invalidate: true } } },
      { reason: 'its test failed and is being retried' },
    )
  }
  const found = yield* lookUp(call, identity, cache, flags.verify)
  if (found.status === 'miss') return yield* miss(context, found)
  if (flags.verify && found.entry.header.run !== session.runId) return yield* verify(context, found.entry)
  return serve(context, found)
}

const askedInRetry = new WeakMap<object, Set<string>>()

/** A retry is there to get another answer. */
function isFirstInRetry({ session, options }: Call, key: string): boolean {
  const attempt = session.flags.frozen || options.track === false ? undefined : session.retry()
  const asked = attempt && getOrMake(askedInRetry, attempt, () => new Set())
  return asked !== undefined && asked.size !== asked.add(key).size
}

function serve(context: Context, found: Exclude<Found, { status: 'miss' }>): Outcome {
  const { status, key, entry, value, reason, effects } = found
  const { call, identity, outers } = context
  const { createdAt, durationMs, nestedFiles = [], watched } = entry.header
  noteNested(outers, key, nestedFiles)
  for (const { watcher } of watched ? outers : []) watcher?.inherit(watched as Observation[])
  effects?.repeat(outers)
  reportReads(call, entry.header)
  if (watched === undefined && isWatched(call)) {
    warn(
      call.session,
      'unwatched entries',
      'Some entries are from an older testmemo, and hold no record of what their calls read. --refresh-memo would add it.',
    )
  }
  announce(context, key, status, reason, {
    createdAt,
    timed: context.code ? [context.code, durationMs] : undefined,
    ...costOfHit(call, entry.header.label, context.mark, entry.header),
  })
  if (status === 'stale' && !heldIn(context.cache).has(identity.key)) {
    const refreshing = runSteps(refresh(context))
    if (refreshing) call.session.finishInBackground(Promise.resolve(refreshing))
  }
  return { value, status, key, createdAt, durationMs, reason }
}

function* miss(context: Context, cause: Cause, baseline?: Entry): Steps<Outcome> {
  const { call, identity, cache, outers } = context
  const { session, options } = call
  const { key } = identity
  const inputs = inputsOf(call, identity)
  const whyMissed = function* (reason = cause.reason): Steps<Explanation> {
    return reason ? { reason } : yield* explain(key, inputs, call, cache)
  }
  if (session.flags.frozen) {
    const explanation = yield* whyMissed()
    announce(context, key, 'miss', explanation.reason)
    throw frozenMiss(call, explanation.reason)
  }

  refuseCycle(call, key, cache, outers)
  let turn: Turn
  let { reason, earlier } = cause
  if (identity.print.unstorable) turn = toTurn(NO_LOCK, call, identity, cache)
  else if (options.invalidate) turn = toTurn((yield* cache.lock(key, true)) ?? NO_LOCK, call, identity, cache)
  else {
    const taken = yield* takeTurn(call, identity, cache, outers)
    if (taken.found.status !== 'miss') return serve(context, taken.found)
    turn = taken.turn!
    reason = taken.found.reason ?? reason
    earlier = taken.found.earlier
  }

  if (options.invalidate) yield* removeReleased(call, identity, cache)
  const explanation = yield* whyMissed(reason)
  announce(context, key, 'miss', explanation.reason)
  const compare = (payload: Buffer | undefined) => {
    if (!baseline) return
    const paths = payload ? findDifferences(baseline.payload, payload) : ['result']
    session.report({ type: 'verified', account: { label: call.label, site: call.site() }, paths })
  }
  const job = { ...context, inputs, turn, earlier, onStreamed: compare }
  const { payload, isStream, functionMs, ...computed } = yield* compute(job)
  // The old entry is known to be out of date, and there is nothing to put in its place.
  if (!payload && !isStream && options.invalidate) yield* cache.delete(key)
  if (payload && explanation.suspect) yield* reportIfNeedless(call, cache, explanation.suspect, payload)
  if (!isStream) compare(payload)
  if (call.fixture && !call.fixture.hasCopy()) yield call.fixture.restore(computed.value)
  context.mark.sheet.addMiss(context.mark, computed.durationMs)
  session.report({ type: 'spent', key, ms: Math.max(0, stopwatch() - context.startedAt - functionMs) })
  return { ...computed, status: 'miss', key, reason: explanation.reason }
}

/** The fresh result goes to a cache that lasts for this run, so the call runs once and its entry stays as it is. */
function* verify(context: Context, baseline: Entry): Steps<Outcome> {
  return yield* miss(
    { ...context, cache: context.call.session.cache('scratch') },
    { reason: 'verifying the entry' },
    baseline,
  )
}

/** Past a lease: whoever gets the lock refreshes, and nobody waits. */
function* refresh(context: Context): Steps<void> {
  const { call, identity, cache } = context
  const site = call.site()
  const fail = (why: string) =>
    warn(
      call.session,
      `refresh ${identity.key}`,
      `${site} ${call.label}: the background refresh failed (${why}). The old value is kept.`,
    )
  let turn: Turn | undefined
  try {
    const inputs = inputsOf(call, identity)
    const lock = yield* cache.lock(identity.key)
    if (!lock || lock === NO_LOCK) return
    turn = toTurn(lock, call, identity, cache)
    if ((yield* lookUp(call, identity, cache, true)).status === 'hit') return
    const { payload, isStream, value } = yield* compute({ ...context, outers: [], inputs, turn })
    if (isStream) yield drain(value as AsyncIterable<unknown>)
    else if (!payload) fail('its result is not one to store')
  } catch (error) {
    fail(messageOf(error))
  } finally {
    if (turn) yield* turn.release()
  }
}

function* bypass(call: Call, reason: string): Steps<Outcome> {
  if (call.session.flags.frozen) throw frozenMiss(call, reason)
  announce({ call, owner: '' }, '', 'bypass', reason)
  return yield* withoutCache(call, reason)
}

/** It is timed, in case it has become worth caching again. */
function* runDirectly(call: Call, code: string): Steps<Outcome> {
  const outcome = yield* withoutCache(call, 'its hits cost more than running it')
  announce({ call, owner: '' }, '', 'bypass', outcome.reason, { savedMs: 0, timed: [code, outcome.durationMs] })
  return outcome
}

function* withoutCache(call: Call, reason: string): Steps<Outcome> {
  const startedAt = stopwatch()
  const value = yield* invoke(call)
  return { value, status: 'bypass', key: undefined, createdAt: now(), durationMs: roundedSince(startedAt), reason }
}

export function announce(
  { call, owner }: Pick<Context, 'call' | 'owner'>,
  key: string,
  status: Status,
  reason: string | undefined,
  figures: Figures = { savedMs: 0 },
): void {
  const { session, options } = call
  // Finding the caller's line means mapping a stack trace, which a plain hit does without.
  const isTold = status === 'miss' || options.verbose || session.flags.explain
  const account = isTold ? { label: call.label, site: call.site(), reason } : undefined
  if (options.verbose && !session.flags.explain) printNow(printable(`testmemo  ${decisionLine(status, account!)}`))
  if (status !== 'bypass') reportLoading(session)
  session.report({ type: 'call', status, key, owner, account, ...figures })
}

export function frozenMiss(call: Call, reason: string): TestmemoError {
  return new TestmemoError(
    'TESTMEMO_FROZEN_MISS',
    printable(
      `${call.site()} ${call.label} may not ${call.parts || call.options.replay ? 'go out' : 'run'} under --frozen-memo, and it missed: ${reason}.`,
    ),
    'Record the entry with a run that is not frozen, and restore that cache here.',
  )
}
