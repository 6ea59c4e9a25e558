// What recording a call's effects and repeating them both need.
import { getOrMake } from '../../base/maps.ts'
import type { Walk } from '../../key/walk/walk.ts'
import type { Arguments } from '../../watch/effects/arguments.ts'
import { Coverage } from '../../watch/effects/coverage/coverage.ts'
import { ignoredInKey, ignoring } from '../../watch/ignore-option.ts'
import { type Call, type Session, warn } from '../session.ts'

/** As by c8, or by Node's own test runner. */
const isCoveredFromOutside = Boolean(process.env.NODE_V8_COVERAGE)
const coverages = new WeakMap<Session, Coverage>()

/** In a run with coverage that cannot be recorded, the name of its provider. */
export function coverageOf(session: Session): Coverage | string | undefined {
  const provider = session.runner?.coverage()
  if (!provider) return isCoveredFromOutside ? 'NODE_V8_COVERAGE' : undefined
  return provider.kind === 'unknown'
    ? provider.name
    : getOrMake(coverages, session, () => new Coverage(provider, session))
}

export const slotOf = (coverage: Coverage, { options, fn }: Call, walk: Walk) =>
  coverage.slotOf(walk, options.name === undefined ? undefined : fn)

export const ignoresCoverage = ({ options }: Call) => ignoring(options.ignore)('the coverage')

export const argumentsOf = ({ args, options, redacted, session }: Call): Arguments => ({
  args,
  ignored: ignoredInKey(options.ignore),
  redacted,
  context: session,
})

/** Once in a run for each place that makes the call. */
export function warnOf(call: Call, text: string): void {
  const line = `${call.site()} ${call.label} ${text}`
  warn(call.session, line, line)
}

export function warnOfAdvance(call: Call, state: string): void {
  warnOf(
    call,
    `advances ${state}, and a hit does not, so later values may repeat. Draw the values before the call and pass them in, or make the generator inside the call.`,
  )
}
