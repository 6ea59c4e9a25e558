// Reading several entries' headers to explain a miss or to find a variant, which must never be what makes a test slow.
import { isThenable, runSteps, type Steps } from '../base/steps.ts'
import { waitAtMost } from '../base/system.ts'
import type { Seal } from '../codec/seal.ts'
import { type Listed, readHead } from './catalog.ts'
import { LayeredStore } from './shared/layered.ts'
import type { Store } from './store.ts'

export interface Budget {
  /** How many may be asked of a store that makes us wait. They are asked at once. */
  requests: number
  ms: number
}

/** Those that were read in time, by key; undefined for one that is gone. */
export function* readHeads(
  store: Store,
  keys: Iterable<string>,
  seal: Seal,
  budget: Budget,
  needsInputs = false,
): Steps<Map<string, Listed | undefined>> {
  const heads = new Map<string, Listed | undefined>()
  // A copy on the disk may be out of date, which matters little to an explanation.
  const disk = needsInputs && store instanceof LayeredStore ? store.local : undefined
  const pending: PromiseLike<unknown>[] = []
  for (const key of keys) {
    const near = disk && (runSteps(readHead(disk, key, seal, needsInputs)) as Listed | undefined)
    if (!near && pending.length >= budget.requests) continue
    const head = near ?? runSteps(readHead(store, key, seal, needsInputs))
    if (isThenable(head)) pending.push(head.then((found) => heads.set(key, found)))
    else heads.set(key, head)
  }
  if (pending.length > 0) yield waitAtMost(budget.ms, Promise.allSettled(pending))
  return new Map(heads)
}
