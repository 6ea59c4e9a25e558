import type { AnyFunction, Field, Globals } from '../base/reflect.ts'
import type { TypeCodec } from '../base/type-codec.ts'

/** What is known of a package. One that has no rules counts by the general ones. */
export interface LibraryRules {
  /** Matches the names of its packages. */
  packages: RegExp
  /** The state of a test runner or of its DOM is the test's surroundings, not an input. */
  role?: 'runner' | 'dom'
  /** Those of its files that read others to load modules. What they read is no input of a call. */
  loaders?: RegExp
  /** Its work is to start other programs, and it uses the environment for nothing else. */
  startsPrograms?: true
  /** Where it copies the whole environment, it reads nothing from the copy that would go unseen. */
  copiesEnvironment?: true
  /** The names that it looks for when it goes through the environment. */
  variables?: RegExp
  /** What it is given goes to a terminal or a file, and no result depends on that. */
  isOutput?: true
  /**
   * Fields, by their bare names, in which it keeps what it has worked out or is working on. One that is missing here
   * costs a miss; one that is wrongly here costs a wrong hit.
   */
  workingFields?: RegExp
  /** The same, for the variables of its closures. */
  workingVariables?: RegExp
  /** The same, where a release counted them: its key is then tried too. */
  scratchVariables?: RegExp
  /** The same, for the properties of its classes. */
  workingStatics?: RegExp
  /**
   * Its emitters are connections or loggers: where one points and how it was set up is all that counts of it.
   * A pattern limits that to the classes whose names it matches.
   */
  countsByAddress?: true | RegExp
  /** Its functions' closures say all there is of them: their prototypes, properties and WeakMaps add nothing. */
  countsByClosures?: true
  /**
   * Its classes, by name or tag, whose instances are values: results that come back whether or not the call's code
   * names the class. All their state is in their fields, unless `codecFor` gives a codec.
   */
  values?: RegExp
  codecFor?(Class: AnyFunction): TypeCodec | undefined
  /** Whether one of those values is in the machine's time zone. */
  isInLocalTime?(value: Record<string, unknown>): boolean
  /** Its classes whose instances are tied to a connection, and so are no results to store. */
  entities?: RegExp
  /** Tells which fields of a response belong to its request, and are not stored. Undefined for any other object. */
  ofRequest?(object: Record<string, unknown>): ((field: string) => boolean) | undefined
  /** What stands for one of its objects in place of the fields; undefined for any other object. */
  summarize?(object: object, globals: Globals): Field[] | undefined
  /** What says where a live handle points, beyond the fields that are named like an address. */
  target?(handle: { fields: Field[]; env: NodeJS.ProcessEnv; isSubclass: boolean }): Field[]
}

/** What a runner's mock would do on its next call, beyond what `getMockImplementation` tells. */
export interface MockState {
  /** What a spy falls back on. */
  original?: AnyFunction | undefined
  /** Implementations queued with `mock…Once`. */
  queue?: unknown[] | undefined
  /** Implementations that depend on the arguments. */
  cases?: unknown[] | undefined
}
