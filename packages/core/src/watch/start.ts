import { attempt } from '../base/attempt.ts'
import { asOwnAccess } from '../base/own-access.ts'
import type { WatchContext } from './context.ts'
import { running } from './hooks/listeners.ts'
import { INPUTS, stateOf } from './inputs/index.ts'
import type { Surroundings } from './surroundings.ts'
import { Watcher } from './watcher.ts'

/** From here on, what happens between calls is followed: it may fill a lazy slot, or a database. */
export function follow(context: WatchContext): void {
  for (const input of INPUTS) input.follow?.(context)
}

export interface Watch {
  watcher: Watcher
  stop(): void
  /** Has each input add what follows from the finished call. */
  conclude(payload: Uint8Array[]): void
}

export function watch(surroundings: Surroundings): Watch {
  const watcher = new Watcher(surroundings, (kind, name) => asOwnAccess(() => stateOf(kind, name, surroundings)))
  const guarded = <T>(action: () => T) =>
    (attempt(() => [action()]) ?? [void watcher.doubt('what it reads could not be watched')])[0]
  guarded(() => follow(surroundings.context))
  const notings = INPUTS.flatMap((input) => guarded(() => input.note?.(watcher)) ?? [])
  running.add(watcher)
  return {
    watcher,
    stop() {
      if (running.has(watcher)) for (const noting of notings) guarded(() => asOwnAccess(() => noting.stop?.()))
      running.delete(watcher)
    },
    conclude: (payload) => asOwnAccess(() => notings.forEach((noting) => noting.conclude?.(payload))),
  }
}
