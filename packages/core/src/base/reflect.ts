// Reads objects without running any of their code.
import { types } from 'node:util'

export type AnyFunction = (...args: never[]) => unknown
export type Globals = typeof globalThis
export type Field = [name: string, value: unknown]

export const isObject = (value: unknown): value is object =>
  typeof value === 'function' || (typeof value === 'object' && value !== null)

const { toString } = Function.prototype

export const textOf = (fn: object): string => toString.call(fn)

export const isNative = (text: string) => text.length < 200 && text.endsWith('{ [native code] }')

/** testmemo's hooks, each with the method or object that it replaces. A key must not show that they are there. */
export const hooked = new WeakMap<object, object>()

export const unhooked = <T>(value: T): T => (isObject(value) && (hooked.get(value) as T)) || value

export function ownValue(object: object, key: PropertyKey): unknown {
  return types.isProxy(object) ? undefined : unhooked(Object.getOwnPropertyDescriptor(object, key)?.value)
}

/** The property as a read would find it; 'proxy' where a trap would decide. */
export function findProperty(object: object, key: PropertyKey): PropertyDescriptor | 'proxy' | undefined {
  for (let at: object | null = object; at; at = Object.getPrototypeOf(at)) {
    if (types.isProxy(at)) return 'proxy'
    const descriptor = Object.getOwnPropertyDescriptor(at, key)
    if (descriptor) return 'value' in descriptor ? { ...descriptor, value: unhooked(descriptor.value) } : descriptor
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
  if (types.isModuleNamespaceObject(value)) return true
  return ownValue(value, Symbol.toStringTag) === 'Module' || ownValue(value, '__esModule') === true
}

export const KEY_METHOD = Symbol.for('testmemo.key')

/** The own property under a symbol that is not in the global registry. */
export function symbolValue(object: object, description: string): unknown {
  const symbol = Object.getOwnPropertySymbols(object).find((each) => each.description === description)
  return symbol && ownValue(object, symbol)
}
