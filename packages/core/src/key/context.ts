import type { Digest } from '../base/digest.ts'
import type { AnyFunction, Globals } from '../base/reflect.ts'
import type { Notes } from '../store/notes.ts'

/** A module that the runner replaces for the running test file. */
export interface ModuleMock {
  /** As the test spelt it. Where the runner does not keep that: its package, or its file. '' for every module. */
  name: string
  /** Where the runner has resolved the name. */
  file?: string | undefined
  /** Where it has yet to: the file that asked for the mock. */
  importer?: string | undefined
  /** Gives the factory, or the ready exports, that the test handed over. */
  given?: (() => unknown) | undefined
  /** Its file in `__mocks__`. */
  standIn?: string | undefined
  /** Whether that file takes the module's place with no test asking for it. */
  isUnasked?: boolean
  /** Its exports once it has been made. A test that resets its modules has it made again. */
  made?: unknown[]
}

/** What making a key needs from the project and the test around it. */
export interface KeyContext {
  root: string
  digest: Digest
  notes: Notes
  /** The test's global object, which is not ours under Jest and Vitest's vm pools. */
  globals: Globals
  /** The CommonJS modules that the test has loaded, by file. */
  requireCache(): NodeJS.Dict<NodeJS.Module>
  /** Undefined outside a test runner. */
  runner?: { compiler: { loaded(): Iterable<[id: string, code: string]>; mocks(): ModuleMock[] } } | undefined
  /** The running test's file, where there is one. */
  testFile(): string | undefined
}

/** testmemo's own functions, and what each counts as when another function calls it. */
export const ownFunctions = new WeakMap<AnyFunction, unknown>()
