// Clean-ups that must come after all of a test file's own hooks, which may still use what is cleaned up.
import Module from 'node:module'
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import type { AnyFunction, Globals } from '../../base/reflect.ts'
import { capturedIn, internalsOf } from '../../key/runtime/inspector.ts'
import { jestEnvironments } from '../../libraries/jest.ts'
import { vitestRunner } from '../../libraries/vitest.ts'

const pending = new Map<object, Set<() => Promise<void>>>()
const hooked = new WeakSet<object>()

async function runFor(globals: object): Promise<void> {
  const cleanUps = [...(pending.get(globals) ?? [])]
  pending.delete(globals)
  await Promise.allSettled(cleanUps.map((cleanUp) => cleanUp()))
}

/** `globalsOf` is asked before the method runs, which may take them away. */
function follow(holder: object | undefined, name: string, globalsOf: (self: { global: object }) => object): void {
  if (!holder || hooked.has(holder)) return
  hooked.add(holder)
  const original: AnyFunction | undefined = Reflect.get(holder, name)
  Reflect.set(holder, name, async function (this: { global: object }, ...args: never[]) {
    const globals = globalsOf(this)
    try {
      return await original?.apply(this, args)
    } finally {
      await runFor(globals)
    }
  })
}

/** Returns a function that cancels it. */
export function afterFile(globals: Globals, cleanUp: () => Promise<void>): () => void {
  const runner = attempt(() => vitestRunner(globals, (fn, name) => capturedIn(internalsOf(fn).scopes, name)))
  follow(runner, 'onAfterRunFiles', () => globals)
  if (!runner && globals !== globalThis) {
    for (const prototype of jestEnvironments(Reflect.get(Module, '_cache'))) {
      follow(prototype, 'teardown', (self) => self.global)
    }
  }
  if (!hooked.has(process)) process.on('beforeExit', () => [...pending.keys()].forEach(runFor))
  hooked.add(process)
  const cleanUps = getOrMake(pending, globals, () => new Set())
  cleanUps.add(cleanUp)
  return () => cleanUps.delete(cleanUp)
}
