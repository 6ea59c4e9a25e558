import type { Globals } from '@testmemo/core/base/reflect.ts'
import { type JestBlock, type JestState, jestName, jestState, jestTestsIn } from '@testmemo/core/libraries/jest.ts'
import type { FileRun, ListedTest } from '@testmemo/core/watch/effects/runner.ts'

const isSkipped = (block: JestBlock | undefined): boolean =>
  block !== undefined && (block.mode === 'skip' || block.mode === 'todo' || isSkipped(block.parent))

function stateOf(test: JestBlock, { hasFocusedTests, testNamePattern }: JestState): ListedTest['state'] {
  const isFiltered = (hasFocusedTests && test.mode !== 'only') || testNamePattern?.test(jestName(test)) === false
  if (isFiltered || isSkipped(test)) return 'skipped'
  if (test.errors?.length || test.invocations! > 1) return 'failed'
  return test.status === 'done' ? 'passed' : test.invocations ? 'running' : 'waiting'
}

export function fileRunIn(globals: Globals): FileRun | undefined {
  const state = jestState<JestState>(globals)
  if (!state) return undefined
  const listed = (test: JestBlock) => ({
    name: jestName(test),
    suite: test.parent?.parent ? jestName(test.parent) : '',
    state: stateOf(test, state),
  })
  return {
    tests: () => (state.hasStarted ? jestTestsIn(state.rootDescribeBlock).map(listed) : []),
    hasFailedOutsideTests: () => !state.hasStarted || Boolean(state.unhandledErrors?.length),
    filter: state.testNamePattern?.source ?? '',
    project: '',
    seed: state.randomize ? state.seed : undefined,
  }
}
