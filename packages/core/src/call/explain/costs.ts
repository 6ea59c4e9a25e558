// What testmemo itself costs, which the time that it says it saved is net of.
import { bundles } from '../../base/bundles.ts'
import type { Digest } from '../../base/digest.ts'
import { portablePath } from '../../base/disk.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import type { Mark, Timing } from '../../base/timesheet.ts'
import type { Call, CallEvent, Session } from '../session.ts'

/** A function whose hits have lost less than this, all told, is not named in the summary. */
export const NOTICEABLE_LOSS = 50

type Cost = Pick<CallEvent & { type: 'call' }, 'savedMs' | 'spentMs' | 'name'>

interface Tally {
  name: string
  lostMs: number
  told: 'nothing' | 'file' | 'line'
}

const tallies = new WeakMap<Session, Map<string, Tally>>()
let loadingMs = 0

/** All that a hit's event tells of its function. */
export const nameOf = (label: string, digest: Digest) => digest(`name ${label}`).slice(0, 8)

export function noteLoading(ms: number): void {
  loadingMs += ms
}

/** With the first call after a bundle has loaded. */
export function reportLoading(session: Session): void {
  if (loadingMs === 0) return
  bundles.noteUse()
  session.report({ type: 'spent', key: '', ms: loadingMs })
  loadingMs = 0
}

/** For a hit's event. `label` is its entry's. */
export function costOfHit(call: Call, label: string, mark: Mark, timing: Timing): Cost {
  const { session } = call
  const byLabel = getOrMake(tallies, session, () => new BoundedMap(1000))
  const tally = getOrMake(
    byLabel,
    label,
    (): Tally => ({ name: nameOf(label, session.digest), lostMs: 0, told: 'nothing' }),
  )
  const { savedMs, spentMs } = mark.sheet.addHit(mark, timing, call.isSync)
  // By its whole duration, since a slow function is worth caching even beside a slower one.
  tally.lostMs += spentMs - timing.durationMs
  // Finding the caller's line takes a runner several milliseconds, which would add to a small loss.
  const told = tally.lostMs >= NOTICEABLE_LOSS ? 'line' : tally.lostMs > 0 ? 'file' : 'nothing'
  if (told !== tally.told && told !== 'nothing' && tally.told !== 'line') {
    tally.told = told
    const file = told === 'file' && session.testFile()
    const account = { label, site: file ? portablePath(file, session.root) : call.site() }
    session.report({ type: 'costly', name: tally.name, account, kind: call.kind })
  }
  return { savedMs, spentMs, name: tally.name }
}
