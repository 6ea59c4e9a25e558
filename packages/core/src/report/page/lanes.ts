// The timeline's geometry. Times are milliseconds from the start of the run.
import { groupBy } from '../../base/maps.ts'
import type { Bar } from '../data.ts'

export interface Band {
  file: number
  start: number
  end: number
}

export interface Lane {
  title: string
  bars: Bar[]
  /** From a test file's first call to the end of its last. */
  bands: Band[]
}

export const endOf = ([, start, ms]: Bar) => start + Math.max(0, ms)

function bandsOf(bars: Bar[]): Band[] {
  const bands: Band[] = []
  for (const bar of bars) {
    const [last, start, file] = [bands.at(-1), bar[1], bar[5]]
    if (last?.file === file) last.end = Math.max(last.end, endOf(bar))
    else if (file >= 0) bands.push({ file, start, end: endOf(bar) })
  }
  return bands
}

export function lanesOf(all: Bar[]): Lane[] {
  return [...groupBy(all, ([worker]) => worker)]
    .sort(([a], [b]) => a - b)
    .map(([worker, bars]) => ({ title: worker > 0 ? `Worker ${worker}` : 'Main', bars, bands: bandsOf(bars) }))
}

/** Round times, about this many. */
export function ticksOf(total: number, about: number): number[] {
  const power = 10 ** Math.floor(Math.log10(Math.max(1, total / about)))
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= total / about)!
  return Array.from({ length: Math.ceil((total - step / 2) / step) }, (_, i) => i * step)
}

/** One path for thousands of bars, in a box that is 1000 wide and 1 high. */
export const pathOf = (bars: Bar[], total: number) =>
  bars
    .map((bar) => `M${(1000 * bar[1]) / total} 0H${(1000 * endOf(bar)) / total}V1H${(1000 * bar[1]) / total}Z`)
    .join('')

/** Of the bars within `reach` of a time, the shortest, which would otherwise be hidden by those around it. */
export function nearest(bars: Bar[], time: number, reach: number): Bar | undefined {
  const distanceOf = (bar: Bar) => Math.max(reach, bar[1] - time, time - endOf(bar))
  const isBetter = (a: Bar, b: Bar) => (distanceOf(a) - distanceOf(b) || a[2] - b[2]) < 0
  return bars.reduce<Bar | undefined>((best, bar) => (!best || isBetter(bar, best) ? bar : best), undefined)
}
