// `onLoss: 'run'`, at the end of a run: only then is it known whether a function's hits have paid, all told.
import { getOrMake } from '../base/maps.ts'
import { runSteps } from '../base/steps.ts'
import { sum } from '../base/sum.ts'
import { NOTICEABLE_LOSS } from '../call/explain/costs.ts'
import type { Loss } from '../call/on-loss.ts'
import type { CallEvent } from '../call/session.ts'
import { type Listed, listEntries } from '../store/catalog.ts'
import { familyOf } from '../store/store.ts'
import type { Folder } from './storage.ts'

interface Tally {
  calls: number
  ranMs: number
  /** These two are of its hits. A run has either those or direct calls. */
  hitMs: number
  keys: Set<string>
}

export class Losses {
  readonly #byCode = new Map<string, Tally>()

  add({ timed, key, spentMs: hitMs = 0 }: CallEvent & { type: 'call' }): void {
    if (!timed) return
    const [code, ranMs] = timed
    const tally = getOrMake(this.#byCode, code, () => ({ calls: 0, ranMs: 0, hitMs: 0, keys: new Set<string>() }))
    tally.calls++
    tally.ranMs += ranMs
    tally.hitMs += hitMs
    if (key) tally.keys.add(key)
  }

  /** Returns what the user should be told. */
  settle(folder: Folder): string[] {
    const tallies = [...this.#byCode]
    this.#byCode.clear()
    return tallies.flatMap(([code, tally]) =>
      tally.keys.size > 0 ? stopIfLosing(code, tally, folder) : (resumeIfSlow(code, tally, folder) ?? []),
    )
  }
}

function stopIfLosing(code: string, { calls, ranMs, hitMs, keys }: Tally, { disk, seal, notes }: Folder): string[] {
  if (hitMs - ranMs < NOTICEABLE_LOSS) return []
  const loss: Loss = { hitMs: hitMs / calls }
  const entries = runSteps(listEntries(disk, seal, familyOf([...keys][0]!))) as Listed[]
  // A run of some of the tests, or one in which the slow calls missed, has not seen what the function gains.
  const unseenMs = sum(entries, ({ key, header }) =>
    keys.has(key) ? 0 : Math.max(0, (header?.durationMs ?? 0) - loss.hitMs),
  )
  if (hitMs - ranMs - unseenMs < NOTICEABLE_LOSS) return []
  notes.write('losses', code, loss)
  const label = entries.find(({ key }) => keys.has(key))?.header?.label ?? 'A function'
  return [`${label} runs without the cache from now on: its hits cost more than running it`]
}

function resumeIfSlow(code: string, { calls, ranMs }: Tally, { notes }: Folder): undefined {
  if (ranMs > calls * (notes.read<Loss>('losses', code)?.hitMs ?? 0)) notes.remove('losses', code)
}
