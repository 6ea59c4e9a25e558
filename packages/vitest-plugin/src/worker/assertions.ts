// Vitest keeps a state for each `expect` in one WeakMap, and defines its count anew for every assertion.
import { type Globals, hooked, unhooked } from '@testmemo/core/base/reflect.ts'
import { testsIn, type VitestTask, vitestWorker } from '@testmemo/core/libraries/vitest.ts'
import { noticeSnapshots } from '@testmemo/core/watch/effects/assertions.ts'
import type { Assertions } from '@testmemo/core/watch/effects/runner.ts'

interface State {
  assertionCalls: number
  snapshotState?: object
}

export function assertionsIn(globals: Globals, runningTasks: () => VitestTask[]): Assertions {
  const states = (): WeakMap<object, State> | undefined => Reflect.get(globals, Symbol.for('matchers-object'))
  const shared = (): object => Reflect.get(globals, Symbol.for('expect-global'))

  return {
    listen(listeners) {
      const map = states()
      if (!map || Object.hasOwn(map, 'get')) return
      const { get, set } = map
      function watched(state: State, isOwn: boolean): State {
        const proxy = new Proxy(state, {
          defineProperty(_, name, descriptor) {
            if (name === 'assertionCalls' && descriptor.value === state.assertionCalls + 1) {
              for (const listener of listeners()) listener.asserted(isOwn)
              noticeSnapshots(get.call(map, shared())?.snapshotState, listeners)
            }
            return Reflect.defineProperty(state, name, descriptor)
          },
        })
        hooked.set(proxy, state)
        return proxy
      }
      map.get = (expect) => {
        const state = get.call(map, expect)
        return state && listeners().length > 0 ? watched(state, expect !== shared()) : state
      }
      map.set = (expect, state) => set.call(map, expect, unhooked(state))
    },

    watchFailures() {
      const { current } = vitestWorker(globals) ?? {}
      const own = runningTasks()
      // The shared `expect` gives a soft failure to whichever test began last.
      const tests = (current ? testsIn(current.file ?? current) : []).map((test) => ({
        test,
        errors: test.result?.errors?.length ?? 0,
        promises: [...(test.promises ?? [])],
      }))
      return () => {
        const failed = tests.filter(({ test, errors }) => (test.result?.errors?.length ?? 0) > errors)
        if (own.length === 1 && failed.some(({ test }) => test === own[0])) return 'failed'
        // Vitest itself waits for an assertion that the call did not await.
        const isUndecided = tests.some(({ test, promises }) => test.promises?.some((each) => !promises.includes(each)))
        return failed.length > 0 || isUndecided ? 'unsure' : undefined
      }
    },

    prepare([onShared, onOwn], reached) {
      const map = states()
      if (!map) return () => {}
      // Every `expect` is the same to a key, so the one that this call has may be of the other kind.
      const [only, another] = onShared && onOwn ? [] : reached().filter((fn) => map.has(fn))
      const tests = onOwn > 0 && (!only || another) ? runningTasks() : []
      if (tests.length > 1) return undefined
      const own = () => tests[0]?.context?.expect ?? shared()
      // Past the proxy, since these are no assertions to report.
      const add = (expect: object, count: number) => (unhooked(map.get(expect)!).assertionCalls += count)
      return () => {
        if (only && !another) add(only, onShared + onOwn)
        else {
          add(shared(), onShared)
          add(own(), onOwn)
        }
      }
    },
  }
}
