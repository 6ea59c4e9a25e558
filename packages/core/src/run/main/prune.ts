import { count } from '../../base/text.ts'
import { formatSize } from '../../base/units.ts'
import { withNested } from '../../store/catalog.ts'
import { totalSize } from '../../store/evict.ts'
import { readUsage } from '../../store/usage.ts'
import type { Folder } from '../storage.ts'
import { listFolderEntries } from '../tidy.ts'

/** Deletes the entries that a whole run did not use. `skipped` are the owners whose entries stay all the same. */
export function prune(folder: Folder, used: Iterable<string>, skipped: Set<string>): string {
  const entries = listFolderEntries(folder)
  const usage = readUsage(folder.notes)
  const ofSkipped = entries.filter(({ key, header }) =>
    [header?.owner, ...(usage.get(key)?.owners ?? [])].some((owner) => skipped.has(owner!)),
  )
  const kept = withNested([...used, ...ofSkipped.map(({ key }) => key)], entries)
  // An entry with no header is under another secret, and so another run's business.
  const unused = entries.filter(({ key, header }) => header && !kept.has(key))
  for (const { key } of unused) folder.disk.remove(key)
  return `pruned ${count(unused.length, 'unused entry', 'unused entries')} (${formatSize(totalSize(unused))})`
}
