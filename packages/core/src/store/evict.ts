import { sum } from '../base/sum.ts'
import type { Listed } from './catalog.ts'
import type { Usage } from './usage.ts'

export interface Limits {
  maxSize: number
  maxEntries?: number | undefined
}

export const lastUsed = (entry: Listed, usage: Map<string, Usage>) =>
  Math.max(entry.createdAt, usage.get(entry.key)?.at ?? 0)

export const totalSize = (entries: { size: number }[]) => sum(entries, ({ size }) => size)

export const fitsLimits = (entries: { size: number }[], limits: Limits) =>
  entries.length <= (limits.maxEntries ?? Infinity) && totalSize(entries) <= limits.maxSize

/** The least recently used entries that must go to meet the limits, never one of `keep`. */
export function chooseEvictions(
  entries: Listed[],
  usage: Map<string, Usage>,
  limits: Limits,
  keep: Set<string>,
): Listed[] {
  const candidates = entries.filter(({ key }) => !keep.has(key)).sort((a, b) => lastUsed(a, usage) - lastUsed(b, usage))
  const evicted: Listed[] = []
  let size = totalSize(entries)
  for (const entry of candidates) {
    if (size <= limits.maxSize && entries.length - evicted.length <= (limits.maxEntries ?? Infinity)) break
    evicted.push(entry)
    size -= entry.size
  }
  return evicted
}
