// The rules of a walk that is made before and after a call, to see what the call has changed. It makes no key.
import { types } from 'node:util'
import { fieldsOf } from '../../base/fields.ts'
import { getOrMake } from '../../base/maps.ts'
import { BOUND_TEXT, type Field, isObject, nameOf, ownValue, textOf } from '../../base/reflect.ts'
import { rulesFor } from '../../libraries/index.ts'
import { type ClassInfo, methodsFrom } from '../runtime/classes.ts'
import { isDouble } from '../runtime/mocks.ts'
import type { Visit, Walk } from './walk.ts'

const byPrototype = new WeakMap<object, boolean>()

/**
 * Whether its state changes with use while it means the same, and so is no data of the test's: a client, which is an
 * emitter or a library's object that waits for something, or a library's value, which fills caches of its own.
 */
export function keepsOwnState(object: object, walk: Walk): boolean {
  const info = typeof object === 'function' ? undefined : walk.infoOf(object)
  if (!info || info.isEmitter) return info !== undefined
  const prototype = Object.getPrototypeOf(object)
  const isValue = () => info.libraryClasses.some((Class, i) => rulesFor(info.packages[i]!)?.values?.test(nameOf(Class)))
  const waits = () => methodsFrom(prototype).some((method) => types.isAsyncFunction(method))
  return info.packages.length > 0 && getOrMake(byPrototype, prototype, () => isValue() || waits())
}

/** Among arguments, a library's object that was put together from functions is a client too. */
export function isPassedOver(object: object, info: ClassInfo, walk: Walk): boolean {
  const holdsFunctions = () => fieldsOf(object).some(([, value]) => typeof value === 'function')
  return types.isPromise(object) || keepsOwnState(object, walk) || (info.origin.kind === 'library' && holdsFunctions())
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

export const UNSEEN = 'unseen'

/** Adds how often a mock or a Sinon spy has been called. Nothing shows that of a promise's `resolve`, which has no name. */
export function addCalls({ fn, label, isBehindLibrary }: Visit, walk: Walk): void {
  if (isDouble(fn)) {
    walk.add('calls', label, `${Reflect.get(fn, 'mock')?.calls?.length ?? Reflect.get(fn, 'callCount')}`)
  } else if (!isBehindLibrary && textOf(fn) === BOUND_TEXT && nameOf(fn) === '') walk.add('calls', label, UNSEEN)
}
