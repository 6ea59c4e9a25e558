// What code fills in for itself is not an input, as long as nothing else could have put it there.
import { attempt } from '../../base/attempt.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { findWrites, type Writes } from '../syntax/whole-script.ts'
import { holdsMocks } from './mocks.ts'
import { scriptSource, scriptUrls } from './scripts.ts'

const sources = new BoundedMap<string, string>(2000)
const writesBySource = new BoundedMap<string, Writes | null>(200)

function sets(scriptId: string, name: string, kinds: (keyof Writes)[]): boolean {
  const source = getOrMake(sources, scriptId, () => scriptSource(scriptId) ?? '')
  if (!source.includes(name)) return false
  const writes = getOrMake(writesBySource, source, () => attempt(() => findWrites(source)) ?? null)
  return !writes || kinds.some((kind) => writes[kind].has(name))
}

export interface Slot {
  name: string
  value: unknown
  /** The script of the code that fills it. */
  scriptId: string
  kind: 'variable' | 'own field' | 'property'
}

export const isUnfilled = (value: unknown) => value === undefined || value === null || value === false

/** Whether the slot is empty, or holds what its lazy fill made. A hook or a setter may have put something else there. */
export function isSelfFilled({ name, value, scriptId, kind }: Slot): boolean {
  if (isUnfilled(value)) return true
  if (attempt(() => holdsMocks(value))) return false
  if (kind === 'variable') return !sets(scriptId, name, ['variables'])
  const anywhere: (keyof Writes)[] = kind === 'property' ? ['fields', 'literals'] : ['fields']
  return !sets(scriptId, name, ['ownFields', ...anywhere]) && !anyScriptSets(name, anywhere)
}

/** Whether a memo table holds only what its helper put there. */
export function isOwnTable({ name, scriptId, kind }: Omit<Slot, 'value'>): boolean {
  if (kind === 'variable') return !sets(scriptId, name, ['sharedTables'])
  return !sets(scriptId, name, ['usedFields']) && (name.startsWith('#') || !anyScriptSets(name, ['usedFields']))
}

function anyScriptSets(name: string, kinds: (keyof Writes)[]): boolean {
  const isProjects = (url: string) =>
    /^(file:|\/|\w:)/.test(url) && !url.includes('node_modules') && url !== import.meta.url
  return [...scriptUrls()].some(([id, url]) => isProjects(url) && sets(id, name, kinds))
}
