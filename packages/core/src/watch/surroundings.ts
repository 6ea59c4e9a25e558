// What the inputs are told of one call, to note what it depends on or to check that.
import { attempt } from '../base/attempt.ts'
import type { Redacted } from '../base/redacted.ts'
import type { AnyFunction } from '../base/reflect.ts'
import type { Facts } from '../key/syntax/facts.ts'
import type { Trait } from '../key/syntax/traits.ts'
import type { Walk } from '../key/walk/walk.ts'
import type { WatchContext } from './context.ts'
import { pathsIn, textsIn } from './files/named-paths.ts'
import { Places } from './files/places.ts'
import { ignoring } from './ignore-option.ts'

export interface Subject {
  fn: AnyFunction
  args: unknown[]
  walk: Walk
  redacted: Redacted | undefined
  ignore: string[] | undefined
  isSync: boolean
  isFixture: boolean
  isNamed: boolean
  hasFiles: boolean
  /** A `version` or `refreshKey` of the call's own, and not the project's. */
  hasOwnVersion: boolean
}

export class Surroundings {
  readonly context: WatchContext
  readonly subject: Subject
  readonly walk: Walk
  readonly isNamed: boolean
  #places: Places | undefined
  #texts: Set<string> | undefined
  #traits: Set<Trait> | undefined
  #ignores: ((subject: string) => boolean) | undefined

  constructor(context: WatchContext, subject: Subject) {
    this.context = context
    this.subject = subject
    this.walk = subject.walk
    this.isNamed = subject.isNamed
  }

  get places(): Places {
    return (this.#places ??= new Places(this.context, () => pathsIn(this.texts)))
  }

  /** The strings among the call's inputs. */
  get texts(): Set<string> {
    return (this.#texts ??= textsIn([
      ...this.subject.args,
      ...this.walk.inputs.flatMap(({ via, value }) => (via?.isForeign ? [] : [value])),
    ]))
  }

  /** The project's functions in the key. */
  get functions(): AnyFunction[] {
    return this.walk.visits().flatMap(({ fn }) => (this.walk.isProjectFunction(fn) ? fn : []))
  }

  /** Of a call with a `name`, only the function's own code is known. */
  get traits(): Set<Trait> {
    const factsOf = (fn: AnyFunction): Facts | undefined => attempt(() => this.walk.reader.facts(fn))
    const functions = () => [...this.functions, ...(this.isNamed ? [this.subject.fn] : [])]
    return (this.#traits ??= new Set(functions().flatMap((fn) => factsOf(fn)?.traits ?? [])))
  }

  /** Whether `ignore` covers a change, by its subject. */
  readonly isIgnored = (subject: string): boolean => (this.#ignores ??= ignoring(this.subject.ignore))(subject)
}
