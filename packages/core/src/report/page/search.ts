import { getOrMake } from '../../base/maps.ts'
import type { ReportData } from '../data.ts'

/** The fields that hold our own words, and nothing that a reader sees. */
const UNSEEN = new Set(['kind', 'absent'])
const texts = new Map<object | string, string>()

function wordsIn(value: unknown, field = ''): string {
  if (typeof value === 'string' || field === 'status') return UNSEEN.has(field) ? '' : `${value}\n`
  if (typeof value !== 'object' || value === null) return ''
  return Object.entries(value)
    .map(([name, each]) => wordsIn(each, name))
    .join('')
}

const fold = (text: string) => text.normalize().toLowerCase()

const textOf = (item: object | string) => getOrMake(texts, item, () => fold(wordsIn(item)))

/** An item matches if it holds every word of the query, in any of its texts. */
export function search({ run, cache, scan }: ReportData, query: string) {
  const words = fold(query).split(/\s+/).filter(Boolean)
  const matches = (item: object | string) => words.every((word) => textOf(item).includes(word))
  const among = <Item extends object | string>(items: Item[] = []) => items.filter(matches)
  return {
    isSearching: words.length > 0,
    matches,
    functions: among(run?.figures?.functions.items),
    files: among(run?.figures?.files),
    warnings: among(run?.warnings.items),
    misses: among(run?.misses.items),
    unstored: among(run?.unstored.items),
    entries: among(cache.items),
    findings: among(scan?.findings),
    notWorth: among(scan?.notWorth),
  }
}

export type Matches = ReturnType<typeof search>
