// All that the page is given. Every text in it has been cleaned.
import type { Balance } from '../call/explain/balance.ts'
import type { Shown } from '../replay/readable/shown.ts'
import type { Scan } from '../scan/result.ts'

/** Near the start of every report. */
export const SIGNATURE = '<meta name="generator" content="testmemo report">'

/** The first items of a list, and how many it has. */
export interface Some<Item> {
  items: Item[]
  total: number
}

export interface FunctionRow {
  label: string
  hits: number
  misses: number
  savedMs: number
  spentMs: number
}

export const netOf = ({ savedMs, spentMs }: Pick<FunctionRow, 'savedMs' | 'spentMs'>) => savedMs - spentMs

export interface CallRow {
  label: string
  site: string
  reason: string
  times: number
}

/** `start` is from the run's. `ms` is -1 where its end is unknown. `row` and `file` are indexes, or -1. */
export type Bar = [worker: number, start: number, ms: number, isMiss: 0 | 1, row: number, file: number]

export interface Figures {
  durationMs: number
  hits: number
  misses: number
  /** As the summary has it. */
  balance: Balance
  functions: Some<FunctionRow>
  bars: Some<Bar>
  files: string[]
}

export interface RunData {
  at: number
  summary?: string | undefined
  /** Left out for a run of a version that kept only its misses. */
  figures?: Figures | undefined
  misses: Some<CallRow>
  unstored: Some<CallRow>
  /** The calls that were bypassed or not stored, of which `unstored` has each kind once. */
  unstoredCalls: number
  warnings: Some<string>
}

export interface EntryRow {
  key: string
  label: string
  kind: 'value' | 'request' | 'conversation' | 'unreadable'
  size: number
  at: number
  ms?: number
  hits?: number
  tags?: string[]
  inputs?: string[]
  read?: string[]
  shown?: Shown
  /** Why there is nothing to show. */
  absent?: 'secret' | 'large' | 'damaged' | 'room'
  isCut?: true
}

export interface ReportData {
  project: string
  at: number
  run?: RunData | undefined
  cache: Some<EntryRow> & { size: number; hasSecret: boolean }
  scan?: Scan | undefined
}
