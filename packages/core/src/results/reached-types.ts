// The classes that a result's instances come back as, found again through the call's inputs.

import { types } from 'node:util'
import { attempt } from '../base/attempt.ts'
import { getOrMake } from '../base/maps.ts'
import { type AnyFunction, isObject, isRealFunction, nameOf, ownValue } from '../base/reflect.ts'
import type { ReachedTypes, RegisteredType } from '../codec/format.ts'
import type { KeyContext } from '../key/context.ts'
import { type ClassInfo, classInfo } from '../key/runtime/classes.ts'
import { FunctionReader } from '../key/runtime/function-info.ts'
import { isMock } from '../key/runtime/mocks.ts'
import { isEnvironment } from '../key/runtime/origin.ts'
import { rulesFor } from '../libraries/index.ts'
import type { LibraryRules } from '../libraries/library.ts'
import { ordinaryAmong } from './ordinary.ts'
import { describeClass, isClass, labelOf, packageOfValues, Search } from './search.ts'

export interface Reach {
  /** The functions in the call's key, in an order that the key fixes. */
  inKey(): AnyFunction[]
  /** Those that the function reaches, which are more where it has a `name`. */
  all(): AnyFunction[]
}

interface Known {
  type: RegisteredType | undefined
  /** Set for a library's value class. */
  rules?: LibraryRules | undefined
}

export class Reached implements ReachedTypes {
  /** Whether a value that was met is in the machine's time zone. */
  hasLocalTime = false
  readonly #context: KeyContext
  readonly #reach: Reach
  readonly #reader: FunctionReader
  readonly #known = new Map<AnyFunction, Known>()
  readonly #named = new Map<string, RegisteredType>()
  readonly #ordinary = new Map<AnyFunction, (instance: object) => boolean>()

  constructor(context: KeyContext, reach: Reach) {
    this.#context = context
    this.#reach = reach
    this.#reader = new FunctionReader(context)
  }

  typeOf(instance: object): RegisteredType | undefined {
    const Class = this.#classOf(instance)
    if (!Class) return undefined
    const { type, rules } = getOrMake(this.#known, Class, () => this.#learn(Class))
    if (!type || (!rules && (this.hidesState(instance) || this.holdsConnection(instance)))) return undefined
    this.hasLocalTime ||= rules?.isInLocalTime?.(instance as Record<string, unknown>) ?? false
    return type
  }

  named(name: string): RegisteredType | undefined {
    const known = this.#named.get(name)
    if (known) return known
    const [label, place = ''] = name.split('\n')
    const Class = /^\d+$/.test(place)
      ? this.#reach.inKey()[Number(place)]
      : new Search(this.#context, this.#reader, this.#reach.all()).find(name)
    const fits = isClass(Class) && labelOf(Class) === label
    return fits ? getOrMake(this.#named, name, () => this.#toType(Class, name)) : undefined
  }

  hidesState(instance: object): boolean {
    const Class = this.#classOf(instance)
    if (!Class) return true
    return !getOrMake(this.#ordinary, Class, () => ordinaryAmong(Class, this.#infoOf(instance), this.#reader))(instance)
  }

  holdsConnection(instance: object): boolean {
    if (types.isProxy(instance) || !Object.getPrototypeOf(instance)) return false
    const { libraryClasses, packages } = this.#infoOf(instance)
    return libraryClasses.some((Class, i) => rulesFor(packages[i]!)?.entities?.test(nameOf(Class)))
  }

  /** `constructor` may be the instance's own field, as in decimal.js, or a getter, as in axios, or be missing. */
  #classOf(instance: object): AnyFunction | undefined {
    if (types.isProxy(instance) || types.isGeneratorObject(instance)) return undefined
    const prototype = Object.getPrototypeOf(instance)
    const isIts = (Class: unknown) => isRealFunction(Class) && ownValue(Class, 'prototype') === prototype
    const said = attempt(() => instance.constructor)
    return isIts(said) ? (said as AnyFunction) : this.#reach.inKey().find(isIts)
  }

  #infoOf(instance: object): ClassInfo {
    return classInfo(Object.getPrototypeOf(instance), this.#reader)
  }

  #learn(Class: AnyFunction): Known {
    const { origin } = this.#reader.info(Class)
    if (isMock(Class) || isEnvironment(origin) || origin.kind === 'native' || origin.kind === 'node') {
      return { type: undefined }
    }
    const library = packageOfValues(Class, this.#reader)
    const place = this.#reach.inKey().indexOf(Class)
    const name = place >= 0 ? `${labelOf(Class)}\n${place}` : library && describeClass(Class, library)
    // It is stored only where a reader would find this very class.
    const type = name ? this.named(name) : undefined
    return { type: type?.Class === Class ? type : undefined, rules: library && rulesFor(library.name) }
  }

  #toType(Class: AnyFunction, name: string): RegisteredType {
    const { prototype } = Class
    const library = packageOfValues(Class, this.#reader)
    const statics = Object.getOwnPropertyNames(Class).map((field) => [ownValue(Class, field), field] as const)
    const constants = new Map(statics.filter(([value]) => isObject(value)))
    return { name, Class, prototype, constants, codec: library && rulesFor(library.name)?.codecFor?.(Class) }
  }
}
