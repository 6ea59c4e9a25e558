// The keys that a release gave a call, where today's is narrower. Their entries must go on hitting.
import type { Steps } from '../base/steps.ts'
import { type Identity, identify } from './identify.ts'
import type { Call } from './session.ts'

export function* asReleased(call: Call, { print }: Identity): Steps<{ call: Call; identity: Identity }[]> {
  const { session } = call
  const sessions = [...(print.walk?.isNarrowed ? [session] : []), ...(session.inWorkspace ? [session.inWorkspace] : [])]
  const all = []
  for (const each of sessions) {
    const old: Call = { ...call, session: each, isAsReleased: true }
    try {
      all.push({ call: old, identity: yield* identify(old) })
    } catch {
      // It was refused, and so had no entry.
    }
  }
  return all
}
