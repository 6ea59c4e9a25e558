// Istanbul writes its counters into the code, so a function's text lists its own, in order.
import { getOrMake } from '../../../base/maps.ts'
import type { IstanbulFile, IstanbulProvider } from '../runner.ts'
import { inPairs, isCount, type Meter, type Row } from './meter.ts'
import type { Script, Unit } from './script.ts'

/** `counter` is spelled as in the code: `s[3]`, `b[2][0]`. */
type Count = [counter: string, times: number]

const MENTION = /\bcov_\w+\(\)\.([sf]\[\d+\]|b\[\d+\]\[\d+\])\+\+/g
const mentions = new WeakMap<Script, { counter: string; at: number }[]>()

const mentionsIn = (script: Script) =>
  getOrMake(mentions, script, () =>
    [...script.source.matchAll(MENTION)].map((match) => ({ counter: match[1]!, at: match.index })),
  )

const countersOf = ({ start, end }: Unit, script: Script) =>
  mentionsIn(script).flatMap(({ counter, at }) => (at >= start && at < end ? counter : []))

const valuesOf = ({ s, f, b }: IstanbulFile) => Object.values(s).concat(Object.values(f), ...Object.values(b))

/** In the order of `valuesOf`. */
const namesOf = ({ s, f, b }: IstanbulFile) => [
  ...Object.keys(s).map((i) => `s[${i}]`),
  ...Object.keys(f).map((i) => `f[${i}]`),
  ...Object.entries(b).flatMap(([i, arms]) => arms.map((_, arm) => `b[${i}][${arm}]`)),
]

export class IstanbulMeter implements Meter<Count> {
  readonly #provider: IstanbulProvider
  readonly #last = new WeakMap<IstanbulFile, number[]>()

  constructor(provider: IstanbulProvider) {
    this.#provider = provider
  }

  take(): Map<string, Count[]> {
    const taken = new Map<string, Count[]>()
    for (const [file, counters] of Object.entries(this.#provider.counters())) {
      const [before = [], now] = [this.#last.get(counters), valuesOf(counters)]
      const added = (i: number) => now[i]! - (before[i] ?? 0)
      this.#last.set(counters, now)
      if (!now.some((_, i) => added(i) > 0)) continue
      const counts = namesOf(counters).flatMap((name, i): Count[] => (added(i) > 0 ? [[name, added(i)]] : []))
      taken.set(file, counts)
    }
    return taken
  }

  add(file: string, counts: Count[]): void {
    const { s, f, b } = this.#provider.counters()[file]!
    for (const [counter, times] of counts) {
      const [kind, i, arm] = counter.match(/\w+/g) as [string, string, string]
      if (kind === 'b') b[i]![Number(arm)]! += times
      else (kind === 's' ? s : f)[i]! += times
    }
  }

  /** A row has pairs: which of the function's counters, and how often. */
  toRows(counts: Count[], script: Script): Row[] | undefined {
    const totals = new Map<string, number>()
    for (const [counter, times] of counts) totals.set(counter, (totals.get(counter) ?? 0) + times)
    const rows = new Map<Unit, { row: Row; counters: string[] }>()
    for (const { counter, at } of mentionsIn(script).filter((each) => totals.has(each.counter))) {
      const unit = script.unitAround(at, at + 1)
      if (!unit || !totals.has(counter)) return undefined
      const { row, counters } = getOrMake(rows, unit, () => ({
        row: [unit.id] as Row,
        counters: countersOf(unit, script),
      }))
      row.push(counters.indexOf(counter), totals.get(counter)!)
      totals.delete(counter)
    }
    return totals.size === 0 ? [...rows.values()].map(({ row }) => row) : undefined
  }

  fromRow([id, ...numbers]: Row, script: Script): Count[] | undefined {
    const unit = script.unitWithId(id)
    const counters = unit ? countersOf(unit, script) : []
    const pairs = inPairs(numbers)
    const fits = pairs.length > 0 && pairs.every(([i, times]) => isCount(i) && i < counters.length && isCount(times))
    return fits ? pairs.map(([i, times]) => [counters[i as number]!, times as number]) : undefined
  }
}
