// Reads objects without running any of their code.
import { types } from 'node:util'
import { getOrMake } from './maps.ts'

export type AnyFunction = (...args: never[]) => unknown
export type Globals = typeof globalThis
export type Field = [name: string, value: unknown]

export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null)

/** A function that is no proxy, and so can be looked into with no trap run. */
export const isRealFunction = (value: unknown): value is AnyFunction =>
  typeof value === 'function' && !types.isProxy(value)

const { toString } = Function.prototype

export const textOf = (fn: object): string => toString.call(fn)

const written = new WeakMap<object, WeakMap<object, boolean>>()

/** Whether one function's text holds another's. A class can be too long to search on every call. */
export function isWrittenIn(outer: object, inner: object): boolean {
  const known = getOrMake(written, outer, () => new WeakMap())
  return getOrMake(known, inner, () => textOf(outer).includes(textOf(inner)))
}

/** The text of a bound function, and of any other native one with no name. */
export const BOUND_TEXT = 'function () { [native code] }'

export const isNative = (text: string) => text.length < 200 && text.endsWith('{ [native code] }')

/** testmemo's hooks, each with the method or object that it replaces. A key must not show that they are there. */
export const hooked = new WeakMap<object, object>()

export const unhooked = <T>(value: T): T => (isObject(value) && (hooked.get(value) as T)) || value

/** `ownValue` for what is known to be no proxy. */
export const dataAt = (object: object, key: PropertyKey): unknown => Object.getOwnPropertyDescriptor(object, key)?.value

export function ownValue(object: object, key: PropertyKey): unknown {
  return types.isProxy(object) ? undefined : unhooked(dataAt(object, key))
}

/** The property as a read would find it; 'proxy' where a trap would decide. */
export function findProperty(object: object, key: PropertyKey): PropertyDescriptor | 'proxy' | undefined {
  for (let at: object | null = object; at; at = Object.getPrototypeOf(at)) {
    if (types.isProxy(at)) return 'proxy'
    const descriptor = Object.getOwnPropertyDescriptor(at, key)
    if (!descriptor) continue
    if ('value' in descriptor) descriptor.value = unhooked(descriptor.value)
    return descriptor
  }
  return undefined
}

export function findMethod(object: object, key: PropertyKey): AnyFunction | undefined {
  const found = findProperty(object, key)
  return typeof found === 'object' && typeof found.value === 'function' ? found.value : undefined
}

export function nameOf(fn: object): string {
  const name = ownValue(fn, 'name')
  return typeof name === 'string' ? name : ''
}

/** The exports of a module, whose getters only forward. */
export function isModule(value: object): boolean {
  if (types.isProxy(value)) return false
  // A namespace has this tag too.
  return dataAt(value, Symbol.toStringTag) === 'Module' || dataAt(value, '__esModule') === true
}

export const KEY_METHOD = Symbol.for('testmemo.key')

/** The own property under a symbol that is not in the global registry. */
export function symbolValue(object: object, description: string): unknown {
  const symbol = Object.getOwnPropertySymbols(object).find((each) => each.description === description)
  return symbol && ownValue(object, symbol)
}
