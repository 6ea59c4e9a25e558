// One kind of thing that a call may depend on beside its key. Each is noted on a miss, checked before a hit, and named
// when it has changed.
import type { Awaitable } from '../../base/steps.ts'
import type { Observation, SettingKind } from '../../codec/entry.ts'
import type { WatchContext } from '../context.ts'
import type { Change } from '../files/paths.ts'
import type { Surroundings } from '../surroundings.ts'
import type { Watcher } from '../watcher.ts'

export interface Noting {
  /** The function has ended, in any way. */
  stop?(): void
  /** It has returned. `payload` is its result, as that is stored. */
  conclude?(payload: Uint8Array[]): void
}

export interface Input {
  kinds: Observation[0][]
  /** For what must be followed between calls too. Called as testmemo is imported, and again before each miss. */
  follow?(context: WatchContext): void
  /** Called as a miss begins. */
  note?(watcher: Watcher): Noting | void
  /** What `watcher.used(kind, name)` keeps. */
  stateOf?(name: string, surroundings: Surroundings, kind: SettingKind): string
  /** `observations` are one entry's, and the same array each time. */
  check(observations: Observation[], surroundings: Surroundings): Awaitable<Change[]>
}

interface Simple extends Omit<Input, 'check' | 'stateOf'>, Required<Pick<Input, 'stateOf'>> {
  /** The whole cause, or what gives the changes between two states. */
  name: string | ((before: Observation, now: string) => Change[])
}

/** An input whose check is to compare two states. */
export function comparing({ name: naming, ...input }: Simple): Input {
  const check: Input['check'] = (observations, surroundings) =>
    observations.flatMap((observation) => {
      const [kind, name, before] = observation
      const now = input.stateOf(name, surroundings, kind as SettingKind)
      if (now === before) return []
      return typeof naming === 'string' ? { subject: `the ${kind}`, text: naming } : naming(observation, now)
    })
  return { ...input, check }
}

/** A state made of named parts, so that a cause can say which of them changed. */
export const listState = (parts: Iterable<[name: string, state: string]>) =>
  [...parts].map(([name, state]) => `${name}=${state}`).join('\n')

export function differingIn(before: string, now: string): string[] {
  const [was, is] = [before, now].map((state) => new Set(state.split('\n'))) as [Set<string>, Set<string>]
  const lines = [...is, ...was].filter((line) => line && was.has(line) !== is.has(line))
  // With the same parts, it is their order that differs.
  return [...new Set((lines.length > 0 ? lines : [...is]).map((line) => line.slice(0, line.lastIndexOf('='))))]
}
