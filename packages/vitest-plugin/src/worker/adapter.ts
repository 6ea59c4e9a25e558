// What the engine needs to know of Vitest, inside a worker.
import { vitestName, vitestWorker } from '@testmemo/core/libraries/vitest.ts'
import type { Adapter, CoverageProvider } from '@testmemo/core/watch/effects/runner.ts'
import { assertionsIn } from './assertions.ts'
import { coverageIn } from './coverage.ts'
import { fileRunIn } from './file-run.ts'
import { lifetimesIn } from './lifetimes.ts'
import { compilerIn } from './modules.ts'
import { followTasks } from './running-tasks.ts'

export const vitestAdapter: Adapter = (globals) => {
  if (!vitestWorker(globals)) return undefined
  const runningTasks = followTasks(globals)
  let known: { provider: CoverageProvider | undefined } | undefined
  return {
    lifetimes: lifetimesIn(globals),
    compiler: compilerIn(globals),
    testFile: () => vitestWorker(globals)?.filepath,
    fileRun: () => fileRunIn(globals),
    runningTests: () =>
      runningTasks().map((task) => ({ id: task, name: vitestName(task), retries: task.result?.retryCount ?? 0 })),
    assertions: assertionsIn(globals, runningTasks),
    coverage: () => (known ??= { provider: coverageIn(globals) }).provider,
  }
}
