// The keys that a release gave a call, where today's is narrower or has another root. Their entries must go on hitting.
import type { Steps } from '../../base/steps.ts'
import type { Entry, Observation } from '../../codec/entry.ts'
import { isOfPath } from '../../watch/files/paths.ts'
import { Places } from '../../watch/files/places.ts'
import { type Identity, identify } from '../identify.ts'
import type { Call } from '../session.ts'
import type { Cache } from './cache.ts'
import { allVariantsOf } from './variants.ts'

interface Released {
  call: Call
  identity: Identity
}

const known = new WeakMap<Identity, Released[]>()

export function* asReleased(call: Call, identity: Identity): Steps<Released[]> {
  const { session } = call
  if (known.has(identity)) return known.get(identity)!
  const all = []
  for (const each of [identity.print.walk?.isNarrowed ? session : [], session.inWorkspace ?? []].flat()) {
    const old: Call = { ...call, session: each, isAsReleased: true }
    try {
      all.push({ call: old, identity: yield* identify(old) })
    } catch {
      // It was refused, and so had no entry.
    }
  }
  known.set(identity, all)
  return all
}

/** Or one of them would be served in the place of an entry that is known to be out of date. */
export function* removeReleased(call: Call, identity: Identity, cache: Cache): Steps<void> {
  for (const { key } of (yield* asReleased(call, identity)).map((each) => each.identity)) {
    if (key !== identity.key) for (const each of [key, ...(yield* allVariantsOf(key, cache))]) yield* cache.delete(each)
  }
}

/** With what it read spelled from today's root. */
export function respelled(entry: Entry, { session: old }: Call, { session }: Call): Entry {
  const { watched } = entry.header
  if (old === session || !watched) return entry
  const [from, to] = [old, session].map((each) => new Places(each)) as [Places, Places]
  const respell = (each: Observation) => (isOfPath(each) ? each.with(1, to.spell(from.find(each[1]))) : each)
  return { ...entry, header: { ...entry.header, watched: watched.map(respell) as Observation[] } }
}
