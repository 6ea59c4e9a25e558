// Values that count beside a call's key, read as the key's own are.
import { attempt } from '../base/attempt.ts'
import type { Field } from '../base/reflect.ts'
import { fingerprint } from '../key/fingerprint.ts'
import type { Walk } from '../key/walk/walk.ts'
import type { Surroundings } from './surroundings.ts'

/** A digest that is equal to no other, nor to itself. */
export const UNREADABLE = 'unreadable'

export interface Values {
  digest: string
  /** The data and the mocks in them, by name. */
  parts: [name: string, digest: string][]
  walk?: Walk | undefined
}

export function readValues(values: Field[], { context, subject, walk }: Surroundings): Values {
  const how = { label: '', title: () => '', redacted: subject.redacted, ignored: walk.ignored, isWatched: true }
  const print = attempt(() => fingerprint({ ...how, identity: undefined, args: [], options: values }, context))
  if (!print || print.pending.length > 0 || print.unstorable) return { digest: UNREADABLE, parts: [] }
  const named = print.inputs.filter(({ kind, via }) => kind !== 'code' && kind !== 'library' && !via?.isForeign)
  return {
    digest: context.digest(print.callText).slice(0, 16),
    parts: named.map(({ name, text }) => [name, context.digest(text).slice(0, 8)]),
    walk: print.walk,
  }
}
