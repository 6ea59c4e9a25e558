// The cache's entries, each with as much of its inputs and its value as its share of the page allows.
import { attempt } from '../base/attempt.ts'
import { readBytes } from '../base/disk.ts'
import { type InputDigests, openEntry, openHead, readPrefix } from '../codec/entry.ts'
import { inspectPayload } from '../codec/inspect.ts'
import { markedNames } from '../codec/redact.ts'
import { Excerpt } from '../replay/readable/excerpt.ts'
import { inputNames, kindOf, readNames, showValue } from '../replay/readable/index.ts'
import type { Folder } from '../run/storage.ts'
import type { Listed } from '../store/catalog.ts'
import type { Clean } from './clean.ts'
import type { EntryRow } from './data.ts'
import { bytesOf, lineOf, ROOM } from './room.ts'

/** Each is sure of room for its key, its figures and the start of its name. */
const MAX_LISTED = 15_000
const MAX_SHARE = 24_000
const MAX_READ = 16 * 2 ** 20

export interface Found extends Listed {
  folder: Folder
  hits: number
}

type Content = { inputs: InputDigests } & ({ value: unknown } | { absent: NonNullable<EntryRow['absent']> })

const whyAbsent = ({ folder, size }: Found) => (folder.seal.isSealed ? 'secret' : size > MAX_READ ? 'large' : undefined)
const bytesIn = ({ folder, key }: Found, limit?: number) => readBytes(folder.disk.fileOf(key), limit)!

export const markedIn = (entries: Found[]) =>
  new Set(entries.flatMap((entry) => (whyAbsent(entry) ? [] : (attempt(() => markedNames(bytesIn(entry))) ?? []))))

function contentOf(entry: Found): Content | undefined {
  const { key, folder } = entry
  const absent = whyAbsent(entry)
  if (absent) {
    const head = bytesIn(entry, readPrefix(bytesIn(entry, 4096))!.payloadAt)
    return { inputs: openHead(key, head, folder.seal).inputs(), absent }
  }
  const opened = openEntry(key, bytesIn(entry), folder.seal)
  if (opened.kind !== 'entry') return undefined
  return { inputs: opened.entry.inputs(), value: inspectPayload(opened.entry.payload) }
}

function rowOf(entry: Found, share: number, clean: Clean): EntryRow {
  const { key, size, createdAt, header, hits } = entry
  const facts = { key, size, at: Math.round(createdAt) }
  const content = header && attempt(() => contentOf(entry))
  if (!header || !content) {
    return { ...facts, label: lineOf(header?.label, clean, 24), kind: 'unreadable', absent: 'damaged' }
  }
  const bare = { ...facts, kind: kindOf(content.inputs), ms: Math.round(header.durationMs), hits }
  const lists = { inputs: inputNames(content.inputs, header), read: readNames(header), tags: header.tags }
  // How many bytes a character takes is known only once the row is made.
  for (let characters = share - bytesOf(bare) - 80; characters >= 30; ) {
    const excerpt = new Excerpt(characters, clean)
    const row: EntryRow = { ...bare, label: excerpt.take(header.label, Math.min(300, characters / 2)) }
    for (const name of ['inputs', 'read', 'tags'] as const) {
      const taken = excerpt.within(excerpt.left / 3, () => excerpt.some(lists[name], (text) => excerpt.take(text)))
      if (taken.length > 0) row[name] = taken
    }
    if ('absent' in content) row.absent = content.absent
    else row.shown = showValue(content.value, content.inputs, excerpt)
    if (excerpt.isCut) row.isCut = true
    const bytes = bytesOf(row)
    if (bytes <= share) return row
    characters = Math.floor(((characters - excerpt.left) * share * 0.8) / bytes)
  }
  return { ...bare, label: lineOf(header.label, clean, 24), absent: 'room' }
}

/** The newest first. */
export function entryRows(all: Found[], clean: Clean, onProgress: (done: number, total: number) => void): EntryRow[] {
  const listed = all.toSorted((a, b) => b.createdAt - a.createdAt).slice(0, MAX_LISTED)
  let left = ROOM.entries
  // The smallest go first, and leave the rest of their shares to the larger ones.
  const rows = listed
    .sort((a, b) => a.size - b.size)
    .map((entry, i) => {
      const row = rowOf(entry, Math.min(MAX_SHARE, Math.floor(left / (listed.length - i))), clean)
      left -= bytesOf(row)
      onProgress(i + 1, listed.length)
      return row
    })
  return rows.sort((a, b) => b.at - a.at)
}
