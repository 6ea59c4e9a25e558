// A run's events, boiled down to a record of bounded size, which `testmemo report` shows.
import type { Digest } from '../base/digest.ts'
import { portablePath } from '../base/disk.ts'
import { getOrMake } from '../base/maps.ts'
import type { Balance } from '../call/explain/balance.ts'
import { nameOf } from '../call/explain/costs.ts'
import type { Account, Status } from '../call/session.ts'
import type { RunEvent } from './journal.ts'

const MAX = { spans: 10_000, functions: 5000, unstored: 2000, warnings: 500 }

export interface Tally {
  /** A digest of the function's name, which is all that a hit tells. */
  name: string
  label?: string | undefined
  /** One of its entries. */
  key: string
  hits: number
  misses: number
  /** What its hits would have taken, and what testmemo took for its hits and misses. */
  savedMs: number
  spentMs: number
}

/** One call. `ms` is -1 for a miss whose end was not told, as when it threw. `file` is an index, or -1. */
export type Span = [worker: number, at: number, ms: number, isMiss: 0 | 1, name: string, file: number]

/** The run's last line, and the figure in it. Only a main process has them, and an older note lacks the figure. */
export interface Totals {
  summary?: string | undefined
  balance?: Balance | undefined
}

export interface Trace extends Totals {
  id: string
  startedAt: number
  at: number
  counts: Record<Status | 'unstored', number>
  /** What testmemo spent for no one function. */
  ownMs: number
  /** Past their limits, those that saved or lost the most, and the longest. */
  functions: Tally[]
  spans: Span[]
  files: string[]
  unstored: (Account & { times: number })[]
  warnings: string[]
}

const largest = <T>(items: T[], most: number, sizeOf: (item: T) => number) =>
  items.length > most ? items.sort((a, b) => sizeOf(b) - sizeOf(a)).slice(0, most) : items

export class Tracer {
  readonly #digest: Digest
  readonly #maxSpans: number
  readonly #counts: Trace['counts'] = { hit: 0, stale: 0, miss: 0, bypass: 0, unstored: 0 }
  readonly #functions = new Map<string, Tally>()
  readonly #files = new Map<string, number>()
  readonly #indexes = new Map<string, number>()
  readonly #unstored = new Map<string, Trace['unstored'][number]>()
  readonly #warnings = new Set<string>()
  /** The misses that have not ended, by worker and key. */
  readonly #running = new Map<string, Span>()
  #spans: Span[] = []
  #ownMs = 0

  constructor(digest: Digest, maxSpans = MAX.spans) {
    this.#digest = digest
    this.#maxSpans = maxSpans
  }

  get isEmpty(): boolean {
    return Object.values(this.#counts).every((n) => n === 0)
  }

  add(event: RunEvent, testFile: string | undefined, root: string): void {
    if (event.type === 'warning') this.addWarning(event.text)
    else if (event.type === 'spent') this.#addSpent(event)
    else if (event.type === 'unstored') {
      this.#counts.unstored++
      this.#addUnstored(event.account, 1)
    } else if (event.type === 'call') {
      const file = testFile && getOrMake(this.#indexes, testFile, () => this.#indexOf(portablePath(testFile, root)))
      this.#addCall(event, typeof file === 'number' ? file : -1)
    }
  }

  addWarning(text: string): void {
    if (this.#warnings.size < MAX.warnings) this.#warnings.add(text)
  }

  /** `earlier` is another part of the same run. */
  toTrace(facts: Pick<Trace, 'id' | 'startedAt' | 'at'> & Totals, earlier: Trace | undefined): Trace {
    if (earlier) this.#join(earlier)
    return {
      ...facts,
      startedAt: Math.min(facts.startedAt, earlier?.startedAt ?? Infinity),
      counts: this.#counts,
      ownMs: this.#ownMs,
      functions: largest([...this.#functions.values()], MAX.functions, (each) => Math.abs(each.savedMs - each.spentMs)),
      spans: largest(this.#spans, MAX.spans, ([, , ms]) => ms),
      files: [...this.#files.keys()],
      unstored: [...this.#unstored.values()],
      warnings: [...this.#warnings],
    }
  }

  #addCall(event: RunEvent & { type: 'call' }, file: number): void {
    const { status, key, account, worker, at, savedMs, spentMs = 0 } = event
    this.#counts[status]++
    if (status === 'bypass') return account && this.#addUnstored(account, 1)
    const name = event.name ?? nameOf(account?.label ?? '', this.#digest)
    const misses = status === 'miss' ? 1 : 0
    this.#addTally({ name, label: account?.label, key, hits: 1 - misses, misses, savedMs, spentMs })
    // A miss is told as it starts, and a hit as it ends.
    const span: Span = misses
      ? [worker, at, -1, 1, name, file]
      : [worker, Math.round(at - spentMs), Math.round(spentMs * 10) / 10, 0, name, file]
    if (misses) this.#running.set(`${worker} ${key}`, span)
    if (this.#spans.push(span) <= 2 * this.#maxSpans) return
    // A miss that has not ended may yet be the longest.
    this.#spans = largest(this.#spans, this.#maxSpans, ([, , ms]) => (ms < 0 ? Number.MAX_SAFE_INTEGER : ms))
  }

  #addSpent({ worker, key, at, ms }: RunEvent & { type: 'spent' }): void {
    const span = this.#running.get(`${worker} ${key}`)
    if (!span) return void (this.#ownMs += ms)
    this.#running.delete(`${worker} ${key}`)
    span[2] = Math.max(0, at - span[1])
    this.#functions.get(span[4])!.spentMs += ms
  }

  #addTally(more: Tally): void {
    const tally = getOrMake(this.#functions, more.name, () => more)
    if (tally === more) return
    tally.label ??= more.label
    for (const field of ['hits', 'misses', 'savedMs', 'spentMs'] as const) tally[field] += more[field]
  }

  #addUnstored({ site, label, reason }: Account, times: number): void {
    const id = `${site} ${label} ${reason}`
    if (this.#unstored.size >= MAX.unstored && !this.#unstored.has(id)) return
    getOrMake(this.#unstored, id, () => ({ site, label, reason, times: 0 })).times += times
  }

  #join(earlier: Trace): void {
    for (const status of Object.keys(this.#counts) as Status[]) this.#counts[status] += earlier.counts[status]
    this.#ownMs += earlier.ownMs
    for (const tally of earlier.functions) this.#addTally(tally)
    for (const each of earlier.unstored) this.#addUnstored(each, each.times)
    for (const text of earlier.warnings) this.addWarning(text)
    const indexes = earlier.files.map((file) => this.#indexOf(file))
    for (const span of earlier.spans) this.#spans.push(span.with(5, indexes[span[5]] ?? -1) as Span)
  }

  #indexOf(file: string): number {
    return getOrMake(this.#files, file, () => this.#files.size)
  }
}
