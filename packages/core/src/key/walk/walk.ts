// What the rules in this folder see of the walk that applies them.

import type { AnyFunction, Field, Globals } from '../../base/reflect.ts'
import type { KeyContext } from '../context.ts'
import type { Position } from '../data/encoder.ts'
import type { Ignored } from '../data/ignore.ts'
import type { Masks } from '../data/masks.ts'
import type { ClassInfo } from '../runtime/classes.ts'
import type { FunctionReader } from '../runtime/function-info.ts'
import type { WeakCollection } from '../runtime/weak-collections.ts'
import type { Facts } from '../syntax/facts.ts'
import type { Bookkeeping } from './bookkeeping.ts'
import type { UserNames } from './user-names.ts'
import type { WeakState } from './weak-state.ts'

export type InputKind = 'code' | 'mock' | 'library' | 'captured' | 'env' | 'argument' | 'option' | 'file' | 'request'
/** What only a walk that seeks changes finds: state that is only written to, and how often a mock was called. */
export type TraceKind = 'written' | 'calls'

export interface Input {
  kind: InputKind | TraceKind
  name: string
  /** Its canonical encoding. Never leaves memory. */
  text: string
  value?: unknown
  /** The encodings of the objects inside it. */
  seen?: Map<object, unknown>
  /** The parts of it that do not count. */
  ignored?: Ignored | undefined
  /** Data alone, with no function or instance in it. */
  isPlain?: boolean
  via?: Via
}

/** An object on the way to something, and the property that the way goes on by. */
export interface Passed {
  object: object
  step: string
  /** The object's name, where the code reads only a part of it. Left out where all of it is in the key. */
  steps?: string[]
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
  /** The name starts at a library's variable, and so means nothing to the user. */
  isForeign?: boolean
  /** The objects between `from` and it, the nearest last. */
  through?: Passed[]
}

export interface Visit extends Via {
  fn: AnyFunction
  id: number
  /** Its name as an input. */
  label: string
  /** Its name in messages, which differs for a cached function that has none. */
  title?: (() => string) | undefined
  /** Reached through a library's objects or variables, or part of a class that extends a library's. */
  isBehindLibrary: boolean
}

/** The same way, by another name. Spreading, with its objects of many shapes, would be a third of a walk's time. */
export function along(via: Via, steps: string[], through: Passed[] | undefined): Via {
  const { from, inLibrary, isHeld, isCalledOnHolder, inMock, isForeign } = via
  return { steps, from, inLibrary, isHeld, isCalledOnHolder, inMock, isForeign, through }
}

export function toVisit(via: Via, fn: AnyFunction, id: number, label: string, isBehindLibrary: boolean): Visit {
  const { steps, from, inLibrary, isHeld, isCalledOnHolder, inMock, isForeign, through } = via
  const title = undefined
  return {
    steps,
    from,
    inLibrary,
    isHeld,
    isCalledOnHolder,
    inMock,
    isForeign,
    through,
    fn,
    id,
    label,
    title,
    isBehindLibrary,
  }
}

/** The way to something that a visited function holds. */
export function below(visit: Visit, steps = visit.steps, through?: Passed[]): Via {
  const via = along(visit, steps, through)
  via.from = visit
  return via
}

/** The way to a function that is called as a method of the last object on it. */
export function asMethod(via: Via): Via {
  const method = along(via, via.steps, via.through)
  method.isHeld = method.isCalledOnHolder = true
  return method
}

export const titleOf = (visit: Visit) => visit.title?.() ?? visit.label

export interface Walk {
  readonly context: KeyContext
  /** Whether the call will be watched as it runs, which covers what cannot be told beforehand. */
  readonly isWatched: boolean
  /** See changes.ts. */
  readonly seeksChanges: boolean
  readonly inputs: readonly Input[]
  readonly masks: Masks
  readonly ignored: Ignored | undefined
  readonly globals: Globals
  readonly reader: FunctionReader
  readonly bookkeeping: Bookkeeping
  readonly weakState: WeakState
  readonly userNames: UserNames
  /** The classes of the instances in the key so far. */
  readonly prototypes: Set<object>
  /** The objects that hold the environment's variables. */
  readonly envs: unknown[]
  /** Why the result must not be stored, if it must not. */
  unstorable: string | undefined

  /** Whether a rule has left out something that releases counted. */
  readonly isNarrowed: boolean
  /** For such a rule, which applies only if this says so. It does not where the released key is wanted. */
  narrow(): boolean

  /** Adds to the key something that no explanation needs to name. */
  link(text: string): void
  add(kind: Input['kind'], name: string, text: string): void
  addValue(kind: Input['kind'], value: unknown, via: Via): void
  /** A function's place in the graph. It is visited once, however often it is met. */
  refer(fn: AnyFunction, via: Via): Visit
  /** Runs after every function found so far was visited, and so has said what it fills lazily. */
  later(work: () => void): void
  /** Runs once all else is done. */
  last(work: () => void): void
  newId(): string
  /** True the first time that it is asked about a pair. */
  isNew(object: object, other: unknown): boolean

  /** The functions in the key so far, in the order of their ids. */
  visits(): Visit[]
  /** The functions and objects in the key so far, each object with its encoding. */
  objects(): Iterable<[object, unknown]>[]
  isIgnored(steps: readonly string[]): boolean
  isEnv(value: unknown): boolean
  isProjectFunction(value: unknown): boolean
  /** Undefined for a plain object. */
  infoOf(object: object): ClassInfo | undefined
  /** The mocks among its own properties. Many functions share a prototype, which is looked through once. */
  mocksOn(holder: object): Field[]
  factsOf(fn: AnyFunction): Facts

  /** Something unreadable that the user did not hand over directly: the call runs instead of being refused. */
  noteOpaque(what: string): void
  /** A promise that has yet to settle, which is waited for if the code awaits it, and refused otherwise. */
  notePending(promise: Promise<unknown>, position: Position): void
  noteWeakCollection(collection: WeakCollection, position: Position): void
  /** The error to throw: a refusal, or within a library one that only makes the call run. */
  unreadable(via: Via, what: string, fix?: string): Error
  /** How the value that is being read was reached. */
  readonly current: Via
}

/** Whether there is a function or a class anywhere among the arguments that count. */
export const hasFunctionArguments = (walk: Walk) => walk.visits().some(({ steps }) => steps[0] === 'args')
