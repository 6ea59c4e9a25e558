// Reading Jest's own state in its main process.
import { createRequire } from 'node:module'
import { jestPackageFile } from '@testmemo/core/libraries/jest.ts'
import type { FailedTest } from '@testmemo/core/run/main/failures.ts'
import type { Place } from '@testmemo/core/run/settings.ts'

export interface Results {
  success: boolean
  wasInterrupted: boolean
  testResults: { testFilePath: string; testExecError?: unknown; testResults: { fullName: string; status: string }[] }[]
}

export interface ProjectConfig {
  rootDir: string
  cacheDirectory: string
  globals: Record<string, unknown>
  setupFilesAfterEnv: string[]
}

/** A `require` from inside one of the running Jest's packages, which a strict layout hides from ours. */
export function jestModule(name: string): NodeJS.Require | undefined {
  const file = jestPackageFile(createRequire(import.meta.url).cache, name)
  return file === undefined ? undefined : createRequire(file)
}

export function placeOf({ rootDir, cacheDirectory }: ProjectConfig): Place {
  const jestsOwn = jestModule('jest-config')?.('jest-config').defaults.cacheDirectory
  return { root: rootDir, runnerCache: cacheDirectory === jestsOwn ? undefined : cacheDirectory }
}

/** Jest 29 tells a sequencer nothing of the run's filters, so they are read with Jest's own parser. */
export async function readCommandLine(): Promise<Record<string, unknown> | undefined> {
  const inCli = jestModule('jest-cli')
  return inCli && (inCli('./index.js').buildArgv ?? inCli('./run.js').buildArgv)()
}

const FILTERS =
  `_ testPathPattern testPathPatterns testPathIgnorePatterns testNamePattern testMatch testRegex roots filter
  onlyChanged changedSince lastCommit onlyFailures findRelatedTests watch watchAll selectProjects ignoreProjects projects`.split(
    /\s+/,
  )

/** `found` is how many test files Jest found, before any sequencer had its say. */
export function whyIncomplete(
  argv: Record<string, unknown> | undefined,
  results: Results,
  found: number,
): string | undefined {
  if (results.wasInterrupted) return 'the run was stopped'
  if (!results.success) return argv?.bail ? 'the run failed and bailed' : 'the run failed'
  if (!argv) return 'Jest was not started from its command line'
  if (argv.shard) return 'the run was one shard'
  const isGiven = (value: unknown) => (Array.isArray(value) ? value.length > 0 : Boolean(value))
  if (FILTERS.some((name) => isGiven(argv[name]))) return 'the run was filtered'
  return results.testResults.length < found ? 'not every test file ran' : undefined
}

export const failedIn = ({ testResults }: Results): FailedTest[] =>
  testResults.flatMap(({ testFilePath: file, testExecError, testResults: tests }) => {
    const failed = tests.filter(({ status }) => status === 'failed').map(({ fullName }) => ({ file, name: fullName }))
    return failed.length === 0 && testExecError ? [{ file }] : failed
  })

export const notPassedIn = ({ testResults }: Results) =>
  testResults.flatMap(({ testFilePath: file, testResults: tests }) =>
    tests.filter(({ status }) => status !== 'passed').map(({ fullName }) => ({ file, name: fullName })),
  )

/** The files of which every test passed. */
export const wholeIn = ({ testResults }: Results) =>
  testResults
    .filter(
      ({ testExecError, testResults: tests }) => !testExecError && tests.every(({ status }) => status === 'passed'),
    )
    .map(({ testFilePath }) => testFilePath)
