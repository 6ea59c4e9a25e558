// All that the core asks of a test runner. Each adapter fills it in, with no plugin or setup file needed.
import type { Profiler } from 'node:inspector'
import type { Globals } from '../../base/reflect.ts'
import type { Awaitable } from '../../base/steps.ts'
import type { ModuleMock } from '../../key/context.ts'

export interface RunningTest {
  /** The runner's own object for it. */
  id: object
  name: string
  /** How many attempts have failed before this one. */
  retries: number
}

/** How many assertions went through the `expect` that all tests share, and how many through a test's own. */
export type AssertionCounts = [shared: number, own: number]

/** `unsure` where a failure may have been a concurrent test's. */
export type Failure = 'failed' | 'unsure' | undefined

export interface AssertionListener {
  /** Comes before the runner has noted whether it failed. */
  asserted(isOwn: boolean): void
  tookSnapshot(): void
}

export interface Assertions {
  /** From now on, tells what the running code asserts to the listeners that `listeners` gives at that moment. */
  listen(listeners: () => AssertionListener[]): void
  /** The function that it returns tells whether an assertion has failed since, without throwing. */
  watchFailures(): () => Failure
  /** Returns what adds the counts to the running test, or undefined where that test cannot be told. */
  prepare(counts: AssertionCounts, reached: () => object[]): (() => void) | undefined
}

/** The modules that the runner has compiled, where it keeps them. */
export interface Modules {
  all(): Iterable<[file: string, code: string]>
  /** With each character where it is in the script that runs. */
  sourceOf(file: string): string | undefined
}

interface Measuring {
  /** Counts are kept apart by this. */
  name: string
  /** May err towards true, which costs only time. */
  isMeasured(file: string): boolean
  /** Differs whenever the settings that `isMeasured` goes by do. */
  scope: string
  modules?: Modules
}

export interface IstanbulFile {
  s: Record<string, number>
  f: Record<string, number>
  b: Record<string, number[]>
}

export interface IstanbulProvider extends Measuring {
  kind: 'istanbul'
  /** The live counters, by file. */
  counters(): Record<string, IstanbulFile>
}

export interface V8Provider extends Measuring {
  kind: 'v8'
  /** Takes, and so resets, the counts of the runner's own inspector session. */
  take(): Profiler.ScriptCoverage[]
  /** Has `amend` replace what the runner takes for its report. */
  beforeReport(amend: (taken: Profiler.ScriptCoverage[]) => Profiler.ScriptCoverage[]): void
}

export type CoverageProvider = IstanbulProvider | V8Provider | { kind: 'unknown'; name: string }

export interface ListedTest {
  name: string
  /** A test that the run's filters or its own marks leave out is `skipped`. One that passed on a retry has `failed`. */
  state: 'skipped' | 'waiting' | 'running' | 'passed' | 'failed'
}

/** One test file's run. It can still be asked once the file has ended. */
export interface FileRun {
  /** The runner's own object for it. */
  id: object
  /** Empty while the file is being loaded. */
  tests(): ListedTest[]
  /** For a suite's hook: where in the file the run is, in words that no filter changes. */
  place(): string
  /** Whether a hook, or loading the file, has failed. */
  hasFailedOutsideTests(): boolean
  /** The run's filter of names, as text. */
  filter: string
  /** Where several projects may run one file. */
  project: string
  /** Where the tests are shuffled. */
  seed: number | undefined
}

/** The runner's module system. */
export interface Compiler {
  /** Begins to keep what `loaded` needs, where the runner would forget it. */
  follow?(): void
  /** With those that the test has since reset, whose classes and whose effects on a library may last. */
  loaded(): Iterable<[id: string, code: string]>
  /** Those of a module that the test has reset, where the runner resets packages too. */
  exportsBeforeReset?(file: string): unknown
  mocks(): ModuleMock[]
  /** A module's code as it would run, whether it is loaded or not. Nothing is run. */
  compile(id: string): Awaitable<string | undefined>
  /** Undefined where the runner has nothing to add to the general rules. */
  resolve(specifier: string, importer: string): string | undefined
}

/** How long the running code lasts. */
export interface Lifetimes {
  /** Has the runner wait for `cleanUp` once the test's own hooks have run. */
  afterTest(test: RunningTest, cleanUp: () => Promise<void>): void
  /** Whether `file`, or a module that is being loaded now, stays loaded for the worker's next test file. */
  isInLastingModule(file: string | undefined): boolean
  /** Whether a fixture that lasts as long as the worker is being set up. */
  isInWorkersFixture(): boolean
}

export interface Runner {
  lifetimes: Lifetimes
  compiler: Compiler
  fileRun(): FileRun | undefined
  testFile(): string | undefined
  /** The test that the running code belongs to. Several, where concurrent tests cannot be told apart. */
  runningTests(): RunningTest[]
  assertions: Assertions
  /** Undefined in a run without coverage. */
  coverage(): CoverageProvider | undefined
}

/** Undefined for a realm that is not this runner's. `newRequire` makes a `require` inside it. */
export type Adapter = (globals: Globals, inside: { newRequire(): NodeJS.Require }) => Runner | undefined

let adapters: Adapter[] = []

export function useAdapters(given: Adapter[]): void {
  adapters = given
}

export function findRunner(...realm: Parameters<Adapter>): Runner | undefined {
  for (const adapter of adapters) {
    const runner = adapter(...realm)
    if (runner) return runner
  }
  return undefined
}
