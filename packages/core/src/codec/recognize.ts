// Telling values apart, whatever realm made them.
import { types } from 'node:util'
import { getOrMake } from '../base/maps.ts'
import { ERROR_CLASSES } from './format.ts'

const builtinNames = new WeakMap<object, string>()

/** The name of the JavaScript built-in, of any realm, that `prototype` belongs to; '' for other prototypes. */
export function builtinName(prototype: object): string {
  return getOrMake(builtinNames, prototype, () => {
    const Class = Object.getOwnPropertyDescriptor(prototype, 'constructor')?.value
    if (typeof Class !== 'function' || Class.prototype !== prototype) return ''
    // Fake timers subclass Date, and their instances stand for plain dates.
    if (/^(Clock|Mock)?Date$/.test(Class.name) && builtinName(Object.getPrototypeOf(prototype)) === 'Date') {
      return 'Date'
    }
    return Function.prototype.toString.call(Class).endsWith('{ [native code] }') ? Class.name : ''
  })
}

export function hasBuiltinPrototype(value: unknown, name: string): value is object {
  if (typeof value !== 'object' || value === null) return false
  const prototype = Object.getPrototypeOf(value)
  return prototype !== null && builtinName(prototype) === name
}

/**
 * Whether instances keep state where only the class can reach it: in #private fields, compiled or not, or, with
 * `inWeakMaps`, in a WeakMap, which may also be no more than a cache.
 */
export function hidesState(prototype: object | null, inWeakMaps = true): boolean {
  for (let at = prototype; at; at = Object.getPrototypeOf(at)) {
    const Class = Object.getOwnPropertyDescriptor(at, 'constructor')?.value
    const text = typeof Class === 'function' ? Function.prototype.toString.call(Class) : ''
    if (/\.#[\w$]|private_?field/i.test(text) || (inWeakMaps && /\.set\(this\b/.test(text))) return true
  }
  return false
}

/** Whether an instance's own fields are less than all of it. */
export function needsCodec(value: object): boolean {
  const isExotic =
    types.isMap(value) ||
    types.isSet(value) ||
    types.isDate(value) ||
    types.isRegExp(value) ||
    ArrayBuffer.isView(value)
  const hasSymbols = Object.getOwnPropertySymbols(value).length > 0
  return isExotic || hasSymbols || hidesState(Object.getPrototypeOf(value), Object.keys(value).length === 0)
}

/** The tags of the values that devalue writes by itself. */
export const DEVALUES_OWN = /^(Date|RegExp|Number|String|Boolean|BigInt|URL|URLSearchParams|Temporal\.\w+)$/

export const tagOf = (value: unknown) => Object.prototype.toString.call(value).slice(8, -1)

export function isError(value: object): value is Error {
  return types.isNativeError(value) || (errorBase(value) !== '' && 'message' in value)
}

export function errorBase(value: object): string {
  for (let at = Object.getPrototypeOf(value); at; at = Object.getPrototypeOf(at)) {
    if (ERROR_CLASSES.includes(builtinName(at))) return builtinName(at)
  }
  return types.isNativeError(value) ? 'Error' : ''
}

export function isResponse(value: unknown): value is Response {
  return typeof value === 'object' && value !== null && 'bodyUsed' in value && 'statusText' in value && 'clone' in value
}
