// The running test, as each runner keeps it on the global object. This needs no plugin and no setup file.

import { getOrMake } from '../../base/maps.ts'
import type { Globals } from '../../base/reflect.ts'
import { type JestState, jestName, jestState, jestTestFile } from '../../libraries/jest.ts'
import { vitestName, vitestWorker } from '../../libraries/vitest.ts'
import { ownerOf } from '../owner.ts'

export function testFileOf(globals: Globals): string | undefined {
  return vitestWorker(globals)?.filepath ?? jestTestFile(globals)
}

const jestStates = new WeakMap<Globals, { state: JestState | undefined }>()
const owners = new WeakMap<object, string>()

const runningJestTest = (globals: Globals) =>
  getOrMake(jestStates, globals, () => ({ state: jestState<JestState>(globals) })).state?.currentlyRunningTest

export function currentOwner(globals: Globals, root: string): string {
  const file = testFileOf(globals)
  if (!file) return ''
  const task = vitestWorker(globals)?.current
  const block = task ? undefined : runningJestTest(globals)
  const test = task?.type === 'test' ? task : block
  // Among concurrent tests the runner's current one may be any of them.
  if (!test || test.concurrent) return ownerOf(file, undefined, root)
  return getOrMake(owners, test, () => ownerOf(file, task ? vitestName(task) : jestName(block!), root))
}

const attempts = new WeakMap<object, { count: number }>()

/** Something that stands for the running test's attempt, where that is not its first. */
export function currentRetry(globals: Globals): object | undefined {
  const task = vitestWorker(globals)?.current
  const block = task ? undefined : runningJestTest(globals)
  const count = task?.result?.retryCount ?? (block?.invocations ?? 1) - 1
  if (count < 1) return undefined
  if (attempts.get((task ?? block)!)?.count !== count) attempts.set((task ?? block)!, { count })
  return attempts.get((task ?? block)!)
}
