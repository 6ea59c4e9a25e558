// What the engine needs to know of Jest, inside a test file's sandbox.
import Module from 'node:module'
import {
  type JestBlock,
  type JestState,
  jestExpectState,
  jestName,
  jestRuntimeBehind,
  jestState,
  jestTestsIn,
} from '@testmemo/core/libraries/jest.ts'
import type { Adapter, CoverageProvider } from '@testmemo/core/watch/effects/runner.ts'
import { assertionsIn } from './assertions.ts'
import { coverageIn } from './coverage.ts'
import { fileRunIn } from './file-run.ts'
import { lifetimes } from './lifetimes.ts'
import { compilerOf, type Runtime } from './runtime.ts'

export const jestAdapter: Adapter = (globals, { newRequire }) => {
  if (globals === globalThis) return undefined
  let state: JestState | undefined
  let known: { provider: CoverageProvider | undefined } | undefined
  let found: Runtime | undefined
  const runtime = () => (found ??= jestRuntimeBehind<Runtime>(Reflect.get(Module, '_cache'), newRequire))

  /** Among concurrent tests, the one that Jest calls current is only the last to have begun. */
  function runningBlocks(): JestBlock[] {
    state ??= jestState(globals)
    const { currentTestIdentity, currentConcurrentTestName } = jestExpectState(globals) ?? {}
    // Jest 29 goes on calling a test current once it has skipped it.
    const current = /skip|todo/.test(state?.currentlyRunningTest?.status ?? '')
      ? undefined
      : state?.currentlyRunningTest
    const block = currentTestIdentity?.()
    if (block) return [block.concurrent ? block : (current ?? block)]
    const name = currentTestIdentity ? undefined : currentConcurrentTestName?.()
    if (name === undefined || (current && jestName(current) === name)) return current ? [current] : []
    return jestTestsIn(state!.rootDescribeBlock).filter((test) => jestName(test) === name)
  }

  return {
    lifetimes,
    compiler: compilerOf(runtime),
    testFile: () => jestExpectState(globals)?.testPath,
    fileRun: () => fileRunIn(globals),
    runningTests: () =>
      runningBlocks().map((block) => ({
        id: block,
        name: jestName(block),
        retries: Math.max(0, (block.invocations ?? 1) - 1),
      })),
    assertions: assertionsIn(globals),
    coverage: () => (known ??= { provider: coverageIn(globals, runtime()) }).provider,
  }
}
