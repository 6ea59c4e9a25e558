import type { Globals } from '@testmemo/core/base/reflect.ts'
import { testsIn, type VitestTask, vitestName, vitestWorker } from '@testmemo/core/libraries/vitest.ts'
import type { FileRun, ListedTest } from '@testmemo/core/watch/effects/runner.ts'

function stateOf({ mode, result }: VitestTask): ListedTest['state'] {
  if (result?.state === 'fail' || result?.retryCount) return 'failed'
  // A test that skips itself has begun, and has done all that it will.
  if ((result?.startTime ?? result?.duration) !== undefined) return result!.state === 'run' ? 'running' : 'passed'
  return mode === 'skip' || mode === 'todo' ? 'skipped' : 'waiting'
}

const hasErrors = (task: VitestTask): boolean =>
  task.tasks !== undefined && (Boolean(task.result?.errors?.length) || task.tasks.some(hasErrors))

export function fileRunIn(globals: Globals): FileRun | undefined {
  const { current, config = {} } = vitestWorker(globals) ?? {}
  const file = current?.file ?? current
  if (!file) return undefined
  const listed = (test: VitestTask) => ({ name: vitestName(test), state: stateOf(test) })
  return {
    id: file,
    tests: () => (file.tasks?.length ? testsIn(file).map(listed) : []),
    place: () => vitestName(vitestWorker(globals)?.current ?? file),
    hasFailedOutsideTests: () => hasErrors(file),
    filter: config.testNamePattern?.source ?? '',
    project: config.name ?? '',
    seed: config.sequence?.shuffle ? config.sequence.seed : undefined,
  }
}
