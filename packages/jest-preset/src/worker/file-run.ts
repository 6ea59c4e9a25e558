import { type Globals, ownValue } from '@testmemo/core/base/reflect.ts'
import { type JestBlock, jestName, jestState, jestTestsIn } from '@testmemo/core/libraries/jest.ts'
import type { FileRun, ListedTest } from '@testmemo/core/watch/effects/runner.ts'

const isSkipped = (block: JestBlock | undefined): boolean =>
  block !== undefined && (block.mode === 'skip' || block.mode === 'todo' || isSkipped(block.parent))

function stateOf(test: JestBlock, isFiltered: boolean): ListedTest['state'] {
  if (isFiltered || isSkipped(test)) return 'skipped'
  if (test.errors?.length || test.invocations! > 1) return 'failed'
  return test.status === 'done' ? 'passed' : test.invocations ? 'running' : 'waiting'
}

export function fileRunIn(globals: Globals): FileRun | undefined {
  const state = jestState(globals)
  // Jest 30 takes the state's fields away at the file's end, or warns of reading them.
  if (!state || !ownValue(state, 'rootDescribeBlock')) return undefined
  const { rootDescribeBlock, testNamePattern, unhandledErrors, randomize, seed } = state
  const all = () => {
    const tests = jestTestsIn(rootDescribeBlock)
    return ownValue(state, 'hasStarted') || tests.some(({ status }) => status) ? tests : []
  }
  return {
    id: state,
    tests() {
      const tests = all()
      const hasFocus = tests.some(({ mode }) => mode === 'only')
      return tests.map((test) => {
        const name = jestName(test)
        return {
          name,
          state: stateOf(test, (hasFocus && test.mode !== 'only') || testNamePattern?.test(name) === false),
        }
      })
    },
    // A test gets its status as the run passes it, even if it is skipped.
    place: () => `${all().filter(({ status }) => status).length}`,
    hasFailedOutsideTests: () => all().length === 0 || Boolean(unhandledErrors?.length),
    filter: testNamePattern?.source ?? '',
    project: '',
    seed: randomize ? seed : undefined,
  }
}
