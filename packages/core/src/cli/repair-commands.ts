// The commands that remove things from a cache.
import { sum } from '../base/sum.ts'
import { now, printNow } from '../base/system.ts'
import { count, printable } from '../base/text.ts'
import { formatSize, parseDuration, parseSize, takeDoubts } from '../base/units.ts'
import type { Folder } from '../run/storage.ts'
import { listFolderEntries } from '../run/tidy.ts'
import type { Listed } from '../store/catalog.ts'
import { checkDisk } from '../store/check.ts'
import { chooseEvictions, lastUsed, totalSize } from '../store/evict.ts'
import { readUsage, type Usage } from '../store/usage.ts'
import { type Command, type Result, usageError } from './command.ts'
import { FILTERS, select, sharedStoreOf } from './select.ts'
import { countEntries, progress } from './terminal.ts'

function removed(entries: { size: number }[], verb = 'Removed'): Result {
  const size = totalSize(entries)
  return {
    json: { removed: entries.length, size },
    text: () => `${verb} ${countEntries(entries.length)} (${formatSize(size)}).`,
  }
}

export const clear: Command = {
  summary: 'Remove every entry, or those of one function, tag or key',
  operands: '[key]',
  options: FILTERS,
  async run(folders, { options: given, operands }) {
    if (operands.length + Number(given.key !== undefined) > 1) throw usageError('clear takes one key.', 'clear')
    const options: typeof given = { ...given, key: given.key ?? operands[0] }
    const entries = await select(folders, options, 'clear')
    const isFiltered = [options.function, options.tag, options.key].some((filter) => filter !== undefined)
    const onProgress = progress('removing')
    for (const [i, { store, key, folder }] of entries.entries()) {
      await store.delete(key)
      if (options.shared) folder.disk.delete(key)
      onProgress(i + 1, entries.length)
    }
    for (const folder of isFiltered ? [] : folders) {
      await (options.shared ? sharedStoreOf(folder, 'clear') : folder.disk).clear()
    }
    return { ...removed(entries), exitCode: options.key !== undefined && entries.length === 0 ? 1 : 0 }
  },
}

interface Prunable {
  entries: Listed[]
  usage: Map<string, Usage>
  remove(key: string): unknown
}

const onDisk = (folder: Folder): Prunable => ({
  entries: listFolderEntries(folder, progress('reading')),
  usage: readUsage(folder.notes),
  remove: (key) => folder.disk.remove(key),
})

async function onServer(folder: Folder): Promise<Prunable> {
  const entries = await select([folder], { shared: 'true' }, 'prune')
  const store = sharedStoreOf(folder, 'prune')
  const usage = new Map([...(await store.idle())].map(([key, ms]) => [key, { at: now() - ms, hits: 0, owners: [] }]))
  // A nested entry is not read while the outer one hits.
  for (const entry of entries) {
    const at = lastUsed(entry, usage)
    for (const key of entry.header?.nested ?? []) {
      usage.set(key, { at: Math.max(at, usage.get(key)?.at ?? 0), hits: 0, owners: [] })
    }
  }
  return { entries, usage, remove: (key) => store.delete(key) }
}

export const prune: Command = {
  summary: 'Remove expired entries, and the least recently used by age or size',
  options: {
    'older-than': { value: 'duration', help: 'Remove the entries not used for this long, such as 30d' },
    'max-size': {
      value: 'size',
      help: "Shrink the cache to this size, such as 500MB (default: the project's maxSize)",
    },
    shared: FILTERS.shared!,
    'dry-run': { help: 'Only say what would be removed' },
  },
  async run(folders, { options }) {
    const maxIdle =
      options['older-than'] === undefined ? Infinity : parseDuration(options['older-than'], '--older-than')
    const maxSize = options['max-size'] === undefined ? undefined : parseSize(options['max-size'], '--max-size')
    for (const text of takeDoubts()) printNow(`testmemo  warning: ${text}`)
    const all = []
    for (const folder of folders) {
      const { entries, usage, remove } = await (options.shared ? onServer(folder) : onDisk(folder))
      const isOld = (entry: Listed) =>
        now() - lastUsed(entry, usage) >= maxIdle || (entry.header?.expiresAt ?? Infinity) <= now()
      // The project's limits are for its own folder.
      const limits = options.shared
        ? { maxSize: maxSize ?? Infinity }
        : { ...folder.project, maxSize: maxSize ?? folder.project.maxSize }
      const rest = entries.filter((entry) => !isOld(entry))
      const chosen = [...entries.filter(isOld), ...chooseEvictions(rest, usage, limits, new Set())]
      for (const { key } of options['dry-run'] ? [] : chosen) await remove(key)
      all.push(...chosen)
    }
    return removed(all, options['dry-run'] ? 'Would remove' : 'Removed')
  },
}

export const check: Command = {
  summary: 'Verify every entry, and find what killed processes left',
  options: { fix: { help: 'Remove what is damaged or left over' } },
  run(folders, { options }) {
    const results = folders.map(({ disk, seal }) => checkDisk(disk, seal, progress('checking')))
    const entries = sum(results, (result) => result.entries)
    const problems = results.flatMap((result) => result.problems)
    if (options.fix) for (const { fix } of problems) fix()
    const outcome =
      problems.length === 0
        ? 'no problems.'
        : `${count(problems.length, 'problem')}${options.fix ? ' fixed.' : '. Run testmemo check --fix to remove them.'}`
    return {
      json: {
        entries,
        problems: problems.map(({ file, problem }) => ({ file, problem })),
        fixed: options.fix ? problems.length : 0,
      },
      text: () =>
        [
          ...problems.map(({ file, problem }) => printable(`${file}: ${problem}`)),
          `Checked ${countEntries(entries)}: ${outcome}`,
        ].join('\n'),
      exitCode: problems.length > 0 && !options.fix ? 1 : 0,
    }
  },
}
