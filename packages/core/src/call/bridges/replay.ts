// Where the engine and replay meet. Replay is a bundle of its own, which a suite that does not replay never loads.

import { bundles } from '../../base/bundles.ts'
import { readText } from '../../base/disk.ts'
import { TestmemoError } from '../../base/errors.ts'
import { internalsOf, type Scope } from '../../base/inspector.ts'
import type { AnyFunction } from '../../base/reflect.ts'
import { hooked } from '../../base/reflect.ts'
import { type Awaitable, runSteps, type Steps } from '../../base/steps.ts'
import { stopwatch } from '../../base/system.ts'
import { digestValue } from '../../key/fingerprint.ts'
import { entryFiles } from '../../libraries/vitest.ts'
import { loadedModules } from '../../watch/modules/loaded.ts'
import { records } from '../entries/replay-records.ts'
import { costOfHit, noteLoading } from '../explain/costs.ts'
import { announce, frozenMiss, perform } from '../perform.ts'
import { enclosing, markCall, setReplayExit } from '../running/nesting.ts'
import { markOpenEnded } from '../running/single-flight.ts'
import type { Call, Outcome, Session } from '../session.ts'

/** What replay needs of the engine. */
export interface Engine {
  perform(call: Call): Awaitable<Outcome>
  records: typeof records
  announce: typeof announce
  costOfHit: typeof costOfHit
  markCall: typeof markCall
  digestValue: typeof digestValue
  loadedModules: typeof loadedModules
  frozenMiss(call: Call, reason: string): Error
  /** From inside a call's function: lets others stop waiting for it. Returns the function that undoes this. */
  markOpenEnded(session: Session): () => void
  /** Has a hook count in keys as the method that it replaces. */
  standsFor(hook: AnyFunction, original: AnyFunction): void
  scopesOf(fn: AnyFunction): Scope[]
}

export interface Replay {
  /** Runs the function with its requests answered from the cache. */
  run(call: Call): Promise<Outcome>
  /** Starts to watch the drivers of a session's realm, and to answer for its `replayHosts`. */
  watch(session: Session): void
  unwatch(session: Session): void
  outside<T>(action: () => T): T
}

const MENTION = /\.replay\b|\breplay["']?\s*:/
let loaded: Replay | undefined

function replay(): Replay {
  if (loaded) return loaded
  const { start } = bundles.load('replay.cjs') as { start(engine: Engine): Replay }
  loaded = start({
    perform: (call) => runSteps(perform(call)),
    records,
    announce,
    costOfHit,
    markCall,
    digestValue,
    loadedModules,
    frozenMiss,
    markOpenEnded: (session) => markOpenEnded(session, enclosing()[0]?.key),
    standsFor: (hook, original) => void hooked.set(hook, original),
    scopesOf: (fn) => internalsOf(fn).scopes,
  })
  setReplayExit(loaded.outside)
  return loaded
}

/** Where replay was foreseen, this is a part of the time that testmemo took to load. */
function loadLate(): Replay {
  const startedAt = stopwatch()
  const late = replay()
  noteLoading(stopwatch() - startedAt)
  return late
}

export function* performOrReplay(call: Call): Steps<Outcome> {
  const { options, session, isSync } = call
  if (!options.replay || options.bypass || session.flags.off) return yield* perform(call)
  if (!isSync) return (yield (loaded ?? loadLate()).run(call)) as Outcome
  throw new TestmemoError(
    'TESTMEMO_INVALID_OPTION',
    'cached.sync cannot replay: a function that does not wait gets no answers.',
    'Use await cached.replay(…), or cached.with({ replay: false }).sync(…).',
  )
}

/** A write is seen only once the drivers are watched, so that begins as early as replay can be foreseen. */
export function watchIfReplaying(session: Session): void {
  if (session.flags.off) return
  const files = entryFiles(session.globals, session.testFile())
  const isSet = session.defaults.replay || session.replayHosts.length > 0
  if (isSet || files.some((file) => MENTION.test(readText(file) ?? ''))) replay().watch(session)
}

export const stopWatching = (session: Session) => loaded?.unwatch(session)
