// Tells of each CommonJS module as a realm loads it. A list of its modules would lack the copies that a test loads in
// isolation, and those that it has since dropped.
import Module from 'node:module'
import { attempt } from '../base/attempt.ts'
import type { Session } from '../call/session.ts'
import { jestRuntimeBehind } from '../libraries/jest.ts'
import { type Exports, patch } from './driver.ts'

export interface Loaded {
  file: string
  /** The exports of any module that was loaded along with this one. */
  use(file: string): Exports
  /** The modules whose loading has led to it, and has yet to end. */
  importers: string[]
}

type JestLoad = [module: object, from: string, name: string, file: string, options: object, Map<string, Module>]

/** False where the realm has a loader of its own, as in Vitest's vm pools. */
export function onEachLoad(session: Session, listener: (loaded: Loaded) => void): boolean {
  const importers: string[] = []
  function load(file: string, use: Loaded['use'], action: () => unknown): void {
    importers.push(file)
    try {
      action()
    } finally {
      importers.pop()
    }
    attempt(() => listener({ file, use, importers }))
  }

  const modules = session.requireCache()
  const nodes: typeof modules = Reflect.get(Module, '_cache')
  if (modules === nodes) {
    const use = (file: string) => modules[file]?.exports
    patch(Module.prototype, 'load', (_, original, args: [string]) => load(args[0], use, () => original(...args)))
    return true
  }
  // Each test file has a runtime of its own, so one that does not replay is left alone.
  const runtime = jestRuntimeBehind<{ cjsLoader?: object }>(nodes, session.inside.newRequire)
  const [loader = {}, method] = runtime?.cjsLoader ? [runtime.cjsLoader, 'loadModule'] : [runtime, '_loadModule']
  patch(loader, method, (_, original, args: JestLoad) => {
    const use = (file: string) => args[5].get(file)?.exports
    load(args[3], use, () => original(...args))
  })
  return method in loader
}
