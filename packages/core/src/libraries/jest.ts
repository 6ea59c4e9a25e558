// The preset's setup file, which must load nothing, includes this one. So it imports types only.
import type { LibraryRules, MockState } from './library.ts'

export const jest: LibraryRules = {
  packages: /^(expect|@jest\/.*|jest-(mock|runtime|circus|each|snapshot|util|environment-\w+))$/,
  role: 'runner',
  loaders: /node_modules.(jest-runtime|@jest.transform)[/\\]/,
}

/** Jest maps each stack through it. */
export const sourceMapSupport: LibraryRules = { packages: /^source-map-support$/, loaders: /./ }

/** A spy calls the original through a function of this package. */
export const JEST_MOCK = 'jest-mock'

export interface JestBlock {
  name: string
  concurrent?: boolean
  invocations?: number
  mode?: 'skip' | 'only' | 'todo'
  status?: string | null
  errors?: unknown[]
  hooks?: { type: string; [field: string]: unknown }[]
  parent?: JestBlock
  children?: JestBlock[]
}

export interface JestState {
  currentlyRunningTest?: JestBlock | null
  rootDescribeBlock: JestBlock
  testNamePattern?: RegExp | null
  unhandledErrors?: unknown[]
  randomize?: boolean
  seed?: number
}

interface ExpectState {
  testPath?: string
  assertionCalls: number
  numPassingAsserts: number
  /** The failures that were not thrown. */
  suppressedErrors: unknown[]
  snapshotState?: object
  /** These go by the async context. The first is in later versions of Jest 30. */
  currentTestIdentity?(): JestBlock | undefined
  currentConcurrentTestName?(): string | undefined
}

/** jest-circus's state. Its symbol is not in the global registry before Jest 30. */
export function jestState(globals: object): JestState | undefined {
  const symbol = Object.getOwnPropertySymbols(globals).find((each) => each.description === 'JEST_STATE_SYMBOL')
  return symbol && Reflect.get(globals, symbol)
}

export const jestTestsIn = (block: JestBlock): JestBlock[] => block.children?.flatMap(jestTestsIn) ?? [block]

export const jestName = (block: JestBlock): string =>
  block.parent?.parent ? `${jestName(block.parent)} ${block.name}` : block.name

/** Once a file has ended, Jest 30 puts a getter in its place, which warns. */
export const jestExpectState = (globals: object): ExpectState | undefined =>
  Object.getOwnPropertyDescriptor(Reflect.get(globals, Symbol.for('$$jest-matchers-object')) ?? {}, 'state')?.value

interface Mocker {
  _mockConfigRegistry?: WeakMap<object, { specificMockImpls?: unknown[]; whenCalledWithRegistrations?: unknown[] }>
}

/** `captured` reads the variables around the mock's `getMockImplementation`. Undefined for another runner's mock. */
export function jestMockState(mock: object, captured: (name: string) => unknown): MockState | undefined {
  const config = (captured('mocker') as Mocker | undefined)?._mockConfigRegistry?.get(mock)
  return config && { queue: config.specificMockImpls, cases: config.whenCalledWithRegistrations }
}

export function failJestTest(globals: object, error: Error): void {
  jestState(globals)?.currentlyRunningTest?.errors!.push(error)
}

/** The main file of one of Jest's packages, from among the modules that Node has loaded. */
export const jestPackageFile = (loaded: NodeJS.Require['cache'], name: string) =>
  Object.keys(loaded).find((each) => each.replaceAll('\\', '/').endsWith(`/${name}/build/index.js`))

export function loadedJestPackage(loaded: NodeJS.Require['cache'], name: string): NodeJS.Module['exports'] {
  const file = jestPackageFile(loaded, name)
  return file && loaded[file]!.exports
}

/** The prototype of Jest's module system. */
export const jestRuntime = (loaded: NodeJS.Require['cache']): object | undefined =>
  loadedJestPackage(loaded, 'jest-runtime')?.default?.prototype

let runtimePrototype: object | undefined

/** Jest hands its module system to nobody, but that is what answers a sandbox's `require`. */
export function jestRuntimeBehind<Runtime>(
  loaded: NodeJS.Require['cache'],
  newRequire: () => NodeJS.Require,
): Runtime | undefined {
  const prototype = (runtimePrototype ??= jestRuntime(loaded))
  const original = prototype && Reflect.get(prototype, 'requireModuleOrMock')
  if (!original) return undefined
  const asked: Runtime[] = []
  Reflect.set(prototype, 'requireModuleOrMock', function (this: Runtime) {
    asked.push(this)
  })
  try {
    newRequire()('node:path')
  } catch {
    // Then nothing was asked.
  }
  Reflect.set(prototype, 'requireModuleOrMock', original)
  return asked[0]
}

/** The prototypes of Jest's own test environments, which others extend. */
export function jestEnvironments(loaded: NodeJS.Require['cache']): object[] {
  const files = Object.keys(loaded).filter((each) =>
    /environment-(node|jsdom(-abstract)?)[/\\]build[/\\]index\.js$/.test(each),
  )
  return files.flatMap((file) => loaded[file]!.exports.default?.prototype ?? [])
}

export const jestResolver = (loaded: NodeJS.Require['cache']): object | undefined =>
  loadedJestPackage(loaded, 'jest-resolve')?.default?.prototype
