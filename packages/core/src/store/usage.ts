// When each entry was last used and by which tests. A hit writes nothing to its entry; a run records all at its end.
import { randomId } from '../base/digest.ts'
import type { Notes } from './notes.ts'

export interface Usage {
  at: number
  hits: number
  /** What those hits, and the misses that made the entry, cost. An older note lacks it. */
  spentMs?: number
  /** What `timedHits` of those hits spared. The others are from an older note. */
  savedMs?: number
  timedHits?: number
  owners: string[]
}

export const NO_COUNTS = { hits: 0, spentMs: 0, savedMs: 0, timedHits: 0 }

const MAX_OWNERS = 64

/** `add` joins two counts. */
function combine(a: Usage | undefined, b: Usage, add: (a: number, b: number) => number): Usage {
  if (!a) return { ...b }
  const owners = [...new Set([...a.owners, ...b.owners])].slice(-MAX_OWNERS)
  const usage = { at: Math.max(a.at, b.at), owners, ...NO_COUNTS }
  for (const name of Object.keys(NO_COUNTS) as (keyof typeof NO_COUNTS)[]) usage[name] = add(a[name] ?? 0, b[name] ?? 0)
  return usage
}

function readAll(notes: Notes) {
  const found = notes.all<[string, Usage][]>('usage')
  const usage = new Map<string, Usage>()
  // Concurrent runs and shards each leave a note that grew from the same earlier one, so their counts overlap.
  for (const [key, each] of found.flatMap((note) => note.value)) {
    usage.set(key, combine(usage.get(key), each, Math.max))
  }
  return { found, usage }
}

export const readUsage = (notes: Notes) => readAll(notes).usage

/** Folds every note and `recent` into one new note, leaving out the keys that are gone. */
export function recordUsage(
  notes: Notes,
  recent: Map<string, Usage>,
  exists?: (key: string) => boolean,
): Map<string, Usage> {
  const { found, usage } = readAll(notes)
  const add = (a: number, b: number) => a + b
  for (const [key, each] of recent) usage.set(key, combine(usage.get(key), each, add))
  if (exists) for (const key of usage.keys()) if (!exists(key)) usage.delete(key)
  if (usage.size > 0) notes.write('usage', randomId(), [...usage])
  for (const note of found) note.remove()
  return usage
}
