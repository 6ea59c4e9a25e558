// The last run, from the notes that it left in each of a project's folders.
import { getOrMake } from '../base/maps.ts'
import { sum } from '../base/sum.ts'
import { balanceOf } from '../call/explain/balance.ts'
import { nameOf } from '../call/explain/costs.ts'
import type { Account } from '../call/session.ts'
import type { Folder } from '../run/storage.ts'
import type { Trace } from '../run/trace.ts'
import type { Clean } from './clean.ts'
import { type Bar, type CallRow, type Figures, type FunctionRow, netOf, type RunData } from './data.ts'
import type { Found } from './entries.ts'
import { lastNotesIn } from './last-notes.ts'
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
  const netMs = sum(traces, (trace) => sum(trace.functions, netOf) - trace.ownMs)
  const longest = bars.sort((a, b) => b[2] - a[2]).slice(0, MAX_BARS)
  return {
    durationMs: Math.max(...traces.map(({ at }) => at)) - startedAt,
    hits,
    misses,
    balance: traces[0]!.balance ?? balanceOf(netMs, hits),
    functions,
    bars: { items: longest.sort((a, b) => a[1] - b[1]), total: hits + misses },
    files,
  }
}

export function lastRunOf(folders: Folder[], entries: Found[], clean: Clean): RunData | undefined {
  const last = lastNotesIn(folders)
  if (!last) return undefined
  const { at, misses, traces } = last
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
    at,
    summary: traces[0]?.summary,
    figures,
    misses: { ...fitting(misses, ROOM.misses, rowOf), total: Math.max(misses.length, figures?.misses ?? 0) },
    unstored: fitting(unstored, ROOM.unstored, rowOf),
    unstoredCalls: sum(traces, ({ counts }) => counts.bypass + counts.unstored),
    warnings: fitting(warnings, ROOM.warnings, (text) => lineOf(text, clean, 1000)),
  }
}
