// Vitest leaves `require` to Node, or in a vm pool to a loader like Node's, and so has no code of those modules.
import Module from 'node:module'
import { attempt } from '../../base/attempt.ts'
import { readText } from '../../base/disk.ts'
import { getOrMake } from '../../base/maps.ts'
import { vitestWorker } from '../../libraries/vitest.ts'
import type { WatchContext } from '../context.ts'
import { noticeCalls } from '../hooks/wrap.ts'

/** By file, its code once that has been asked for. A module stays here when a test drops it from `require.cache`. */
type Texts = Map<string, string | null | undefined>

const byRealm = new WeakMap<object, Texts>()

const isWanted = (file: unknown): file is string =>
  typeof file === 'string' && /\.[cm]?[jt]sx?$/.test(file) && !file.includes('node_modules')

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

function plainCode(file: string): string | null {
  const text = readText(file) ?? ''
  return /\.c?js$/.test(file) && !/^\s*(import|export)\s/m.test(text) ? text : null
}

/** Null for TypeScript, whose text is not what runs, and for an ES module, whose imports load with no `require`. */
export function requiredIn(context: WatchContext): [file: string, code: string | null][] {
  const texts = followRequire(context)
  return [...texts.keys()].map((file) => [file, getOrMake(texts, file, () => plainCode(file))!])
}

/** The file that `require(name)` loads; '' where there is none. */
export const fileRequired = (name: string, importer: string, { runner }: WatchContext): string =>
  attempt(() => runner?.compiler.resolve(name, importer) ?? Module.createRequire(importer).resolve(name)) ?? ''
