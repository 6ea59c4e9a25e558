// Whether a hit can do to its test all that the call would, and doing that.
import { attempt } from '../../base/attempt.ts'
import type { Effects, Header } from '../../codec/entry.ts'
import { hasFunctionArguments, type Walk } from '../../key/walk/walk.ts'
import { mayCallBack, writtenState } from '../../watch/effects/arguments.ts'
import { mayAssert } from '../../watch/effects/assertions.ts'
import { isCount } from '../../watch/effects/coverage/meter.ts'
import type { EffectLog } from '../../watch/effects/log.ts'
import type { Identity } from '../identify.ts'
import type { Computation } from '../running/nesting.ts'
import { type Call, warn } from '../session.ts'
import { argumentsOf, coverageOf, ignoresCoverage, slotOf, warnOf, warnOfAdvance } from './context.ts'

const NO_COVERAGE = 'no coverage recorded'

/** Why the call has to run although its entry is fresh. A frozen run is served all the same. */
export interface Obstacle {
  reason: string
  /** Running will not remove it, so there is no point in waiting for another call's result. */
  isLasting: boolean
}

export interface Repetition {
  obstacle: Obstacle | undefined
  /** Does what can be done. `outers` are the computations that the hit is inside. */
  repeat(outers: Computation[]): void
}

/** One kind of effect. `logs` are those of the calls that the hit is inside. */
interface Part {
  obstacle?: Obstacle
  repeat?(logs: EffectLog[]): void
}

function blocked(call: Call, reason: string, isLasting: boolean): Part {
  return {
    obstacle: { reason, isLasting },
    repeat: () => warnOf(call, `was served only because the run is frozen: ${reason}.`),
  }
}

function ofWhatMustRun(effects: Effects | undefined, call: Call, walk: Walk): Part {
  if (!effects) {
    const isInDoubt = mayAssert(walk) || (hasFunctionArguments(walk) && mayCallBack(argumentsOf(call)))
    return isInDoubt ? blocked(call, 'its entry does not say what it asserts or calls back', false) : {}
  }
  if (effects.mustRun) return blocked(call, String(effects.mustRun), true)
  const isAsItWas = effects.written === undefined || effects.written === writtenState(argumentsOf(call))
  return isAsItWas ? {} : blocked(call, 'what a callback among its arguments writes to has changed', false)
}

function ofAssertions(counts: Effects['assertions'], call: Call, walk: Walk, isStale: boolean): Part {
  if (!counts || !call.session.runner) return {}
  if (counts.length !== 2 || !counts.every(isCount)) return blocked(call, 'its count of assertions is damaged', false)
  if (isStale) return blocked(call, 'its lease ended, and a refresh in the background would assert twice', false)
  const add = call.session.runner.assertions.prepare(counts, () => walk.visits().map(({ fn }) => fn))
  if (!add) return blocked(call, 'it asserts, and its test cannot be told from those beside it', true)
  return {
    repeat(logs) {
      add()
      for (const { assertions } of logs) assertions.add(counts)
    },
  }
}

/** What adds the counts, or why there are none. */
function countsFor(effects: Effects | undefined, call: Call, walk: Walk): (() => void) | string | undefined {
  const coverage = coverageOf(call.session)
  if (typeof coverage !== 'object') return coverage && `coverage by ${coverage} cannot be recorded`
  const slot = slotOf(coverage, call, walk)
  const stored = effects?.coverage?.[slot.name]
  if (stored === undefined) return slot.isNeeded ? NO_COVERAGE : undefined
  return typeof stored === 'string' ? stored : (coverage.prepare(stored) ?? NO_COVERAGE)
}

function ofCoverage(effects: Effects | undefined, call: Call, { key, print }: Identity): Part {
  let counts: ReturnType<typeof countsFor>
  try {
    counts = countsFor(effects, call, print.walk!)
  } catch {
    counts = NO_COVERAGE
  }
  if (typeof counts !== 'string') return counts ? { repeat: counts } : {}
  if (ignoresCoverage(call)) {
    return {
      repeat(logs) {
        for (const log of logs) log.coverageDoubt ??= 'a cached call inside it ignores the coverage'
      },
    }
  }
  const { session } = call
  if (counts === NO_COVERAGE) {
    return { obstacle: { reason: counts, isLasting: false }, repeat: () => session.report({ type: 'uncovered', key }) }
  }
  if (typeof coverageOf(session) === 'object') return blocked(call, counts, true)
  const outcome = session.flags.frozen ? 'the figures lack what cached calls would have run' : 'cached calls run'
  warn(session, counts, `The ${counts}, so ${outcome}.`)
  return { obstacle: { reason: counts, isLasting: true } }
}

export function prepareEffects(
  { effects }: Header,
  call: Call,
  identity: Identity,
  isStale: boolean,
): Repetition | undefined {
  const { walk } = identity.print
  if (call.parts || !walk) return undefined
  const guarded = (part: () => Part) =>
    attempt(part) ?? blocked(call, 'its effects on the test could not be read', false)
  const parts = [
    guarded(() => ofWhatMustRun(effects, call, walk)),
    guarded(() => ofAssertions(effects?.assertions, call, walk, isStale)),
    ofCoverage(effects, call, identity),
  ]
  return {
    obstacle: parts.find((part) => part.obstacle)?.obstacle,
    repeat(outers) {
      const logs = outers.flatMap((outer) => outer.effects ?? [])
      for (const part of parts) part.repeat?.(logs)
      if (!effects?.advanced) return
      warnOfAdvance(call, String(effects.advanced))
      for (const log of logs) log.advanced ??= effects.advanced
    },
  }
}
