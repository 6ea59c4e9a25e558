// Vitest leaves `require` to Node, or in a vm pool to a loader like Node's, and so has no code of those modules.
import Module from 'node:module'
import { readText } from '../../base/disk.ts'
import { getOrMake } from '../../base/maps.ts'
import { vitestWorker } from '../../libraries/vitest.ts'
import type { WatchContext } from '../context.ts'
import { noticeCalls } from '../hooks/wrap.ts'

/** By file, its text once that has been asked for. A module stays here when a test drops it from `require.cache`. */
type Texts = Map<string, string | undefined>

const byRealm = new WeakMap<object, Texts>()

const isWanted = (file: unknown): file is string =>
  typeof file === 'string' && /\.c?js$/.test(file) && !file.includes('node_modules')

export function followRequire(context: WatchContext): Texts {
  const { globals } = context
  const isTold = globals === globalThis && byRealm.has(globals)
  const texts = getOrMake(byRealm, globals, () => new Map())
  if (isTold || !vitestWorker(globals)) return texts
  for (const file of Object.keys(context.requireCache())) {
    if (isWanted(file) && !texts.has(file)) texts.set(file, undefined)
  }
  if (globals !== globalThis) return texts
  noticeCalls(Module.prototype, 'load', (_, [file]) => isWanted(file) && texts.set(file, undefined))
  return texts
}

export function* requiredIn(context: WatchContext): Iterable<[file: string, code: string]> {
  const texts = followRequire(context)
  for (const file of texts.keys()) yield [file, getOrMake(texts, file, () => readText(file) ?? '')!]
}
