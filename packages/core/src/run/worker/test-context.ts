// Which test a call belongs to.
import { getOrMake } from '../../base/maps.ts'
import type { Runner } from '../../watch/effects/runner.ts'
import { ownerOf } from '../owner.ts'

const owners = new WeakMap<object, string>()

export function currentOwner(runner: Runner | undefined, root: string): string {
  const file = runner?.testFile()
  if (!file) return ''
  const [test, another] = runner!.runningTests()
  if (!test || another) return ownerOf(file, undefined, root)
  return getOrMake(owners, test.id, () => ownerOf(file, test.name, root))
}

const attempts = new WeakMap<object, { retries: number }>()

/** Something that stands for the running test's attempt, where that is not its first. */
export function currentRetry(runner: Runner | undefined): object | undefined {
  const { id, retries } = runner?.runningTests().find((test) => test.retries > 0) ?? {}
  if (!id) return undefined
  if (attempts.get(id)?.retries !== retries) attempts.set(id, { retries: retries! })
  return attempts.get(id)
}
