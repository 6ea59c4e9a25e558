// Fingerprints files by content, and keeps a record of their stats so that an unchanged file is not read again.

import type { Stats } from 'node:fs'
import { attempt } from '../base/attempt.ts'
import { newHash, sha256 } from '../base/digest.ts'
import { messageOf, TestmemoError } from '../base/errors.ts'
import { withMockFs } from '../base/fs-binding.ts'
import { BoundedMap } from '../base/maps.ts'
import { runSteps, type Steps, settle } from '../base/steps.ts'
import { now } from '../base/system.ts'
import type { KeyContext } from '../key/context.ts'
import { CHUNK, hashFileNow, streamFiles } from './hashes.ts'
import { type Found, type Place, walkFiles } from './walk.ts'

/** Below this, reading the files costs less than keeping a record of them on disk. */
const SMALL = { files: 8, bytes: 1 << 18 }

export interface FilesPrint {
  digest: string
  /** Changes whenever a file is written, even with its old content. */
  stamp: string
  /** The patterns that named nothing. */
  unmatched: string[]
  /** Each file's name and digest. */
  details(): [string, string][]
}

export type FilesContext = KeyContext & Place

type Recorded = [stats: string, digest: string]
const recordsInMemory = new BoundedMap<string, Recorded>(200_000)

/** A second write within one tick of the file system's clock leaves the stats as they were. */
export function isSettled(stats: Pick<Stats, 'ctimeMs' | 'mtimeMs'>, listedAt: number): boolean {
  const granularity = stats.ctimeMs % 1000 === 0 ? 2000 : 50
  return listedAt - stats.ctimeMs > granularity && Math.abs(listedAt - stats.mtimeMs) > granularity
}

/** Stands for a file's content, once that is settled. */
export const statsText = ({ size, mtimeMs, ctimeMs, ino }: Pick<Stats, 'size' | 'mtimeMs' | 'ctimeMs' | 'ino'>) =>
  `${size} ${mtimeMs} ${ctimeMs} ${ino}`

const BATCH = 256
const numbers = new Float64Array(4 * BATCH)

/** Digests names and stats as the walk goes, keeping none. ctime catches an edit that restores the size and mtime. */
function stampWalk(patterns: readonly string[], place: Place, onFound?: (found: Found) => void) {
  const hash = newHash()
  let names = ''
  let filled = 0
  const flush = () => {
    hash.update(numbers.subarray(0, filled)).update(names)
    names = ''
    filled = 0
  }
  const add = (found: Found) => {
    const { name, note, stats } = found
    onFound?.(found)
    names += `${name}\0${note}\0`
    if (!stats) return
    numbers[filled++] = stats.size
    numbers[filled++] = stats.mtimeMs
    numbers[filled++] = stats.ctimeMs
    numbers[filled++] = stats.ino
    if (filled === numbers.length) flush()
  }
  const unmatched = withMockFs(() => walkFiles(patterns, place, add))
  flush()
  return { stamp: hash.digest('hex'), unmatched }
}

export function* fingerprintFiles(
  patterns: readonly string[],
  context: FilesContext,
  canWait: boolean,
): Steps<FilesPrint> {
  const id = `${context.root} ${JSON.stringify(patterns)}`
  try {
    const noted = context.notes.read<{ stamp: string; digest: string }>('files', id)
    const walked = noted && stampWalk(patterns, context)
    if (!walked || walked.stamp !== noted.stamp) return yield* readFiles(patterns, id, context, canWait)
    // Only a miss asks for the details.
    const details = () =>
      attempt(() => (runSteps(readFiles(patterns, id, context, false)) as FilesPrint).details()) ?? []
    return { ...noted, ...walked, details }
  } catch (cause) {
    if (!(cause as NodeJS.ErrnoException).syscall) throw cause
    const problem = `Cannot read what the files option names: ${messageOf(cause)}.`
    const remedy = "Make it readable, or exclude it with a '!' pattern."
    throw new TestmemoError('TESTMEMO_UNREADABLE_INPUT', problem, remedy, { cause })
  }
}

interface Listed {
  name: string
  note: string
  digest?: string | undefined
}

interface File extends Listed {
  file: string
  size: number
  stats: string
  isSettled: boolean
}

/** Reads the files whose stats are not on record. */
function* readFiles(
  patterns: readonly string[],
  id: string,
  context: FilesContext,
  canWait: boolean,
): Steps<FilesPrint> {
  const { notes } = context
  const listedAt = now()
  const listed: Listed[] = []
  const files: File[] = []
  const walked = stampWalk(patterns, context, ({ name, note, file, stats }) => {
    if (!stats) return void listed.push({ name, note })
    const { size } = stats
    files.push({ name, note, file: file!, size, stats: statsText(stats), isSettled: isSettled(stats, listedAt) })
    listed.push(files.at(-1)!)
  })

  const isWorthRecording = files.length > SMALL.files || files.some(({ size }) => size > SMALL.bytes)
  const onDisk = new Map(isWorthRecording ? notes.read<[string, Recorded][]>('files', `each ${id}`) : [])
  for (const each of files) {
    const records = [recordsInMemory.get(each.file), onDisk.get(each.name)]
    each.digest = records.find((known) => known?.[0] === each.stats)?.[1]
  }
  const large = canWait ? files.filter(({ digest, size }) => !digest && size > CHUNK) : []
  if (large.length > 0) yield* settle(streamFiles(large))
  for (const each of files) each.digest ??= withMockFs(() => hashFileNow(each.file, each.size))

  const details = () => listed.map(({ name, note, digest = '' }): [string, string] => [name, note + digest])
  const digest = sha256(JSON.stringify(details()))
  const settled = files.filter((each) => each.isSettled)
  for (const each of settled) recordsInMemory.set(each.file, [each.stats, each.digest!])
  if (isWorthRecording) {
    const records = settled.map((each) => [each.name, [each.stats, each.digest]])
    notes.write('files', `each ${id}`, records)
    if (settled.length === files.length) notes.write('files', id, { stamp: walked.stamp, digest })
  }
  return { ...walked, digest, details }
}
