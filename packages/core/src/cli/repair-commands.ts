// The commands that change a cache.
import path from 'node:path'
import { fs, now, printNow } from '../base/system.ts'
import { count, printable } from '../base/text.ts'
import { formatSize, parseDuration, parseSize, takeDoubts } from '../base/units.ts'
import { areVariants, setAside } from '../call/entries/variants.ts'
import { asBuffer, findDamage, openEntry, readPrefix } from '../codec/entry.ts'
import { copyReaders } from '../run/main/readers.ts'
import { resolveDir } from '../run/settings.ts'
import { type Folder, openFolder } from '../run/storage.ts'
import { listFolderEntries } from '../run/tidy.ts'
import type { Listed } from '../store/catalog.ts'
import { checkDisk } from '../store/check.ts'
import { chooseEvictions, lastUsed, totalSize } from '../store/evict.ts'
import { readUsage, recordUsage, type Usage } from '../store/usage.ts'
import { type Command, type Result, usageError } from './command.ts'
import { FILTERS, select, sharedStoreOf } from './select.ts'
import { progress } from './terminal.ts'

const entriesText = (n: number) => count(n, 'entry', 'entries')

function removed(entries: { size: number }[], verb = 'Removed'): Result {
  const size = totalSize(entries)
  return {
    json: { removed: entries.length, size },
    text: () => `${verb} ${entriesText(entries.length)} (${formatSize(size)}).`,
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
    const entries = results.reduce((sum, result) => sum + result.entries, 0)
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
          `Checked ${entriesText(entries)}: ${outcome}`,
        ].join('\n'),
      exitCode: problems.length > 0 && !options.fix ? 1 : 0,
    }
  },
}

/** Where two entries with one key differ in what they read, sets the older aside. Tells whether that added an entry. */
function keepBoth(key: string, theirs: Uint8Array, isNewer: boolean, { disk, seal }: Folder): boolean {
  const open = (name: string, bytes: Uint8Array | undefined) => {
    const opened = bytes && openEntry(name, bytes, seal)
    return opened?.kind === 'entry' ? opened.entry : undefined
  }
  const [given, own] = [open(key, theirs), open(key, disk.get(key))]
  if (!given || !own || !areVariants(given.header, own.header)) return false
  const older = isNewer ? own : given
  const [aside, bytes] = setAside(key, older, seal)
  const there = open(aside, disk.get(aside))
  if (!there || there.header.createdAt < older.header.createdAt) disk.put(aside, bytes)
  return there === undefined
}

export const merge: Command = {
  summary: "Copy other cache folders' entries into this one; the newer entry wins",
  operands: '<dir…>',
  options: {},
  run([target, ...others], { operands }) {
    if (operands.length === 0) throw usageError('merge needs the folders to copy from.', 'merge')
    if (others.some(({ project }) => project.dir !== target!.project.dir)) {
      throw usageError('This project has several cache folders.', 'merge', 'Choose one with --dir. ')
    }
    const { disk, project, notes } = target!
    const sources = operands.map((operand) =>
      openFolder({ ...project, store: 'disk', dir: resolveDir(operand, process.cwd()) }),
    )
    for (const { project: source, disk: from } of sources) {
      // A shard that cached nothing leaves an empty folder.
      const isCache =
        fs.existsSync(path.dirname(from.folders.entries)) ||
        (fs.statSync(source.dir, { throwIfNoEntry: false })?.isDirectory() && fs.readdirSync(source.dir).length === 0)
      if (!isCache) {
        throw usageError(
          `${printable(source.dir)} is not a testmemo cache folder. Nothing was merged.`,
          'merge',
          'Give the folder that testmemo dir prints. ',
        )
      }
    }
    const counts = { added: 0, replaced: 0, kept: 0, damaged: 0 }
    const createdAt = (key: string, bytes: Uint8Array | undefined) =>
      bytes && !findDamage(key, asBuffer(bytes)) ? readPrefix(bytes)!.createdAt : undefined
    for (const source of sources) {
      const keys = source.disk.list()
      const onProgress = progress('merging')
      for (const [i, key] of keys.entries()) {
        const bytes = source.disk.get(key)
        const [theirs, ours] = [createdAt(key, bytes), createdAt(key, disk.get(key))]
        const isNewer = theirs !== undefined && (ours === undefined || theirs > ours)
        const isBeside = theirs !== undefined && ours !== undefined && keepBoth(key, bytes!, isNewer, target!)
        const outcome =
          theirs === undefined ? 'damaged' : ours === undefined || isBeside ? 'added' : isNewer ? 'replaced' : 'kept'
        if (isNewer) disk.put(key, bytes!)
        if (outcome !== 'damaged') disk.takeHits(key, source.disk)
        counts[outcome]++
        onProgress(i + 1, keys.length)
      }
      notes.write('usage', `merged ${source.project.dir}`, [...readUsage(source.notes)])
      copyReaders(source.notes, notes)
    }
    recordUsage(notes, new Map())
    const skipped = counts.damaged > 0 ? `, ${counts.damaged} skipped as damaged` : ''
    return {
      json: counts,
      text: () =>
        `Merged into ${printable(project.dir)}: ${counts.added} added, ${counts.replaced} replaced, ${counts.kept} kept${skipped}.`,
    }
  },
}
