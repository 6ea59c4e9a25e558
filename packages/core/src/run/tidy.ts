// What the end of a run does to a cache folder: record its use, explain its misses later, and keep it within limits.
import { attempt } from '../base/attempt.ts'
import { messageOf } from '../base/errors.ts'
import { fileOfSite } from '../base/site.ts'
import { runSteps } from '../base/steps.ts'
import { fs, now } from '../base/system.ts'
import { count } from '../base/text.ts'
import { formatSize } from '../base/units.ts'
import type { Account, Needless } from '../call/session.ts'
import { type Listed, listEntries, withNested } from '../store/catalog.ts'
import { chooseEvictions, fitsLimits, totalSize } from '../store/evict.ts'
import { recordUsage } from '../store/usage.ts'
import type { Ledger } from './ledger.ts'
import type { Folder } from './storage.ts'
import type { Totals, Trace, Tracer } from './trace.ts'

const MAX_ADVICE = 10

export interface LastRun {
  id: string
  at: number
  misses: Account[]
  needless?: Needless[]
}

export const readLastRun = ({ notes }: Folder) => notes.read<LastRun>('last-run', 'last')
export const readTrace = ({ notes }: Folder) => notes.read<Trace>('last-run', 'trace')

interface Ended {
  runId: string
  startedAt: number
}

/** Only a run's main process has a `summary`, and has seen all of the run. Any other adds its part to the record. */
export function keepTrace(folder: Folder, tracer: Tracer, run: Ended & Totals): void {
  const { entries, notes } = folder.disk.folders
  if (!folder.isWritten || tracer.isEmpty || !(fs.existsSync(entries) || fs.existsSync(notes))) return
  attempt(() => {
    const earlier = run.summary ? undefined : readTrace(folder)
    const facts = { id: run.runId, startedAt: run.startedAt, at: now(), summary: run.summary, balance: run.balance }
    folder.notes.write('last-run', 'trace', tracer.toTrace(facts, earlier?.id === run.runId ? earlier : undefined))
  })
}

/** The disk store never waits. */
export const listFolderEntries = ({ disk, seal }: Folder, onProgress?: (done: number, total: number) => void) =>
  runSteps(listEntries(disk, seal, undefined, onProgress)) as Listed[]

/** Returns what the user should be told. */
export function tidy(folder: Folder, ledger: Ledger, run: Ended): string[] {
  // A folder that was deleted meanwhile is not brought back.
  if (!folder.isWritten || !fs.existsSync(folder.disk.folders.entries)) return []
  try {
    const stopped = ledger.losses.settle(folder)
    if (ledger.used.size === 0) return stopped
    folder.notes.trim()
    const previous = readLastRun(folder)
    const isSameRun = previous?.id === run.runId
    // Arguments that differ from an entry of this same run, as in a loop, did not change between runs.
    const recent = ledger.needless.filter(({ since }) => since < run.startedAt)
    const earlier = isSameRun ? previous : undefined
    const [misses, needless] = [
      [...(earlier?.misses ?? []), ...ledger.misses],
      [...(earlier?.needless ?? []), ...recent],
    ]
    folder.notes.write('last-run', 'last', { id: run.runId, at: now(), misses, needless })
    const hints = isSameRun ? [] : adviceOn(recent, previous?.needless ?? [])
    return [...stopped, ...hints, ...keepWithinLimits(folder, ledger)]
  } catch (error) {
    return [`warning: The cache folder ${folder.project.dir} could not be tidied (${messageOf(error)}).`]
  }
}

/** For the primitives that made the same call miss in this run and in the one before, to the same result. */
function adviceOn(misses: Needless[], earlier: Needless[]): string[] {
  const idOf = ({ site, label, paths }: Needless) => `${fileOfSite(site)} ${label} ${paths}`
  const before = new Set(earlier.map(idOf))
  const repeated = new Map(
    misses
      .filter((miss) => before.has(idOf(miss)))
      .reverse()
      .map((miss) => [`${miss.paths}`, miss]),
  )
  return [...repeated.values()]
    .slice(-MAX_ADVICE)
    .reverse()
    .map(({ site, label, paths }) => {
      const list = paths.map((path) => `'${path.replace(/['\\]/g, '\\$&')}'`).join(', ')
      return `${site} ${label} missed two runs in a row because of ${paths.join(', ')}. If the result does not depend on that, add ignore: [${list}]`
    })
}

function keepWithinLimits(folder: Folder, ledger: Ledger): string[] {
  const { disk, notes, project } = folder
  const sizes = new Map(
    disk.list().map((key) => [key, { size: attempt(() => fs.statSync(disk.fileOf(key)).size) ?? 0 }]),
  )
  const usage = recordUsage(notes, ledger.used, (key) => sizes.has(key))
  if (fitsLimits([...sizes.values()], project)) return []

  const entries = listFolderEntries(folder).map((entry) => ({ ...entry, ...sizes.get(entry.key) }))
  const evicted = new Set(chooseEvictions(entries, usage, project, withNested(ledger.used.keys(), entries)))
  for (const { key } of evicted) disk.remove(key)
  const kept = entries.filter((entry) => !evicted.has(entry))
  if (fitsLimits(kept, project)) return []
  const limit =
    totalSize(kept) > project.maxSize
      ? `maxSize (${formatSize(project.maxSize)})`
      : `maxEntries (${project.maxEntries})`
  return [
    `warning: This run used ${count(kept.length, 'entry', 'entries')} of ${formatSize(totalSize(kept))}, more than ${limit}. They are kept; raise the limit.`,
  ]
}
