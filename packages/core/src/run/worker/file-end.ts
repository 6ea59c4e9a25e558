// Moments in a test file's life that its runner has no hook for. A clean-up must come after all of the file's own
// hooks, which may still use what is cleaned up.
import Module from 'node:module'
import { attempt } from '../../base/attempt.ts'
import { capturedIn, internalsOf } from '../../base/inspector.ts'
import { getOrMake } from '../../base/maps.ts'
import type { AnyFunction, Globals } from '../../base/reflect.ts'
import { jestEnvironments } from '../../libraries/jest.ts'
import { type VitestTask, vitestCleanUps, vitestRunner, vitestWorker } from '../../libraries/vitest.ts'

const pending = new Map<object, Set<() => Promise<void>>>()
const hooked = new WeakSet<object>()

async function runFor(globals: object): Promise<void> {
  const cleanUps = [...(pending.get(globals) ?? [])]
  pending.delete(globals)
  await Promise.allSettled(cleanUps.map((cleanUp) => cleanUp()))
  // A clean-up may leave work in the background, and ask for that to be waited for.
  if (pending.has(globals)) await runFor(globals)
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

const runnerOf = (globals: Globals) =>
  attempt(() => vitestRunner(globals, (fn, name) => capturedIn(internalsOf(fn).scopes, name)))

/** In Vitest, while a file's tests are still being collected: calls `action` with the file once they all are. */
export function afterCollection(globals: Globals, action: (file: VitestTask) => void): void {
  const current = vitestWorker(globals)?.current
  const runner = vitestWorker(globals) && !(current?.file ?? current)?.result ? runnerOf(globals) : undefined
  if (!runner) return
  const original: AnyFunction | undefined = Reflect.get(runner, 'onBeforeRunFiles')
  Reflect.set(runner, 'onBeforeRunFiles', (files: VitestTask[]) => {
    Reflect.set(runner, 'onBeforeRunFiles', original)
    files.forEach(action)
    return original?.call(runner, files as never)
  })
}

/** Returns a function that cancels it. */
export function afterFile(globals: Globals, cleanUp: () => Promise<void>): () => void {
  const runner = runnerOf(globals)
  follow(runner, 'onAfterRunFiles', () => globals)
  if (!runner && globals !== globalThis) {
    for (const prototype of jestEnvironments(Reflect.get(Module, '_cache'))) {
      follow(prototype, 'teardown', (self) => self.global)
    }
  }
  return add(globals, cleanUp)
}

function add(scope: object, cleanUp: () => Promise<void>): () => void {
  if (!hooked.has(process)) process.on('beforeExit', () => [...pending.keys()].forEach(runFor))
  hooked.add(process)
  const cleanUps = getOrMake(pending, scope, () => new Set())
  cleanUps.add(cleanUp)
  return () => cleanUps.delete(cleanUp)
}

/** Vitest kills a worker once its listeners are done. It runs them side by side, and its fixtures end in one of them. */
function followVitestWorker(globals: Globals): void {
  const worker = vitestWorker(globals)
  const listeners = attempt(() => vitestCleanUps(worker!, (fn, name) => capturedIn(internalsOf(fn).scopes, name)))
  if (!listeners || hooked.has(listeners)) return
  hooked.add(listeners)
  const all = () => Promise.all([...listeners.values()].map((listener) => listener())).finally(() => runFor(process))
  listeners[Symbol.iterator] = () => new Set([all]).values()
}

/** The same, for the end of the worker. */
export function afterWorker(globals: Globals, cleanUp: () => Promise<void>): () => void {
  followVitestWorker(globals)
  return add(process, cleanUp)
}
