// Finds a library's value class among the modules that are loaded. Nothing is imported, and an entry says only which
// of the classes that are found this way it needs.
import { types } from 'node:util'
import { attempt } from '../base/attempt.ts'
import { sha256 } from '../base/digest.ts'
import { valuesIn } from '../base/inspector.ts'
import { type AnyFunction, isObject, isRealFunction, nameOf, ownValue, textOf } from '../base/reflect.ts'
import type { KeyContext } from '../key/context.ts'
import type { FunctionReader } from '../key/runtime/function-info.ts'
import type { Library } from '../key/runtime/origin.ts'
import { rulesFor } from '../libraries/index.ts'

const MAX_MEMBERS = 300

export const isClass = (value: unknown): value is AnyFunction =>
  isRealFunction(value) && isObject(ownValue(value, 'prototype'))

/** What its instances are called, which survives minifying where it is a tag. */
export function labelOf(Class: AnyFunction): string {
  const tag = ownValue(Class.prototype, Symbol.toStringTag)
  return typeof tag === 'string' ? tag : nameOf(Class)
}

export function packageOfValues(Class: AnyFunction, reader: FunctionReader): Library | undefined {
  const { origin } = reader.info(Class)
  return origin.kind === 'library' && rulesFor(origin.name)?.values?.test(labelOf(Class)) ? origin : undefined
}

export const describeClass = (Class: AnyFunction, { name, version, subpath }: Library) =>
  `${labelOf(Class)}\n${name}\n${sha256(`${version} ${subpath} ${textOf(Class)}`).slice(0, 12)}`

/** A value, and what it holds as a module or a namespace does. */
function withMembers(value: unknown, isExports: boolean): unknown[] {
  if (!isObject(value) || types.isProxy(value) || Array.isArray(value) || ArrayBuffer.isView(value)) return [value]
  const names = Object.getOwnPropertyNames(value).filter((name) => /^([A-Z]|default$)/.test(name))
  // A compiled module hands out its exports through getters.
  const read = (name: string) => attempt(() => (isExports ? Reflect.get(value, name) : ownValue(value, name)))
  return [value, ...(names.length > MAX_MEMBERS ? [] : names.map(read))]
}

export class Search {
  readonly #context: KeyContext
  readonly #reader: FunctionReader
  readonly #reached: AnyFunction[]

  /** `reached` are the functions of the call's key. */
  constructor(context: KeyContext, reader: FunctionReader, reached: AnyFunction[]) {
    this.#context = context
    this.#reader = reader
    this.#reached = reached
  }

  /** The copy of the package that the call's own code uses comes first. Undefined for none, and for several. */
  find(description: string): AnyFunction | undefined {
    const [label, name = ''] = description.split('\n')
    if (!rulesFor(name)?.values) return undefined
    const fits = (Class: AnyFunction) => {
      const origin = labelOf(Class) === label && packageOfValues(Class, this.#reader)
      return origin && describeClass(Class, origin) === description
    }
    for (const values of this.#places(name)) {
      const classes = values.filter(isClass).flatMap((each) => [each, ownValue(each.prototype, 'constructor')])
      const found = [...new Set(classes)].filter(isClass).filter(fits)
      if (found.length > 0) return found.length === 1 ? found[0] : undefined
    }
    return undefined
  }

  *#places(name: string): Generator<unknown[]> {
    const reader = this.#reader
    const own = this.#reached.filter((fn) => {
      const origin = types.isProxy(fn) ? undefined : reader.info(fn).origin
      return origin?.kind === 'library' && origin.name === name
    })
    yield own
    const oneOfEachFile = [...new Map(own.map((fn) => [reader.info(fn).scriptId, fn])).values()]
    yield oneOfEachFile
      .flatMap((fn) => reader.scopes(fn).filter(({ description }) => description !== 'Global'))
      .flatMap((scope) => valuesIn(scope).flatMap((value) => withMembers(value, false)))
    const modules = this.#context.requireCache()
    const files = Object.keys(modules).filter((file) => file.replaceAll('\\', '/').includes(`/node_modules/${name}/`))
    yield files
      .flatMap((file) => withMembers(modules[file]?.exports, true))
      .flatMap((value) => withMembers(value, false))
  }
}
