// Vitest's two coverage providers, as a worker sees them.
import type { Profiler, Session } from 'node:inspector'
import { attempt } from '@testmemo/core/base/attempt.ts'
import { readText } from '@testmemo/core/base/disk.ts'
import { instancesOf, takeCounts } from '@testmemo/core/base/inspector.ts'
import { getOrMake } from '@testmemo/core/base/maps.ts'
import { type AnyFunction, type Globals, hooked } from '@testmemo/core/base/reflect.ts'
import { load } from '@testmemo/core/base/system.ts'
import { vitestWorker } from '@testmemo/core/libraries/vitest.ts'
import type { CoverageProvider, V8Provider } from '@testmemo/core/watch/effects/runner.ts'
import { MEASURED_VARIABLE, measuredBy } from '../measured.ts'
import { modulesIn } from './modules.ts'

const TAKE = 'Profiler.takePreciseCoverage'
type Taken = Profiler.TakePreciseCoverageReturnType

let session: Session | undefined
let amend: Parameters<V8Provider['beforeReport']>[0] | undefined

/** The provider keeps its session to itself, and only a miss needs it. */
function take(): Profiler.ScriptCoverage[] {
  const taken = session && attempt(() => takeCounts(session!))
  if (taken) return taken
  for (const each of instancesOf(load('node:inspector').Session.prototype) as Session[]) {
    const first = attempt(() => takeCounts(each))
    session = each
    if (first) return first
  }
  throw new Error("the provider's inspector session was not found")
}

/** Vitest 3 asks with a callback, and later versions with a promise. */
function beforeReport(given: NonNullable<typeof amend>): void {
  const isHooked = amend !== undefined
  amend = given
  if (isHooked) return
  const amended = (taken: Taken) => taken && { ...taken, result: amend!(taken.result) }
  for (const { prototype } of ['node:inspector/promises', 'node:inspector'].map((id) => load(id).Session)) {
    const post: AnyFunction = prototype.post
    prototype.post = function (this: Session, ...args: unknown[]) {
      const callback = args.at(-1)
      if (args[0] !== TAKE) return Reflect.apply(post, this, args)
      if (typeof callback !== 'function') return Reflect.apply(post, this, args)?.then(amended)
      const onTaken = (error: Error, taken: Taken) => callback(error, amended(taken))
      return Reflect.apply(post, this, args.with(-1, onTaken))
    }
    hooked.set(prototype.post, post)
  }
}

export function coverageIn(globals: Globals): CoverageProvider | undefined {
  const { enabled, provider = '' } = vitestWorker(globals)?.config?.coverage ?? {}
  if (!enabled || !provider) return undefined
  const name = `Vitest's ${provider} provider`
  const { isIncluded, scope } = measuredBy(globals.process.env[MEASURED_VARIABLE] ?? process.env[MEASURED_VARIABLE])
  const known = new Map<string, boolean>()
  const isIncludedNow = (file: string) => {
    const { filepath, config } = vitestWorker(globals) ?? {}
    const portable = file.replaceAll('\\', '/')
    if (portable === filepath) return (readText(file) ?? '').includes('import.meta.vitest')
    return !portable.includes('/node_modules/') && !config?.setupFiles?.includes(portable) && isIncluded(portable)
  }
  const isMeasured = (file: string) => getOrMake(known, file, () => isIncludedNow(file))
  const measuring = { scope, isMeasured, modules: modulesIn(globals) }
  if (provider === 'v8') return { kind: 'v8', name: 'vitest v8', ...measuring, take, beforeReport }
  if (provider !== 'istanbul') return { kind: 'unknown', name }
  const counters = () => Reflect.get(globals, '__VITEST_COVERAGE__') ?? {}
  return { kind: 'istanbul', name: 'vitest istanbul', ...measuring, counters }
}
