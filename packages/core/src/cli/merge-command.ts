import path from 'node:path'
import { fs } from '../base/system.ts'
import { printable } from '../base/text.ts'
import { areVariants, setAside } from '../call/entries/variants.ts'
import { asBuffer, findDamage, openEntry, readPrefix } from '../codec/entry.ts'
import { copyReaders } from '../run/main/readers.ts'
import { resolveDir } from '../run/settings.ts'
import { type Folder, openFolder } from '../run/storage.ts'
import { readUsage, recordUsage } from '../store/usage.ts'
import { type Command, usageError } from './command.ts'
import { progress } from './terminal.ts'

/** A shard that cached nothing leaves an empty folder. */
const isCache = ({ disk, project: { dir } }: Folder) =>
  fs.existsSync(path.dirname(disk.folders.entries)) ||
  (fs.statSync(dir, { throwIfNoEntry: false })?.isDirectory() && fs.readdirSync(dir).length === 0)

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

function mergeEntry(key: string, source: Folder, target: Folder) {
  const createdAt = (bytes: Uint8Array | undefined) =>
    bytes && !findDamage(key, asBuffer(bytes)) ? readPrefix(bytes)!.createdAt : undefined
  const bytes = source.disk.get(key)
  const [theirs, ours] = [createdAt(bytes), createdAt(target.disk.get(key))]
  if (theirs === undefined) return 'damaged'
  const isNewer = ours === undefined || theirs > ours
  const isAdded = ours === undefined || keepBoth(key, bytes!, isNewer, target)
  if (isNewer) target.disk.put(key, bytes!)
  target.disk.takeHits(key, source.disk)
  return isAdded ? 'added' : isNewer ? 'replaced' : 'kept'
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
    const { project, notes } = target!
    const sources = operands.map((operand) =>
      openFolder({ ...project, store: 'disk', dir: resolveDir(operand, process.cwd()) }),
    )
    const other = sources.find((source) => !isCache(source))
    if (other) {
      const problem = `${printable(other.project.dir)} is not a testmemo cache folder. Nothing was merged.`
      throw usageError(problem, 'merge', 'Give the folder that testmemo dir prints. ')
    }
    const counts = { added: 0, replaced: 0, kept: 0, damaged: 0 }
    for (const source of sources) {
      const keys = source.disk.list()
      const onProgress = progress('merging')
      for (const [i, key] of keys.entries()) {
        counts[mergeEntry(key, source, target!)]++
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
