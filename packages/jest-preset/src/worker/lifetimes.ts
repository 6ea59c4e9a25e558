import { getOrMake } from '@testmemo/core/base/maps.ts'
import type { JestBlock } from '@testmemo/core/libraries/jest.ts'
import type { Lifetimes } from '@testmemo/core/watch/effects/runner.ts'

type CleanUp = () => Promise<void>

const ofTests = new WeakMap<JestBlock, CleanUp[]>()
const ofFiles = new WeakMap<JestBlock, Promise<void>[]>()

const rootOf = (block: JestBlock): JestBlock => (block.parent ? rootOf(block.parent) : block)

/** A test's hooks are chosen before it begins, so it is the next test that waits for a clean-up. */
function underWayIn(root: JestBlock): Promise<void>[] {
  return getOrMake(ofFiles, root, () => {
    const underWay: Promise<void>[] = []
    const fn = async () => void (await Promise.all(underWay.splice(0)))
    root.hooks!.unshift({ type: 'beforeEach', parent: root, fn, timeout: 60_000, asyncError: new Error() })
    return underWay
  })
}

/** Jest gives a test its status once its hooks have run, in each attempt. */
function cleanUpsOf(test: JestBlock): CleanUp[] {
  return getOrMake(ofTests, test, () => {
    const [cleanUps, underWay] = [[] as CleanUp[], underWayIn(rootOf(test))]
    let { status } = test
    Object.defineProperty(test, 'status', {
      get: () => status,
      set(value) {
        status = value
        if (value === 'done') underWay.push(...cleanUps.splice(0).map((cleanUp) => cleanUp()))
      },
    })
    return cleanUps
  })
}

export const lifetimes: Lifetimes = {
  afterTest: ({ id }, cleanUp) => void cleanUpsOf(id as JestBlock).push(cleanUp),
  isInLastingModule: () => false,
  isInWorkersFixture: () => false,
}
