// Workers leave clones and drops to the background, and may be gone before those are done. So the run's end sees to them.
import { attempt } from '../../base/attempt.ts'
import { load } from '../../base/system.ts'
import type { CallEvent, ServerVisit } from '../../call/session.ts'

const TIMEOUT = 120_000

export class Servers {
  readonly #visits = new Map<string, ServerVisit>()

  note(events: CallEvent[]): void {
    for (const event of events) if (event.type === 'server') this.#visits.set(event.visit.keeper, event.visit)
  }

  /** In a process of its own, since Jest's last hook and Node's exit cannot wait. Until `isFinal`, live copies stay. */
  tidy(isFinal: boolean): void {
    if (this.#visits.size === 0) return
    const { spawnSync }: typeof import('node:child_process') = load('node:child_process')
    const input = JSON.stringify({ visits: [...this.#visits.values()], isFinal })
    const run = () => spawnSync(process.execPath, [load.resolve('./janitor.cjs')], { input, timeout: TIMEOUT })
    const unfinished: string[] = attempt(() => JSON.parse(String(run().stdout))) ?? []
    for (const keeper of this.#visits.keys()) if (!unfinished.includes(keeper)) this.#visits.delete(keeper)
  }
}
