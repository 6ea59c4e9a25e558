// How long a stretch of code would take with the cache off. Each running computation has a sheet, and so has the worker.
import { stopwatch } from './system.ts'

/** Where a sheet stood as a call, or some work of testmemo's own, began. */
export interface Mark {
  sheet: Timesheet
  /** By the stopwatch. */
  at: number
  spentMs: number
  savedMs: number
}

/** What is known of the run of a hit's function. With `run` and `owner`, it can be compared with another's. */
export interface Timing {
  durationMs: number
  createdAt?: number
  run?: string
  owner?: string
}

/** A call's part of what it and the calls that overlap it would have taken with the cache off, and of what they took. */
export interface Share {
  savedMs: number
  spentMs: number
}

export const rounded = (ms: number) => Math.max(0, Math.round(ms * 100) / 100)

/** Functions that never wait take turns, even where one test starts them together. The times are whole milliseconds. */
function ranAfter({ run, owner, createdAt = 0, durationMs }: Timing, earlier: Timing): boolean {
  const isSameTest = run !== undefined && run === earlier.run && owner === earlier.owner
  return isSameTest && createdAt - durationMs + 1 >= earlier.createdAt!
}

export class Timesheet {
  /** testmemo's own work, apart from the cached calls on this sheet, which report theirs. */
  ownMs = 0
  #spentMs = 0
  #savedMs = 0
  /** As far as the results have reached their callers. A call that begins before then overlaps them. */
  #deliveredMs = 0
  #lastHit: { timing: Timing; endMs: number } | undefined

  mark(): Mark {
    return { sheet: this, at: stopwatch(), spentMs: this.#spentMs, savedMs: this.#deliveredMs }
  }

  /** What `elapsedMs` of this sheet's code would have been with the cache off. */
  withoutCache(elapsedMs: number): number {
    return rounded(elapsedMs - this.#spentMs + this.#savedMs)
  }

  addOwnWork(mark: Mark): void {
    this.ownMs += this.spend(mark)
  }

  /** For work that is done only with the cache off. */
  addSpared(ms: number): void {
    this.#deliver((this.#savedMs += ms))
  }

  /** Gives the time since `mark` that nothing else on the sheet has claimed. */
  spend({ at, spentMs }: Mark): number {
    const ms = Math.max(0, stopwatch() - at - (this.#spentMs - spentMs))
    this.#spentMs += ms
    return ms
  }

  addMiss(mark: Mark, durationMs: number): void {
    this.spend(mark)
    this.#reach(mark.savedMs + durationMs)
    this.#deliver(mark.savedMs + durationMs)
  }

  addHit(mark: Mark, timing: Timing, isSync: boolean): Share {
    const last = this.#lastHit
    const startMs = Math.max(mark.savedMs, last && ranAfter(timing, last.timing) ? last.endMs : 0)
    const endMs = startMs + timing.durationMs
    this.#lastHit = { timing, endMs }
    // A hit from the disk ends in its caller's tick, before the next call of a `Promise.all` begins.
    if (isSync) this.#deliver(endMs)
    else Promise.resolve().then(() => this.#deliver(endMs))
    return { savedMs: rounded(this.#reach(endMs)), spentMs: rounded(this.spend(mark)) }
  }

  #reach(endMs: number): number {
    const ms = Math.max(0, endMs - this.#savedMs)
    this.#savedMs += ms
    return ms
  }

  #deliver(endMs: number): void {
    this.#deliveredMs = Math.max(this.#deliveredMs, endMs)
  }
}
