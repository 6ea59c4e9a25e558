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
  const all = () => (state.hasStarted ? jestTestsIn(state.rootDescribeBlock) : [])
  return {
    tests: () => all().map((test) => ({ name: jestName(test), state: stateOf(test, state) })),
    // A test gets its status as the run passes it, even if it is skipped.
    place: () => `${all().filter(({ status }) => status).length}`,
    hasFailedOutsideTests: () => !state.hasStarted || Boolean(state.unhandledErrors?.length),
    filter: state.testNamePattern?.source ?? '',
    project: '',
    seed: state.randomize ? state.seed : undefined,
  }
}
