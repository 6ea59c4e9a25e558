import type { AnyFunction, Globals } from '../base/reflect.ts'
import type { LibraryRules, MockState } from './library.ts'

export const vitest: LibraryRules = {
  packages: /^(vitest|@vitest\/.*|vite|vite-node|tinyspy|chai)$/,
  role: 'runner',
  // The rest of Vite is an API that tests call too.
  loaders: /node_modules.(vitest|vite-node|vite.dist.node.module-runner\.js)([/\\]|$)(?!.*node_modules)/,
  // loadEnv copies it to expand the names in .env files, which count when those are read.
  copiesEnvironment: true,
}

/** The variables that Vite compiles an import and `import.meta` to. */
export const VITE_IMPORT = /^__vi(te_ssr)?_import_\d+__$/
export const VITE_META = '__vite_ssr_import_meta__'

/** Vitest 3 loads a module of Vite's own under what looks like a path. */
export const VITE_ENV = '/@vite/env'

/** A Vitest file, suite or test. */
export interface VitestTask {
  type: string
  name: string
  mode?: string
  concurrent?: boolean
  suite?: VitestTask
  file?: VitestTask
  tasks?: VitestTask[]
  result?: { state: string; retryCount?: number; startTime?: number; duration?: number; errors?: unknown[] }
  /** The assertions that it has yet to wait for. */
  promises?: unknown[]
  context?: { expect?: object }
  onFinished?: (() => unknown)[]
}

/** Its compiled code is in `meta` from Vitest 4 on. */
interface VitestModule {
  code?: string
  /** Vitest 5 keeps the source map apart from the code. */
  meta?: { code?: string; sourceMap?: string }
  promise?: unknown
  evaluated?: boolean
  exports?: unknown
  /** Those of an automock, from Vitest 4 on. */
  mockedExports?: unknown
}

interface VitestWorker {
  filepath?: string
  current?: VitestTask | undefined
  metaEnv?: object
  environment: { name: string; viteEnvironment?: string; transformMode?: string }
  rpc: { fetch(...args: unknown[]): Promise<{ code?: string; tmp?: string; id?: string; externalize?: string }> }
  providedContext?: unknown
  ctx?: { pool?: string }
  onCleanup?: AnyFunction
  config?: {
    root?: string
    name?: string
    setupFiles?: string[]
    isolate?: boolean
    /** Vitest 3's. */
    poolOptions?: Record<string, { isolate?: boolean } | undefined>
    testNamePattern?: RegExp
    sequence?: { shuffle?: unknown; seed?: number }
    coverage?: { enabled?: boolean; provider?: string }
  }
  /** What the test has imported, in Vitest 4 and later, and in Vitest 3. */
  evaluatedModules?: { idToModuleMap: Map<string, VitestModule> }
  moduleCache?: Map<string, VitestModule>
  moduleExecutionInfo?: Map<string, { startOffset?: number }>
}

export const vitestWorker = (globals: Globals): VitestWorker | undefined => Reflect.get(globals, '__vitest_worker__')

export const vitestRoot = (globals: Globals) => vitestWorker(globals)?.config?.root

export function vitestModules(globals: Globals): Map<string, VitestModule> {
  const worker = vitestWorker(globals)
  return worker?.evaluatedModules?.idToModuleMap ?? worker?.moduleCache ?? new Map()
}

export const codeOfVitestModule = (module: VitestModule | undefined) => module?.meta?.code ?? module?.code

// Vitest 3's own `get` would add an empty module.
export const vitestModule = (globals: Globals, id: string): VitestModule | undefined =>
  Map.prototype.get.call(vitestModules(globals), id)

export const vitestCode = (globals: Globals, id: string) => codeOfVitestModule(vitestModule(globals, id))

/** The test file, and in Vitest the setup files. */
export const entryFiles = (globals: Globals, testFile: string | undefined): string[] =>
  [testFile ?? [], vitestWorker(globals)?.config?.setupFiles ?? []].flat()

export const vitestImports = (globals: Globals) => [...vitestModules(globals).keys()].filter((id) => id !== VITE_ENV)

/** `captured` reads the variables around a mock's `getMockImplementation`. */
export function vitestMockState(captured: (name: string) => unknown): MockState {
  const config = captured('config') as { mockOriginal?: AnyFunction; onceMockImplementations?: unknown[] } | undefined
  const ofVitest3 = captured('state') as { getOriginal?(): AnyFunction | undefined } | undefined
  return {
    original: config?.mockOriginal ?? ofVitest3?.getOriginal?.(),
    queue: config?.onceMockImplementations ?? (captured('onceImplementations') as unknown[] | undefined),
  }
}

export function vitestName(task: VitestTask, between = ' '): string {
  return task.suite && task.suite !== task.file ? vitestName(task.suite, between) + between + task.name : task.name
}

export const testsIn = (task: VitestTask): VitestTask[] => (task.tasks ? task.tasks.flatMap(testsIn) : [task])

const watchedFiles = new WeakSet<VitestTask>()

/** In Vitest, calls `onEnd` after the last test of each suite of the running file, ahead of its afterAll hooks. */
export function watchVitestSuites(
  globals: Globals,
  onEnd: (isFileEnd: boolean) => unknown,
  collected?: VitestTask,
): void {
  const current = vitestWorker(globals)?.current
  const file = collected ?? current?.file ?? current
  if (!file?.tasks?.length || !(collected || file.result) || watchedFiles.has(file)) return
  watchedFiles.add(file)
  const isToCome = (test: VitestTask) =>
    test.mode !== 'skip' && test.mode !== 'todo' && (!test.result || test.result.state === 'run' || test === current)
  const left = new Set(testsIn(file).filter(isToCome))
  for (const test of left) {
    const siblings = testsIn(test.suite ?? file)
    ;(test.onFinished ??= []).unshift(() => {
      left.delete(test)
      return siblings.some((other) => left.has(other)) ? undefined : onEnd(left.size === 0)
    })
  }
}

/** Has the running test fail once it has finished. False outside a Vitest test. */
export function failVitestTest(globals: Globals, error: Error): boolean {
  const test = vitestWorker(globals)?.current
  if (test?.type !== 'test') return false
  test.onFinished = [...(test.onFinished ?? []), () => Promise.reject(error)]
  return true
}

/** What runs the test file. `captured` reads a variable from around one of Vitest's functions. */
export function vitestRunner(
  globals: Globals,
  captured: (fn: AnyFunction, name: string) => unknown,
): object | undefined {
  const afterAll = Reflect.get(globals, '__vitest_index__')?.afterAll
  return afterAll && captured(afterAll, 'runner')
}

/** What the worker calls before it ends. Vitest 3 adds to it through one more function. */
export function vitestCleanUps(
  { onCleanup }: VitestWorker,
  captured: (fn: AnyFunction, name: string) => unknown,
): Set<() => unknown> | undefined {
  const add = captured(onCleanup!, 'addCleanupListener') as AnyFunction | undefined
  return (add ? captured(add, 'listeners') : captured(onCleanup!, 'cleanupListeners')) as Set<() => unknown> | undefined
}
