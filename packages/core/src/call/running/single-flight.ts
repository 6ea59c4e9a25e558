// Single flight: waiting for one's turn to compute an entry, or for someone else to.
import { randomId } from '../../base/digest.ts'
import { TestmemoError } from '../../base/errors.ts'
import { getOrMake } from '../../base/maps.ts'
import { runSteps, type Steps, settle } from '../../base/steps.ts'
import { now, printNow, sleep, sleepSync, waitAtMost } from '../../base/system.ts'
import { printable } from '../../base/text.ts'
import type { Lock, Store } from '../../store/store.ts'
import { type Cache, NO_LOCK } from '../entries/cache.ts'
import type { Identity } from '../identify.ts'
import { type Found, lookUp } from '../look-up.ts'
import type { Call, Session } from '../session.ts'
import type { Computation } from './nesting.ts'

const LONG_WAIT = 3000
const MAX_PAUSE = 100

export interface Held {
  /** The function's identity, for `.clear()`. */
  functionText: string
  released: Promise<void>
}

/** The locks that this thread holds, so that its other calls wake as soon as one is released. */
const held = new WeakMap<Store, Map<string, Held>>()
let heldCount = 0

export const heldIn = (cache: Cache) => getOrMake(held, cache.store, () => new Map())

/** A lock with its faults contained, which is given up if its test file ends first. */
export interface Turn {
  commit(bytes: Uint8Array): Steps<boolean>
  release(): Steps<void>
}

export function toTurn(lock: Lock, { session }: Call, { key, print }: Identity, cache: Cache): Turn {
  let wake = () => {}
  const entry = { functionText: print.functionText, released: new Promise<void>((resolve) => (wake = resolve)) }
  let isHeld = true
  if (lock !== NO_LOCK || !heldIn(cache).has(key)) heldIn(cache).set(key, entry)
  heldCount++
  const cancel = session.untilFileEnds(() => runSteps(turn.release()))
  function* finish<T>(action: () => T | PromiseLike<T>, fallback: T): Steps<T> {
    if (!isHeld) return fallback
    isHeld = false
    const result = yield* cache.guard(action, fallback)
    if (heldIn(cache).get(key) === entry) heldIn(cache).delete(key)
    heldCount--
    cancel()
    wake()
    return result
  }
  const turn: Turn = {
    *commit(bytes) {
      const isStored = yield* finish(() => lock.commit(bytes), undefined)
      // A commit that threw may have left the lock in place.
      if (isStored === undefined) yield* cache.guard(() => lock.release(), undefined)
      return isStored ?? false
    },
    release: () => finish(() => lock.release(), undefined),
  }
  return turn
}

export function refuseCycle({ label }: Call, key: string, cache: Cache, outers: Computation[]): void {
  const at = outers.findIndex((outer) => outer.key === key && outer.cache.store === cache.store)
  if (at < 0) return
  const chain = [
    ...outers
      .slice(0, at + 1)
      .map((outer) => outer.label)
      .reverse(),
    label,
  ].join(' → ')
  throw new TestmemoError(
    'TESTMEMO_CYCLE',
    `${label} waits for its own result: ${chain}, with the same key.`,
    'Change the arguments on each step, or call the function directly inside itself. With key or ignore, check that they keep the steps apart.',
  )
}

/** An answer that streams may never end, so nobody should wait for its entry. */
export function markOpenEnded({ notes }: Session, key: string | undefined): () => void {
  notes.write('waits', `open-ended ${key}`, true)
  return () => notes.remove('waits', `open-ended ${key}`)
}

/** Whether the holder of `key` waits, through any number of others, for one of `outers`. */
function closesCircle({ session }: Call, key: string, outers: Computation[]): boolean {
  for (const outer of outers) session.notes.write('waits', outer.key, key)
  const passed = new Set<string>()
  for (let at: string | undefined = key; at && !passed.has(at); at = session.notes.read('waits', at)) passed.add(at)
  return outers.some((outer) => passed.has(outer.key))
}

/** Ends with an entry to serve, or with the turn to compute one and the latest reason for doing so. */
export function* takeTurn(
  call: Call,
  identity: Identity,
  cache: Cache,
  outers: Computation[],
): Steps<{ found: Found; turn?: Turn }> {
  const { key } = identity
  const startedAt = now()
  let seen: string | undefined
  let hasSpoken = false
  let hasPublished = false
  try {
    for (let pause = 2; ; pause = Math.min(pause * 1.5, MAX_PAUSE)) {
      const mine = heldIn(cache).get(key)
      let lock = mine ? undefined : yield* cache.lock(key)
      // Blocking this thread would stop the other calls in it that hold locks.
      if (!lock && call.isSync && heldCount > outers.length) lock = NO_LOCK
      if (!lock && call.parts && call.session.notes.read('waits', `open-ended ${key}`)) lock = NO_LOCK
      if (!lock && outers.length > 0 && now() - startedAt > 1000) {
        hasPublished = true
        // Run it here instead. If the circle is real, it now closes inside one call and is refused.
        if (closesCircle(call, key, outers)) lock = NO_LOCK
      }
      const turn = lock && toTurn(lock, call, identity, cache)

      const checksum = turn ? undefined : yield* cache.checksum(key)
      if (turn || checksum !== seen) {
        seen = checksum
        let found: Found | undefined
        try {
          found = yield* lookUp(call, identity, cache)
        } finally {
          if (turn && found?.status !== 'miss') yield* turn.release()
        }
        if (found.status !== 'miss') return { found }
        if (turn || found.isLasting) return { found, turn: turn ?? toTurn(NO_LOCK, call, identity, cache) }
      }

      if (!hasSpoken && now() - startedAt > LONG_WAIT) {
        hasSpoken = true
        const where = mine ? 'another call in this process' : 'another worker or run'
        printNow(
          printable(
            `testmemo  ${call.site()} ${call.label}: waiting for ${where}, which is computing the same entry (${key.slice(0, 12)})`,
          ),
        )
      }
      // Contenders that gave way to each other must not come back in step.
      const ms = pause * (0.5 + Number.parseInt(randomId().slice(0, 2), 16) / 256)
      if (call.isSync) sleepSync(ms)
      else yield* settle<unknown>(mine ? waitAtMost(250, mine.released) : sleep(ms))
    }
  } finally {
    if (hasPublished) for (const outer of outers) call.session.notes.remove('waits', outer.key)
  }
}
