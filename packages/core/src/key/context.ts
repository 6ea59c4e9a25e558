import type { Digest } from '../base/digest.ts'
import type { AnyFunction, Globals } from '../base/reflect.ts'
import type { Notes } from '../store/notes.ts'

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
  runner?: { compiler: { loaded(): Iterable<[id: string, code: string]> } } | undefined
  /** The running test's file, where there is one. */
  testFile(): string | undefined
}

/** testmemo's own functions, and what each counts as when another function calls it. */
export const ownFunctions = new WeakMap<AnyFunction, unknown>()
