import { types } from 'node:util'
import type { AnyFunction } from './reflect.ts'

/** A function that is no proxy, and so can be looked into with no trap run. */
export const isRealFunction = (value: unknown): value is AnyFunction =>
  typeof value === 'function' && !types.isProxy(value)
