// The last run, from the notes that it left in each of a project's folders.
import { getOrMake } from '../base/maps.ts'
import { sum } from '../base/sum.ts'
import { nameOf } from '../call/explain/costs.ts'
import type { Account } from '../call/session.ts'
import type { Folder } from '../run/storage.ts'
import { readLastRun, readTrace } from '../run/tidy.ts'
import type { Trace } from '../run/trace.ts'
import type { Clean } from './clean.ts'
import { type Bar, type CallRow, type Figures, type FunctionRow, netOf, type RunData } from './data.ts'
import type { Found } from './entries.ts'
import { fitting, lineOf, ROOM } from './room.ts'

const MAX_BARS = 10_000
const GONE = '(an entry that has since been removed)'

/** A hit tells only a digest of its name. A conversation's tags are the names of its requests. */
function labelsByName(entries: Found[]): Map<string, string> {
  const labels = new Map<string, string>()
  for (const { key, header, folder } of entries) {
    if (!header) continue
    labels.set(key, header.label)
    for (const label of [header.label, ...header.tags]) labels.set(nameOf(label, folder.seal.digest), label)
  }
  return labels
}

/** The summary's own figure. A run with no main process has printed none. */
function balanceOf(traces: Trace[]): Figures['balance'] {
  const [, amount, word] = /([\d.]+\w+) (saved|lost)/.exec(traces[0]!.summary ?? '') ?? []
  if (amount && word) return { amount, word }
  const net = sum(traces, ({ functions, ownMs }) => sum(functions, netOf) - ownMs)
  const isLoss = net <= -50 && traces.some(({ counts }) => counts.hit + counts.stale > 0)
  return { amount: `${((isLoss ? -net : Math.max(0, net)) / 1000).toFixed(1)}s`, word: isLoss ? 'lost' : 'saved' }
}

function figuresOf(traces: Trace[], entries: Found[], clean: Clean): Figures {
  const labels = labelsByName(entries)
  const [byLabel, byName] = [new Map<string, FunctionRow>(), new Map<string, FunctionRow>()]
  for (const tally of traces.flatMap(({ functions }) => functions)) {
    const label = tally.label ?? labels.get(tally.name) ?? labels.get(tally.key) ?? GONE
    const row = getOrMake(byLabel, label, () => ({ label, hits: 0, misses: 0, savedMs: 0, spentMs: 0 }))
    for (const field of ['hits', 'misses', 'savedMs', 'spentMs'] as const) row[field] += tally[field]
    byName.set(tally.name, row)
  }
  const rows = [...byLabel.values()].sort((a, b) => Math.abs(netOf(b)) - Math.abs(netOf(a)))
  const functions = fitting(rows, ROOM.functions, (row) => ({
    ...row,
    label: lineOf(row.label, clean, 200),
    savedMs: Math.round(row.savedMs),
    spentMs: Math.round(row.spentMs),
  }))
  const names = [...new Set(traces.flatMap(({ files }) => files))]
  const files = fitting(names, ROOM.files, (name) => lineOf(name, clean, 200)).items
  const rowAt = new Map<unknown, number>(functions.items.map((_, i) => [rows[i], i]))
  const fileAt = new Map<unknown, number>(files.map((_, i) => [names[i], i]))
  const startedAt = Math.min(...traces.map((trace) => trace.startedAt))
  const bars = traces.flatMap((trace) =>
    trace.spans.map(([worker, at, ms, isMiss, name, file]): Bar => {
      const [row, place] = [rowAt.get(byName.get(name)) ?? -1, fileAt.get(trace.files[file]) ?? -1]
      return [worker, Math.max(0, at - startedAt), ms, isMiss, row, place]
    }),
  )
  const [hits, misses] = [sum(traces, ({ counts }) => counts.hit + counts.stale), sum(traces, (t) => t.counts.miss)]
  const longest = bars.sort((a, b) => b[2] - a[2]).slice(0, MAX_BARS)
  return {
    durationMs: Math.max(...traces.map(({ at }) => at)) - startedAt,
    hits,
    misses,
    balance: balanceOf(traces),
    functions,
    bars: { items: longest.sort((a, b) => a[1] - b[1]), total: hits + misses },
    files,
  }
}

export function lastRunOf(folders: Folder[], entries: Found[], clean: Clean): RunData | undefined {
  const allRuns = folders.flatMap((each) => readLastRun(each) ?? [])
  const allTraces = folders.flatMap((each) => readTrace(each) ?? [])
  // A folder that the last run did not use still has the notes of an earlier one.
  const newest = [...allRuns, ...allTraces].sort((a, b) => b.at - a.at)[0]
  if (!newest) return undefined
  const traces = allTraces.filter(({ id }) => id === newest.id)
  const misses = allRuns.filter(({ id }) => id === newest.id).flatMap((run) => run.misses)
  const rowOf = ({ label, site, reason, times = 1 }: Account & { times?: number }): CallRow => ({
    label: lineOf(label, clean, 200),
    site: lineOf(site, clean, 200),
    reason: lineOf(reason, clean, 600),
    times,
  })
  const figures = traces.length > 0 ? figuresOf(traces, entries, clean) : undefined
  const unstored = traces.flatMap((trace) => trace.unstored).sort((a, b) => b.times - a.times)
  const warnings = [...new Set(traces.flatMap((trace) => trace.warnings))]
  return {
    at: newest.at,
    summary: traces[0]?.summary,
    figures,
    misses: { ...fitting(misses, ROOM.misses, rowOf), total: Math.max(misses.length, figures?.misses ?? 0) },
    unstored: fitting(unstored, ROOM.unstored, rowOf),
    unstoredCalls: sum(traces, ({ counts }) => counts.bypass + counts.unstored),
    warnings: fitting(warnings, ROOM.warnings, (text) => lineOf(text, clean, 1000)),
  }
}
