// The rules of a walk that is made before and after a call, to see what the call has changed. It makes no key.
import { types } from 'node:util'
import { getOrMake } from '../../base/maps.ts'
import { type AnyFunction, type Field, isObject, ownValue } from '../../base/reflect.ts'
import { methodsFrom } from '../runtime/classes.ts'
import { fieldsOf } from '../runtime/fields.ts'
import { isDouble } from '../runtime/mocks.ts'
import type { Walk } from './walk.ts'

const waits = new WeakMap<object, boolean>()

/** An emitter, or a library's object that waits for something. Its state changes with use, and is no data of the test's. */
export function isClient(object: object, walk: Walk): boolean {
  const info = typeof object === 'function' ? undefined : walk.infoOf(object)
  if (!info || info.isEmitter) return info !== undefined
  const prototype = Object.getPrototypeOf(object)
  return (
    info.packages.length > 0 && getOrMake(waits, prototype, () => methodsFrom(prototype).some(types.isAsyncFunction))
  )
}

/** What the test has put on a client: listeners, handlers and spies. */
export function callbacksOn(client: object, walk: Walk): Field[] {
  const events = ownValue(client, '_events')
  const listeners = isObject(events) && !types.isProxy(events) ? fieldsOf(events) : []
  const fields = [...fieldsOf(client), ...listeners].flatMap(([name, value]) =>
    (Array.isArray(value) && listeners.some(([, each]) => each === value) ? value : [value]).map(
      (each): Field => [name, ownValue(Object(each), 'listener') ?? each],
    ),
  )
  for (let at = Object.getPrototypeOf(client); at && !types.isProxy(at); at = Object.getPrototypeOf(at)) {
    fields.push(...walk.mocksOn(at))
  }
  return fields.filter(([, value]) => isDouble(value) || walk.isProjectFunction(value))
}

/** How often a runner's mock or a Sinon spy has been called. */
export const callsOf = (double: AnyFunction): number =>
  Reflect.get(double, 'mock')?.calls?.length ?? Reflect.get(double, 'callCount')
