// The commands that change nothing.

import { groupBy } from '../base/maps.ts'
import { sum } from '../base/sum.ts'
import { count, printable } from '../base/text.ts'
import { formatDuration, formatSize } from '../base/units.ts'
import { decisionLine } from '../call/explain/messages.ts'
import { lastNotesIn } from '../report/last-notes.ts'
import { totalSize } from '../store/evict.ts'
import { readUsage } from '../store/usage.ts'
import type { Command } from './command.ts'
import { FILTERS, type Selected, select } from './select.ts'
import { ago, countEntries, table } from './terminal.ts'

const UNREADABLE = '(sealed or damaged)'
const totalsOf = (entries: Selected[]) => `${countEntries(entries.length)}, ${formatSize(totalSize(entries))}`

export function record({ key, size, createdAt, header }: Selected) {
  return {
    key,
    function: header?.label ?? null,
    tags: header?.tags ?? [],
    size,
    createdAt,
    expiresAt: header?.expiresAt ?? null,
    durationMs: header?.durationMs ?? null,
  }
}

export const ls: Command = {
  summary: 'List the entries, newest first',
  options: FILTERS,
  async run(folders, { options }) {
    const entries = (await select(folders, options, 'ls')).sort((a, b) => b.createdAt - a.createdAt)
    const row = ({ key, size, createdAt, header }: Selected) => [
      key.slice(0, 12),
      header?.label ?? UNREADABLE,
      formatSize(size),
      header ? formatDuration(header.durationMs) : '',
      createdAt ? ago(createdAt) : '',
      header?.tags.join(', ') ?? '',
    ]
    const text = () =>
      entries.length === 0
        ? 'No entries.'
        : `${table(['KEY', 'FUNCTION', '>SIZE', '>TOOK', '>AGE', 'TAGS'], entries.map(row))}\n${totalsOf(entries)}`
    return { json: entries.map(record), text }
  },
}

export const why: Command = {
  summary: "Explain the last run's misses",
  options: {},
  run(folders) {
    const last = lastNotesIn(folders)
    const misses = last?.misses ?? []
    const text = () => {
      if (!last) return 'No run has been recorded in this cache.'
      const when = `the last run, ${ago(last.at)} ago`
      return [
        ...misses.map((miss) => printable(decisionLine('miss', miss))),
        `${misses.length === 0 ? 'No misses' : count(misses.length, 'miss', 'misses')} in ${when}.`,
      ].join('\n')
    }
    return { json: misses.map(({ site, label, reason }) => ({ site, function: label, reason })), text }
  },
}

export const stats: Command = {
  summary: 'Show which functions save the most time',
  options: {},
  async run(folders) {
    const entries = await select(folders, {}, 'stats')
    const usage = new Map(folders.flatMap((folder) => [...readUsage(folder.notes)]))
    const hitsOf = ({ key }: Selected) => usage.get(key)?.hits ?? 0
    const spentOn = ({ key }: Selected) => usage.get(key)?.spentMs ?? 0
    const durationOf = ({ header }: Selected) => header?.durationMs ?? 0
    const sparedBy = (entry: Selected) => {
      const { hits = 0, timedHits = 0, savedMs = 0 } = usage.get(entry.key) ?? {}
      return savedMs + (hits - timedHits) * durationOf(entry)
    }
    const functions = [...groupBy(entries, ({ header }) => header?.label ?? UNREADABLE)]
      .map(([name, own]) => ({
        function: name,
        entries: own.length,
        size: totalSize(own),
        hits: sum(own, hitsOf),
        savedMs: sum(own, (entry) => sparedBy(entry) - spentOn(entry)),
        spentMs: sum(own, spentOn),
        computeMs: sum(own, durationOf),
      }))
      .sort((a, b) => b.savedMs - a.savedMs || b.computeMs - a.computeMs)
    const savedMs = sum(functions, (row) => row.savedMs)
    const rows = functions.map((row) => [
      row.function,
      row.entries,
      formatSize(row.size),
      formatDuration(row.computeMs),
      row.hits,
      formatDuration(row.spentMs),
      `${row.savedMs <= -0.5 ? '-' : ''}${formatDuration(Math.abs(row.savedMs))}`,
    ])
    const headings = ['FUNCTION', '>ENTRIES', '>SIZE', '>TOOK', '>HITS', '>SPENT', '>SAVED']
    const text = () =>
      entries.length === 0
        ? 'No entries.'
        : `${table(headings, rows)}\n${totalsOf(entries)}, ${formatDuration(Math.abs(savedMs))} ${savedMs <= -0.5 ? 'lost' : 'saved'}`
    return { json: { entries: entries.length, size: totalSize(entries), savedMs, functions }, text }
  },
}

export const dir: Command = {
  summary: 'Print the cache folder',
  options: {},
  run(folders) {
    const dirs = [...new Set(folders.map(({ project }) => project.dir))]
    return { json: { dir: dirs[0], dirs }, text: () => dirs.map(printable).join('\n') }
  },
}
