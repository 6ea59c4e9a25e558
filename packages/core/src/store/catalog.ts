// Looking over a store's entries without reading their values.
import { attempt } from '../base/attempt.ts'
import { type Steps, settle } from '../base/steps.ts'
import { asBuffer, type Entry, openHead, readPrefix } from '../codec/entry.ts'
import type { Seal } from '../codec/seal.ts'
import type { Store } from './store.ts'

export interface Listed extends Partial<Omit<Entry, 'payload'>> {
  key: string
  size: number
  createdAt: number
}

const FIRST_READ = 4096

/** `header` and `inputs` are left out for an entry that is damaged or under another secret. */
export function* readHead(store: Store, key: string, seal: Seal, needsInputs = false): Steps<Listed | undefined> {
  let bytes = yield* settle(store.get(key, FIRST_READ))
  if (!bytes) return undefined
  const prefix = readPrefix(bytes)
  if (!prefix) return { key, size: bytes.length, createdAt: 0 }
  const needed = needsInputs ? prefix.payloadAt : prefix.inputsAt
  if (needed > bytes.length) bytes = yield* settle(store.get(key, needed))
  return {
    key,
    size: prefix.size,
    createdAt: prefix.createdAt,
    ...attempt(() => openHead(key, asBuffer(bytes!), seal)),
  }
}

export function* listEntries(
  store: Store,
  seal: Seal,
  suffix?: string,
  onProgress?: (done: number, total: number) => void,
): Steps<Listed[]> {
  const keys = yield* settle(store.list(suffix))
  const listed: Listed[] = []
  for (const key of keys) {
    const head = yield* readHead(store, key, seal)
    if (head) listed.push(head)
    onProgress?.(listed.length, keys.length)
  }
  return listed
}

/** `keys`, and the entries that their functions reached through nested calls. */
export function withNested(keys: Iterable<string>, entries: Listed[]): Set<string> {
  const byKey = new Map(entries.map((entry) => [entry.key, entry]))
  const reached = new Set(keys)
  for (const key of reached) for (const nested of byKey.get(key)?.header?.nested ?? []) reached.add(nested)
  return reached
}
