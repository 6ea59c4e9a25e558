// The assertions and snapshots of one call.
import { types } from 'node:util'
import { isEnvironment } from '../../key/runtime/origin.ts'
import type { Walk } from '../../key/walk/walk.ts'
import { noticeCalls } from '../hooks/wrap.ts'
import type { AssertionCounts, AssertionListener, Assertions, Failure } from './runner.ts'

export class AssertionTally implements AssertionListener {
  readonly counts: AssertionCounts = [0, 0]
  hasSnapshot = false
  readonly #assertions: Assertions | undefined
  #failure: (() => Failure) | undefined

  constructor(assertions: Assertions | undefined) {
    this.#assertions = assertions
  }

  asserted(isOwn: boolean): void {
    this.#failure ??= this.#assertions?.watchFailures()
    this.add(isOwn ? [0, 1] : [1, 0])
  }

  tookSnapshot(): void {
    this.hasSnapshot = true
  }

  /** Those of a hit inside this call. */
  add([shared, own]: AssertionCounts): void {
    this.counts[0] += shared
    this.counts[1] += own
  }

  failure(): Failure {
    return this.#failure?.()
  }
}

/** Whether the call's code reaches `expect`. For an entry that holds no record of its assertions. */
export const mayAssert = (walk: Walk) =>
  walk
    .visits()
    .some(
      ({ fn, steps }) => steps.includes('expect') && !types.isProxy(fn) && isEnvironment(walk.reader.info(fn).origin),
    )

/** Both runners number a test's snapshots in `_counters`, which matchers from other packages write to as well. */
export function noticeSnapshots(
  state: { _counters?: Map<string, number> } | undefined,
  listeners: () => AssertionListener[],
): void {
  if (!state) return
  const notice = () => {
    for (const listener of listeners()) listener.tookSnapshot()
  }
  for (const [holder, name] of [
    [state, 'match'],
    [state._counters, 'set'],
  ] as [object | undefined, string][]) {
    if (!holder || Object.hasOwn(holder, name)) continue
    Object.defineProperty(holder, name, { value: Reflect.get(holder, name), configurable: true, writable: true })
    noticeCalls(holder, name, notice)
  }
}
