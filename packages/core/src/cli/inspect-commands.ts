// The commands that change nothing.

import { inspect } from 'node:util'
import { getOrMake } from '../base/maps.ts'
import { now } from '../base/system.ts'
import { count, printable } from '../base/text.ts'
import { formatDuration, formatSize } from '../base/units.ts'
import { decisionLine } from '../call/lines.ts'
import { openEntry } from '../codec/entry.ts'
import { inspectPayload } from '../codec/inspect.ts'
import { ANONYMOUS } from '../key/runtime/names.ts'
import { readLastRun } from '../run/tidy.ts'
import { totalSize } from '../store/evict.ts'
import { readUsage } from '../store/usage.ts'
import { type Command, usageError } from './command.ts'
import { FILTERS, type Selected, select } from './select.ts'
import { hasColour, table } from './terminal.ts'
import { toJson } from './to-json.ts'

const UNREADABLE = '(sealed or damaged)'
const ago = (time: number) => formatDuration(Math.max(0, now() - time))
const totalsOf = (entries: Selected[]) =>
  `${count(entries.length, 'entry', 'entries')}, ${formatSize(totalSize(entries))}`

function record({ key, size, createdAt, header }: Selected) {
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

export const show: Command = {
  summary: 'Print one entry: its value and the names of its inputs',
  operands: '<key>',
  options: { shared: FILTERS.shared! },
  async run(folders, { options, operands }) {
    if (operands.length !== 1) throw usageError('show needs one key.', 'show', 'testmemo ls lists them. ')
    const found = await select(folders, { ...options, key: operands[0] }, 'show')
    const chosen = found.find(({ header }) => header) ?? found[0]
    const bytes = await chosen?.store.get(chosen.key)
    if (!chosen || !bytes) throw new Error(`No entry has the key ${operands[0]}. testmemo ls lists them.`)
    const opened = openEntry(chosen.key, bytes, chosen.folder.seal)
    if (opened.kind === 'sealed') {
      throw new Error('The entry is under another secret. Set TESTMEMO_SECRET to that one, or unset it.')
    }
    if (opened.kind === 'damaged') {
      throw new Error(`The entry is damaged: ${opened.problem}. testmemo check --fix removes it.`)
    }
    const { header, payload } = opened.entry
    const inputs = Object.keys(opened.entry.inputs())
      .filter((name) => !name.startsWith('field:'))
      .map((name) => (name === `code:${ANONYMOUS}` ? `code ${header.label}` : name.replace(':', ' ')))
    const read = [...new Set((header.watched || []).map(([kind, name]) => `${kind} ${name}`.trim()))]
    const value = inspectPayload(payload)
    const facts = [
      ['key', chosen.key],
      ['function', header.label],
      ['created', `${new Date(header.createdAt).toISOString()} (${ago(header.createdAt)} ago)`],
      ['took', formatDuration(header.durationMs)],
      ['size', formatSize(chosen.size)],
      ['tags', header.tags.join(', ')],
      ['inputs', inputs.join(', ')],
      ['read', read.join(', ')],
    ]
    // An error's message and stack are printed as they are, so each line is made safe, keeping our own colours.
    const safely = (text: string) =>
      text
        .split('\n')
        .map((line) =>
          hasColour()
            ? line
                .split(/(\p{Cc}\[\d{1,2}m)/u)
                .map((part, i) => (i % 2 ? part : printable(part)))
                .join('')
            : printable(line),
        )
        .join('\n')
    const text = () =>
      `${table(
        [],
        facts.filter(([, fact]) => fact),
      )}\n\n${safely(inspect(value, { depth: 8, colors: hasColour() }))}`
    return { json: options.json && toJson({ ...record(chosen), inputs, read, value }), text }
  },
}

export const why: Command = {
  summary: "Explain the last run's misses",
  options: {},
  run(folders) {
    const runs = folders.map(readLastRun).filter((run) => run !== undefined)
    const misses = runs.flatMap((run) => run.misses)
    const text = () => {
      if (runs.length === 0) return 'No run has been recorded in this cache.'
      const when = `the last run, ${ago(Math.max(...runs.map((run) => run.at)))} ago`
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
    const byName = new Map<
      string,
      {
        function: string
        entries: number
        size: number
        hits: number
        savedMs: number
        spentMs: number
        computeMs: number
      }
    >()
    for (const { key, size, header } of entries) {
      const name = header?.label ?? UNREADABLE
      const row = getOrMake(byName, name, () => ({
        function: name,
        entries: 0,
        size: 0,
        hits: 0,
        savedMs: 0,
        spentMs: 0,
        computeMs: 0,
      }))
      const [hits, durationMs] = [usage.get(key)?.hits ?? 0, header?.durationMs ?? 0]
      row.entries++
      row.size += size
      row.hits += hits
      row.spentMs += usage.get(key)?.spentMs ?? 0
      row.savedMs += hits * durationMs - (usage.get(key)?.spentMs ?? 0)
      row.computeMs += durationMs
    }
    const functions = [...byName.values()].sort((a, b) => b.savedMs - a.savedMs || b.computeMs - a.computeMs)
    const savedMs = functions.reduce((sum, row) => sum + row.savedMs, 0)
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
