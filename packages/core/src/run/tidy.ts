// What the end of a run does to a cache folder: record its use, explain its misses later, and keep it within limits.
import { attempt } from '../base/attempt.ts'
import { messageOf } from '../base/errors.ts'
import { runSteps } from '../base/steps.ts'
import { fs, now } from '../base/system.ts'
import { count } from '../base/text.ts'
import { formatSize } from '../base/units.ts'
import type { Account } from '../call/session.ts'
import { type Listed, listEntries, withNested } from '../store/catalog.ts'
import { chooseEvictions, isWithin, totalSize } from '../store/evict.ts'
import { recordUsage } from '../store/usage.ts'
import type { Ledger } from './ledger.ts'
import type { Folder } from './storage.ts'

export interface LastRun {
  id: string
  at: number
  misses: Account[]
}

export const readLastRun = ({ notes }: Folder) => notes.read<LastRun>('last-run', 'last')

/** The disk store never waits. */
export const listFolderEntries = ({ disk, seal }: Folder, onProgress?: (done: number, total: number) => void) =>
  runSteps(listEntries(disk, seal, undefined, onProgress)) as Listed[]

/** Returns what the user should be told. */
export function tidy(folder: Folder, ledger: Ledger, run: { runId: string; startedAt: number }): string[] {
  // A folder that was deleted meanwhile is not brought back.
  if (!folder.isWritten || ledger.used.size === 0 || !fs.existsSync(folder.disk.folders.entries)) return []
  try {
    folder.notes.trim()
    const previous = readLastRun(folder)
    const isSameRun = previous?.id === run.runId
    // Arguments that differ from an entry of this same run, as in a loop, did not change between runs.
    const recent = ledger.misses.map((miss) =>
      (miss.since ?? Infinity) < run.startedAt ? miss : { ...miss, changed: undefined },
    )
    const misses = [...(isSameRun ? previous.misses : []), ...recent]
    folder.notes.write('last-run', 'last', { id: run.runId, at: now(), misses })
    const hints = previous && !isSameRun ? volatileInputs(recent, previous.misses) : []
    return [...hints, ...keepWithinLimits(folder, ledger)]
  } catch (error) {
    return [`warning: The cache folder ${folder.project.dir} could not be tidied (${messageOf(error)}).`]
  }
}

/** Inputs that made the same call miss in this run and in the one before. */
function volatileInputs(misses: Account[], earlier: Account[]): string[] {
  const causes = ({ site, label, changed = [] }: Account) =>
    changed.map((name) => ({ name, id: `${site.replace(/:\d+$/, '')} ${label} ${name}` }))
  const before = new Set(earlier.flatMap(causes).map(({ id }) => id))
  const hints = new Map<string, string>()
  for (const miss of misses) {
    const names = causes(miss)
      .filter(({ id }) => before.has(id))
      .map(({ name }) => name)
    if (names.length === 0 || hints.has(names.join())) continue
    const list = names.map((name) => `'${name.replaceAll("'", "\\'")}'`).join(', ')
    hints.set(
      names.join(),
      `${miss.site} ${miss.label} missed two runs in a row because of ${names.join(', ')}. If the result does not depend on that, add ignore: [${list}]`,
    )
  }
  return [...hints.values()].slice(0, 5)
}

function keepWithinLimits(folder: Folder, ledger: Ledger): string[] {
  const { disk, notes, project } = folder
  const sizes = new Map(
    disk.list().map((key) => [key, { size: attempt(() => fs.statSync(disk.fileOf(key)).size) ?? 0 }]),
  )
  const usage = recordUsage(notes, ledger.used, (key) => sizes.has(key))
  if (isWithin([...sizes.values()], project)) return []

  const entries = listFolderEntries(folder).map((entry) => ({ ...entry, ...sizes.get(entry.key) }))
  const evicted = new Set(chooseEvictions(entries, usage, project, withNested(ledger.used.keys(), entries)))
  for (const { key } of evicted) disk.remove(key)
  const kept = entries.filter((entry) => !evicted.has(entry))
  if (isWithin(kept, project)) return []
  const limit =
    totalSize(kept) > project.maxSize
      ? `maxSize (${formatSize(project.maxSize)})`
      : `maxEntries (${project.maxEntries})`
  return [
    `warning: This run used ${count(kept.length, 'entry', 'entries')} of ${formatSize(totalSize(kept))}, more than ${limit}. They are kept; raise the limit.`,
  ]
}
