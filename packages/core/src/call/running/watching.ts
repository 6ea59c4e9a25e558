// A miss is watched as it runs, and what it was seen to depend on is kept with its entry.
import path from 'node:path'
import { types } from 'node:util'
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import type { Observation } from '../../codec/entry.ts'
import { tagOf } from '../../codec/recognize.ts'
import type { Walk } from '../../key/walk/walk.ts'
import { pathsIn, textsIn } from '../../watch/files/named-paths.ts'
import { watch } from '../../watch/start.ts'
import { Surroundings } from '../../watch/surroundings.ts'
import type { Watcher } from '../../watch/watcher.ts'
import type { Identity } from '../identify.ts'
import { type Call, hasOwnVersion, isWatched, type Session } from '../session.ts'

/** A package's tests may spell a file from the workspace whose settings they have. */
function fromWorkspace(name: string, { root, inWorkspace }: Session): string[] {
  const file = inWorkspace && name.startsWith('file ') && path.resolve(inWorkspace.root, name.slice(5).trim())
  return file ? [`file ${path.relative(root, file)}`] : []
}

const known = new WeakMap<Identity, Surroundings>()

export function surroundingsOf(call: Call, identity: Identity): Surroundings {
  const { session, fn, args, redacted, isSync, options } = call
  const make = () =>
    new Surroundings(session, {
      fn,
      args,
      walk: identity.print.walk!,
      redacted,
      ignore: options.ignore?.flatMap((name) => [name, ...fromWorkspace(name, session)]),
      isSync,
      isFixture: call.fixture !== undefined,
      isNamed: options.name !== undefined,
      hasFiles: options.files !== undefined,
      hasOwnVersion: hasOwnVersion(call),
    })
  return getOrMake(known, identity, make)
}

export const ABORTED = 'its signal was aborted'

export interface Watching {
  watcher: Watcher
  stop(): void
  /** What the entry is to keep, or why there must be none. */
  conclude(value: unknown, payload: Uint8Array[]): Observation[] | string
}

function signalsIn(walk: Walk): AbortSignal[] {
  const signals = []
  for (const group of walk.objects().slice(1)) {
    for (const [object] of group) {
      const tag = types.isProxy(object) || !walk.infoOf(object)?.platform.length ? '' : tagOf(object)
      if (tag === 'AbortSignal') signals.push(object as AbortSignal)
      else if (tag === 'AbortController') signals.push((object as AbortController).signal)
    }
  }
  return signals.filter(({ aborted }) => !aborted)
}

/** Undefined for a call that is not to be watched, or that cannot be stored in any case. */
export function startWatching(call: Call, identity: Identity): Watching | undefined {
  const { walk, unstorable } = identity.print
  if (!isWatched(call) || !walk || unstorable) return undefined
  const watching = watch(surroundingsOf(call, identity))
  const { watcher, stop } = watching
  const signals = signalsIn(walk)

  function conclude(value: unknown, payload: Uint8Array[]): Observation[] | string {
    if (signals.some(({ aborted }) => aborted)) return ABORTED
    watching.conclude(payload)
    const observations = watcher.conclude(() => pathsIn(textsIn([...call.args, value])))
    return [...watcher.doubts][0]?.why ?? observations
  }
  return {
    watcher,
    stop,
    conclude: (...args) => attempt(() => conclude(...args)) ?? 'what it read could not be recorded',
  }
}
