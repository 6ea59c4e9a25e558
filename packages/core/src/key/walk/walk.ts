// What the rules in this folder see of the walk that applies them.
import type { TestmemoError } from '../../base/errors.ts'
import type { AnyFunction, Globals } from '../../base/reflect.ts'
import type { KeyContext } from '../context.ts'
import type { Ignored } from '../data/ignore.ts'
import type { ClassInfo } from '../runtime/classes.ts'
import type { FunctionReader } from '../runtime/function-info.ts'
import type { Facts } from '../syntax/facts.ts'
import type { Bookkeeping } from './bookkeeping.ts'

export type InputKind = 'code' | 'mock' | 'library' | 'captured' | 'env' | 'argument' | 'option' | 'file'

export interface Input {
  kind: InputKind
  name: string
  /** Its canonical encoding. Never leaves memory. */
  text: string
  value?: unknown
  /** The encodings of the objects inside it. */
  seen?: Map<object, unknown>
  /** The parts of it that do not count. */
  ignored?: Ignored | undefined
  inLibrary?: boolean | undefined
  /** Data alone, with no function or instance in it. */
  isPlain?: boolean
}

/** How something was reached. */
export interface Via {
  /** Its name, as `ignore` spells it. */
  steps: string[]
  /** The function that reads it. */
  from?: Visit | undefined
  /** Inside a library's own objects, where what cannot be read is the library's business. */
  inLibrary?: boolean
  /** For a function: the object that it is on is in the key too. */
  isHeld?: boolean
  /** And it is called as that object's method. */
  isCalledOnHolder?: boolean
  /** Inside a mock's implementation, where even the runner's closures count. */
  inMock?: boolean
}

export interface Visit extends Via {
  fn: AnyFunction
  id: number
  label: string
}

/** The way to something that a visited function holds. */
export const below = (visit: Visit, ...steps: string[]): Via => ({
  ...visit,
  steps: [...visit.steps, ...steps],
  from: visit,
})

export interface Walk {
  readonly context: KeyContext
  readonly globals: Globals
  readonly reader: FunctionReader
  readonly bookkeeping: Bookkeeping
  /** The objects that hold the environment's variables. */
  readonly envs: unknown[]
  /** Why the result must not be stored, if it must not. */
  unstorable: string | undefined

  /** Adds to the key something that no explanation needs to name. */
  link(text: string): void
  add(kind: InputKind, name: string, text: string): void
  addValue(kind: InputKind, value: unknown, via: Via): void
  /** A function's place in the graph. It is visited once, however often it is met. */
  refer(fn: AnyFunction, via: Via): Visit
  /** Runs after every function found so far was visited, and so has said what it fills lazily. */
  later(work: () => void): void
  newId(): string
  /** True the first time that it is asked about a pair. */
  isNew(object: object, other: unknown): boolean

  isIgnored(steps: readonly string[]): boolean
  isEnv(value: unknown): boolean
  isProjectFunction(value: unknown): boolean
  /** Undefined for a plain object. */
  infoOf(object: object): ClassInfo | undefined
  factsOf(fn: AnyFunction): Facts

  /** Something unreadable that the user did not hand over directly: the call runs instead of being refused. */
  noteOpaque(what: string, isInternal: boolean): void
  noteWeakCollection(collection: WeakMap<object, unknown> | WeakSet<object>): void
  unreadable(via: Via, what: string, fix?: string): TestmemoError
}
