// What the two ways of counting, Istanbul's and V8's, have in common.
import type { StoredCounts } from '../../../codec/entry.ts'
import type { Script } from './script.ts'

export type Row = StoredCounts[string][number]

/** `Count` is one thing that was counted in a file, in the meter's own terms. */
export interface Meter<Count = unknown> {
  /** What was counted in measured files since the last time, by file. The runner still gets all of it. */
  take(): Map<string, Count[]>
  /** Counts as if the code had just run. */
  add(file: string, counts: Count[]): void
  /** Undefined where some lie outside every function. */
  toRows(counts: Count[], script: Script): Row[] | undefined
  /** Undefined where they do not fit the script. They come from an entry, and may be anything. */
  fromRow(row: Row, script: Script): Count[] | undefined
}

export const isCount = (value: unknown): value is number => Number.isSafeInteger(value) && (value as number) >= 0

export const inPairs = <T>(list: T[]) =>
  Array.from({ length: Math.ceil(list.length / 2) }, (_, i) => [list[2 * i], list[2 * i + 1]] as [T, T])
