// The loaded modules that code outside cached calls has had in hand, and so may have changed. We call those shared.
// One that only cached calls have asked for is not loaded at all when they hit, so it must count as if it were not.
import path from 'node:path'
import { getOrMake, groupBy } from '../../base/maps.ts'
import { isOwnAccess } from '../../base/own-access.ts'
import type { ImportLink } from '../../key/walk/bookkeeping.ts'
import { vitestModule } from '../../libraries/vitest.ts'
import type { WatchContext } from '../context.ts'
import { listeners } from '../hooks/listeners.ts'
import { moduleHook } from './hook.ts'
import { fileRequired } from './required.ts'

/** The runner's or Node's own object for a module. */
export interface Instance {
  exports?: unknown
}

/** Those that are not shared, each with what it imports. Whoever has a module can reach those too. */
const unshared = new WeakMap<Instance, Instance[]>()

function share(instance: Instance): void {
  const imported = unshared.get(instance)
  unshared.delete(instance)
  imported?.forEach(share)
}

/** Under Vitest, `import` and `require` each have their own. */
export function instancesOf(file: string, context: WatchContext): Instance[] {
  const imported = vitestModule(context.globals, file.replaceAll(path.sep, '/'))
  const required = context.requireCache()[file]
  return [...(imported?.evaluated ? [imported] : []), ...(required?.loaded ? [required] : [])]
}

export const isShared = (instance: Instance) => !unshared.has(instance)

/** Vitest reads a loaded module's promise for each import of it, and takes the promise away to reset the module. */
function shareOnImport(instance: Instance & { promise: unknown }): void {
  const { promise } = instance
  const set = (value: unknown) => {
    Object.defineProperty(instance, 'promise', { value, writable: true })
    share(instance)
  }
  const get = () => {
    if (!isOwnAccess() && listeners().length === 0) set(promise)
    return promise
  }
  Object.defineProperty(instance, 'promise', { get, set })
}

/** The one whose `require` is being listened to. */
let realm: object | undefined

/** Under Jest, each test file has its own modules. */
export function leaveEarlierRealm({ globals }: WatchContext): void {
  if (realm === globals) return
  realm = undefined
  moduleHook.outside = () => {}
}

function shareOnRequire(context: WatchContext): void {
  if (realm === context.globals) return
  realm = context.globals
  const files = new Map<string, string>()
  moduleHook.outside = (name, importer) => {
    const file = getOrMake(files, `${importer}\0${name}`, () => fileRequired(name, importer, context))
    const required = context.requireCache()[file]
    if (required) share(required)
  }
}

/** Call it as a miss begins, and what it returns as that ends. The modules that have loaded between are not shared. */
export function noteLoading(links: ImportLink[], context: WatchContext): () => void {
  const files = [...new Set(links.map(({ file }) => file))]
  const before = new Set(files.flatMap((file) => instancesOf(file, context)))
  return () => {
    const instances = new Map(files.map((file) => [file, instancesOf(file, context)]))
    const imported = groupBy(links, ({ importer }) => importer)
    for (const [file, all] of instances) {
      for (const instance of all.filter((each) => !before.has(each))) {
        unshared.set(instance, imported.get(file)?.flatMap((link) => instances.get(link.file)!) ?? [])
        if ('promise' in instance) shareOnImport(instance)
        else shareOnRequire(context)
      }
    }
  }
}
