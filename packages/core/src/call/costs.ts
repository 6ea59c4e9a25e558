// What testmemo itself costs, which the time that it says it saved is net of.
import { BoundedMap, getOrMake } from '../base/maps.ts'
import { roundedSince } from '../base/system.ts'
import type { Call, Session } from './session.ts'

/** A hit that is no slower than this is not worth finding its caller's line for. */
const NOTICEABLE = 0.1

const names = new WeakMap<Session, Map<string, { name: string; isTold: boolean }>>()
let loadingMs = 0

export function noteLoading(ms: number): void {
  loadingMs += ms
}

export function reportLoading(session: Session): void {
  if (loadingMs > 0) session.report({ type: 'spent', key: '', ms: loadingMs })
  loadingMs = 0
}

/** For a hit's event. `label` is its entry's. */
export function costOfHit(
  call: Call,
  label: string,
  startedAt: number,
  savedMs: number,
): { spentMs: number; name: string } {
  const { session } = call
  const byLabel = getOrMake(names, session, () => new BoundedMap(1000))
  const known = getOrMake(byLabel, label, () => ({ name: session.digest(`name ${label}`).slice(0, 8), isTold: false }))
  const spentMs = roundedSince(startedAt)
  if (spentMs > savedMs + NOTICEABLE && !known.isTold) {
    known.isTold = true
    const account = { label, site: call.site() }
    session.report({ type: 'costly', name: known.name, account, isRequest: call.parts !== undefined })
  }
  return { spentMs, name: known.name }
}
