import { testsIn, type VitestTask, vitestName } from '@testmemo/core/libraries/vitest.ts'
import type { FailedTest } from '@testmemo/core/run/main/failures.ts'
import type { Host } from '@testmemo/core/run/main/host.ts'
import type { Vitest } from 'vitest/node'
import { watchModeOf } from './rerun.ts'

type File = VitestTask & { filepath: string; result?: { startTime?: number } }

const MACHINE_READABLE = ['json', 'junit', 'tap', 'tap-flat']

async function whyIncomplete(
  vitest: Vitest,
  files: File[],
  hasFailed: boolean,
  since: number,
): Promise<string | undefined> {
  const { config } = vitest
  if (hasFailed || files.some((file) => file.result?.state === 'fail')) {
    return config.bail ? 'the run failed and bailed' : 'the run failed'
  }
  // Merged reports replay the results of other runs, whose calls this one never saw.
  if (config.mergeReports || files.some(({ result }) => result?.startTime && result.startTime < since)) {
    return 'its tests ran elsewhere'
  }
  if (config.shard) return 'the run was one shard'
  const filters = [
    Reflect.get(vitest, 'filenamePattern'),
    config.project,
    config.related,
    config.cliExclude,
    Reflect.get(config, 'tagsFilter'),
  ]
  const isFiltered =
    config.testNamePattern ||
    config.changed ||
    config.typecheck?.only ||
    filters.some((filter) => filter?.length) ||
    process.argv.some((each) => /^--dir\b/.test(each))
  if (isFiltered || files.length < (await vitest.globTestSpecifications()).length) return 'the run was filtered'
  return files.some((file) => !file.result && file.mode !== 'skip') ? 'the run was stopped' : undefined
}

function failedIn(file: File, vitest: Vitest): FailedTest[] {
  const failed = testsIn(file).filter((test) => test !== file && test.result?.state === 'fail')
  if (failed.length === 0) return file.result?.state === 'fail' ? [{ file: file.filepath }] : []
  const between = Number.parseInt(vitest.version, 10) >= 5 ? ' > ' : ' '
  return failed.map((test) => ({ file: file.filepath, name: vitestName(test), filtered: vitestName(test, between) }))
}

export function createReporter(vitest: Vitest, host: Host): object {
  const since = Date.now()
  async function finish(files: File[], hasFailed: boolean): Promise<void> {
    const skipped = files.flatMap((file) =>
      testsIn(file)
        .filter((test) => test.result?.state !== 'pass')
        .map((test) => ({ file: file.filepath, name: vitestName(test) })),
    )
    const incomplete = host.flags.prune ? await whyIncomplete(vitest, files, hasFailed, since) : undefined
    const isStdoutData = vitest.config.reporters.some(
      (each) => Array.isArray(each) && MACHINE_READABLE.includes(each[0]),
    )
    const whole = files.filter(
      (file) => file.result?.state === 'pass' && !skipped.some((test) => test.file === file.filepath),
    )
    const failures = { tests: files.flatMap((file) => failedIn(file, vitest)), command: ['vitest', 'run'] }
    host.conclude({ incomplete, skipped, whole: whole.map(({ filepath }) => filepath), failures }, (text) =>
      vitest.logger[isStdoutData ? 'error' : 'log'](text),
    )
    watchModeOf(vitest, host)?.runEnded()
  }

  // Vitest 3 prints its own summary in onFinished, after onTestRunEnd.
  const end = vitest.version.startsWith('3.')
    ? { onFinished: (files: File[], errors: unknown[]) => finish(files, errors.length > 0) }
    : {
        onTestRunEnd: (modules: { task: File }[], errors: unknown[], reason: string) =>
          finish(
            modules.map((each) => each.task),
            errors.length > 0 || reason !== 'passed',
          ),
      }
  function onTestRunStart(): void {
    host.start()
    watchModeOf(vitest, host)?.runStarted()
  }
  return { onTestRunStart, ...end }
}
