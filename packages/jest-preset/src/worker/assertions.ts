// Jest counts the assertions of a whole test file's `expect` in one object.
import type { Globals } from '@testmemo/core/base/reflect.ts'
import { jestExpectState } from '@testmemo/core/libraries/jest.ts'
import { noticeSnapshots } from '@testmemo/core/watch/effects/assertions.ts'
import type { Assertions } from '@testmemo/core/watch/effects/runner.ts'

export function assertionsIn(globals: Globals): Assertions {
  /** The count, once it is behind the accessor. A hit adds to it here, since that is no assertion to report. */
  let counter: { assertionCalls: number } | undefined

  return {
    listen(listeners) {
      const state = jestExpectState(globals)
      // A retry gives the snapshots new counters.
      noticeSnapshots(state?.snapshotState, listeners)
      if (!state || counter) return
      const own = { assertionCalls: state.assertionCalls }
      counter = own
      Object.defineProperty(state, 'assertionCalls', {
        get: () => own.assertionCalls,
        set(count: number) {
          for (const listener of count === own.assertionCalls + 1 ? listeners() : []) listener.asserted(false)
          own.assertionCalls = count
        },
      })
    },

    watchFailures() {
      const state = jestExpectState(globals)!
      const errors = state.suppressedErrors
      const { length } = errors
      // Each test that ends takes the list away.
      return () => {
        if (errors.length > length) return 'failed'
        return state.suppressedErrors !== errors && state.suppressedErrors.length > 0 ? 'unsure' : undefined
      }
    },

    prepare:
      ([shared, own]) =>
      () => {
        const state = jestExpectState(globals)
        if (!state) return
        ;(counter ?? state).assertionCalls += shared + own
        state.numPassingAsserts += shared + own
      },
  }
}
