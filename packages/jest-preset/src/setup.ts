// Runs in every test file, so it loads nothing: the realm is there only if the file has loaded testmemo.
import { type JestBlock, jestState } from '@testmemo/core/libraries/jest.ts'
import type { Realm } from '@testmemo/core/run/worker/realm.ts'

declare const beforeAll: ((hook: () => unknown) => void) | undefined
declare const afterAll: (hook: () => unknown, timeout?: number) => void

const realm = (): Realm | undefined => Reflect.get(globalThis, Symbol.for('testmemo.realm'))
const state = jestState(globalThis)
// With `injectGlobals: false` the hooks are only in @jest/globals, which Jest provides to any module.
const hooks = typeof beforeAll === 'function' ? { beforeAll, afterAll } : require('@jest/globals')

// Jest runs a block's afterAll hooks in the order they were added, so this one is ahead of the user's.
hooks.afterAll(async () => {
  await realm()?.drain()
  realm()?.endFile()
}, 60_000)

hooks.beforeAll(() => {
  const root = state?.rootDescribeBlock
  const ours = root?.hooks?.find((hook) => hook.type === 'afterAll')
  const visit = (block: JestBlock) => {
    const closes = block !== root && block.hooks?.some((hook) => hook.type === 'afterAll')
    if (closes) block.hooks!.unshift({ ...ours!, parent: block, timeout: 60_000, fn: async () => realm()?.drain() })
    block.children?.forEach(visit)
  }
  if (ours && realm()) visit(root!)
})
