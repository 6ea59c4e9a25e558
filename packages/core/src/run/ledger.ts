import { getOrMake } from '../base/maps.ts'
import { now } from '../base/system.ts'
import type { Account, CallEvent, Needless } from '../call/session.ts'
import { NO_COUNTS, type Usage } from '../store/usage.ts'
import { Losses } from './losses.ts'

const MAX_MISSES = 5000

/** What a run did with one cache folder. */
export class Ledger {
  /** Every key that the run asked for. */
  readonly used = new Map<string, Usage>()
  readonly losses = new Losses()
  misses: Account[] = []
  needless: Needless[] = []

  add(event: CallEvent, at = now()): void {
    if (event.type === 'needless' && this.needless.length < MAX_MISSES) this.needless.push(event.miss)
    if (event.type === 'call') this.losses.add(event)
    const spentOn = event.type === 'spent' && this.used.get(event.key)
    if (spentOn) spentOn.spentMs! += event.ms
    if (event.type !== 'used' && (event.type !== 'call' || event.status === 'bypass')) return
    const { key, owner } = event
    const usage = getOrMake(this.used, key, () => ({ at: 0, owners: [], ...NO_COUNTS }))
    usage.at = at
    if (!usage.owners.includes(owner)) usage.owners.push(owner)
    if (event.type === 'used') return
    usage.spentMs! += event.spentMs ?? 0
    if (event.status !== 'miss') {
      usage.timedHits = ++usage.hits
      usage.savedMs! += event.savedMs
    } else if (this.misses.length < MAX_MISSES) this.misses.push(event.account!)
  }

  /** Forgets the counts that were recorded, and remembers which keys were used. */
  flush(): void {
    for (const usage of this.used.values()) Object.assign(usage, NO_COUNTS)
    this.misses = []
    this.needless = []
  }
}
