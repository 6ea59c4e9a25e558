// The counts that one call adds. Counters are shared by the whole worker, so they are taken each time that it turns
// from the call's work to any other, or back.
import { createHook, executionAsyncResource } from 'node:async_hooks'
import { isInspectors } from '../../../base/inspector.ts'
import { asOwnAccess } from '../../../base/own-access.ts'
import { asOwnWork } from '../../../base/own-work.ts'
import { stopwatch } from '../../../base/system.ts'
import type { Meter } from './meter.ts'

/** Past both of these, taking counts might make a test time out. */
const BUDGET = { takes: 20, ms: 500 }

const active = new Set<Recording>()
/** Whose work each promise, timer and socket is. */
const owners = new WeakMap<object, Recording>()
let current: Recording | undefined
/** Whose work was under way as each callback that has yet to return began. */
let interrupted: (Recording | undefined)[] = []

function turnTo(next: Recording | undefined, isSettled = false): void {
  if (!isSettled && [...active].some((recording) => recording.includes(current) !== recording.includes(next))) settle()
  current = next
}

/** Gives out what was counted since the last time. */
function settle(): void {
  for (const meter of new Set([...active].map((recording) => recording.meter))) {
    const startedAt = stopwatch()
    const taken = takeFrom(meter)
    for (const recording of active) if (recording.meter === meter) recording.receive(taken, stopwatch() - startedAt)
  }
}

/** Never throws, since an error in an async hook ends the process. */
function takeFrom(meter: Meter): Map<string, unknown[]> | undefined {
  try {
    return asOwnWork(() => asOwnAccess(() => meter.take()))
  } catch {
    return undefined
  }
}

const hook = createHook({
  init(_id, _type, _trigger, resource) {
    // One that Node makes between callbacks, such as an incoming connection, is nobody's.
    if (current && interrupted.length > 0) owners.set(resource, current)
  },
  before() {
    const resource = executionAsyncResource()
    interrupted.push(current)
    if (!isInspectors(resource)) turnTo(owners.get(resource))
  },
  after() {
    const earlier = interrupted.pop()
    // After an outermost callback nothing runs until the next, which is often the same call's.
    if (interrupted.length > 0) turnTo(earlier)
  },
})

export class Recording {
  readonly meter: Meter
  readonly counts = new Map<string, unknown[]>()
  /** Why its counts are of no use. */
  problem: string | undefined
  readonly #outer = current
  #isRelevant: boolean
  #hasBegun = false
  #doubt: string | undefined
  #takes = 0
  #spentMs = 0

  /** Without `isRelevant`, the call is taken to run no measured code until it is seen to. */
  constructor(meter: Meter, isRelevant: boolean) {
    this.meter = meter
    this.#isRelevant = isRelevant
  }

  /** Whether the work of `inner` is a part of this call's. */
  includes(inner: Recording | undefined): boolean {
    return inner !== undefined && (inner === this || this.includes(inner.#outer))
  }

  /** Runs an action, and all that it sets going, as the call's work. */
  inside<T>(action: () => T): T {
    const earlier = current
    if (this.#hasBegun) turnTo(this)
    else this.#begin()
    interrupted.push(earlier)
    try {
      return action()
    } finally {
      interrupted.pop()
      turnTo(earlier)
    }
  }

  receive(taken: Map<string, unknown[]> | undefined, ms: number): void {
    if (!taken) return this.#end('its counts could not be taken')
    if (this.includes(current)) {
      for (const [file, counts] of taken) this.counts.set(file, (this.counts.get(file) ?? []).concat(counts))
      this.#isRelevant ||= taken.size > 0
    } else if (taken.size > 0) {
      // That code may or may not have run at the call's request, as a handler or a queue's task does.
      this.#doubt = 'other measured code ran at the same time'
    }
    if (this.#isRelevant && this.#doubt) return this.#end(this.#doubt)
    this.#spentMs += ms
    if (++this.#takes > BUDGET.takes && this.#spentMs > BUDGET.ms) {
      this.#end(
        this.#isRelevant ? 'it takes turns with other code too often to tell whose counts are whose' : undefined,
      )
    }
  }

  stop(): void {
    if (active.has(this)) settle()
    this.#end(undefined)
  }

  #begin(): void {
    this.#hasBegun = true
    if ([...active].some((other) => other.meter === this.meter)) settle()
    else if (!takeFrom(this.meter)) this.problem = 'its counts could not be taken'
    if (this.problem) return
    if (active.size === 0) {
      interrupted = []
      hook.enable()
    }
    active.add(this)
    turnTo(this, true)
  }

  #end(problem: string | undefined): void {
    if (!active.delete(this)) return
    this.problem = problem
    if (active.size > 0) return
    hook.disable()
    current = undefined
  }
}
