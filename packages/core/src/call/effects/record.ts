// What a miss does to its test is kept with its entry.
import { attempt } from '../../base/attempt.ts'
import { findDifferences } from '../../codec/difference.ts'
import type { Effects, Entry } from '../../codec/entry.ts'
import { watchArguments } from '../../watch/effects/arguments.ts'
import { AssertionTally } from '../../watch/effects/assertions.ts'
import { findAdvanced, mayAdvance } from '../../watch/effects/captured.ts'
import type { EffectLog } from '../../watch/effects/log.ts'
import { wholePrint } from '../entries/payload.ts'
import type { Identity } from '../identify.ts'
import { reread } from '../running/changed-inputs.ts'
import { type Computation, enclosing } from '../running/nesting.ts'
import type { Call } from '../session.ts'
import { argumentsOf, coverageOf, ignoresCoverage, slotOf, warnOf, warnOfAdvance } from './context.ts'

const MAX_SLOTS = 8

export interface Recorded {
  effects: Effects
  /** An assertion failed without throwing, so the result must not be stored. */
  hasFailed: boolean
}

const tallies = () => enclosing().flatMap(({ effects }) => effects?.assertions ?? [])

/** Returns what concludes the counts, given the captured state that the call advanced. */
function recordCoverage(
  call: Call,
  identity: Identity,
  computation: Computation,
): (advanced: string | undefined) => Effects['coverage'] {
  const coverage = coverageOf(call.session)
  if (typeof coverage !== 'object') return () => undefined
  const [log, walk] = [computation.effects!, identity.print.walk!]
  const slot = slotOf(coverage, call, walk)
  // Now, since the call may fill the lazy slots that decide this.
  const foreseen = coverage.doubtAbout(wholePrint(call, identity)?.walk ?? walk)
  const recording = slot.isNeeded && foreseen ? undefined : coverage.record(slot)
  log.recording = recording
  return (advanced) => {
    const isRelevant = slot.isNeeded || recording!.counts.size > 0
    const { watcher } = computation
    // Code that runs after a hit would find that state as it was, and might take other branches.
    const ofState = foreseen ?? (advanced && `it advances ${advanced}`)
    const doubt = (isRelevant ? ofState : undefined) ?? (watcher && coverage.doubtAfter(watcher)) ?? log.coverageDoubt
    for (let outer = computation.outer; doubt && outer?.effects; outer = outer.outer) {
      outer.effects.coverageDoubt ??= doubt
    }
    const counts = doubt ?? coverage.toStored(recording!)
    return { [slot.name]: counts }
  }
}

/** Undefined for a call that cannot be stored, or that is a request. Call what it returns once the function has ended. */
export function recordEffects(call: Call, identity: Identity, computation: Computation): (() => Recorded) | undefined {
  const { walk, unstorable } = identity.print
  if (call.parts || !walk || unstorable) return undefined
  const { assertions } = call.session.runner ?? {}
  const log: EffectLog = { assertions: new AssertionTally(assertions), recording: undefined }
  computation.effects = log
  assertions?.listen(tallies)
  const concludeArguments = watchArguments(argumentsOf(call))
  const concludeCoverage = attempt(() => recordCoverage(call, identity, computation))

  return () => {
    log.recording?.stop()
    const { change, written } = concludeArguments()
    const { counts, hasSnapshot } = log.assertions
    const failure = log.assertions.failure()
    const mustRun = hasSnapshot ? 'it takes a snapshot' : change
    const after = mayAdvance(walk) ? reread(call, identity)?.walk : undefined
    const advanced = (after && attempt(() => findAdvanced(walk, after))) ?? log.advanced
    const effects = {
      assertions: counts[0] + counts[1] > 0 ? counts : undefined,
      mustRun: mustRun ?? (failure && 'one of its assertions may have failed'),
      written,
      advanced,
      coverage: concludeCoverage?.(advanced),
    }
    return { effects, hasFailed: failure === 'failed' }
  }
}

/** A call that ran only to gain counts keeps those that it had for other providers, as long as its result is the same. */
export function withEarlierCounts(effects: Effects, earlier: Entry | undefined, payload: () => Buffer): Effects {
  const kept = earlier?.header.effects?.coverage
  if (!kept || attempt(() => findDifferences(earlier.payload, payload()))?.length !== 0) return effects
  const others = Object.entries(kept).filter(([slot]) => !effects.coverage?.[slot])
  return { ...effects, coverage: { ...Object.fromEntries(others.slice(1 - MAX_SLOTS)), ...effects.coverage } }
}

/** Tells the summary what will come of an entry that is about to be stored. */
export function announceEffects(call: Call, { mustRun, advanced, coverage = {} }: Effects): void {
  const [counts] = Object.values(coverage)
  if (mustRun) return warnOf(call, `runs every time: ${mustRun}.`)
  if (typeof counts === 'string' && !ignoresCoverage(call)) return warnOf(call, `runs under coverage: ${counts}.`)
  if (advanced) warnOfAdvance(call, advanced)
}
