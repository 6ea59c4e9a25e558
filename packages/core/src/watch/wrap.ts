import { attempt } from '../base/attempt.ts'
import { type AnyFunction, hooked } from '../base/reflect.ts'
import { asOwnAccess, isOwnAccess } from '../base/system.ts'

/**
 * Has `notice` called ahead of a method, which stays as it is in every other way. It is put back on top where other
 * code, such as mock-fs, has since wrapped the method in turn.
 */
export function noticeCalls<Self>(
  holder: object | undefined,
  name: PropertyKey,
  notice: (self: Self, args: unknown[]) => void,
): void {
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, name)
  const original = descriptor?.value as AnyFunction | undefined
  if (typeof original !== 'function' || hooked.has(original) || '_isMockFunction' in original) return
  const { method } = {
    method(this: Self, ...args: unknown[]) {
      try {
        if (!isOwnAccess()) asOwnAccess(() => notice(this, args))
      } catch {
        // Arguments that cannot be read here are for the method itself to refuse.
      }
      return Reflect.apply(original, this, args)
    },
  }
  Object.defineProperties(method, Object.getOwnPropertyDescriptors(original))
  hooked.set(method, original)
  Reflect.defineProperty(holder!, name, { ...descriptor, value: method })
}

/** The same for a class. */
export function noticeConstruction(holder: object, name: string, notice: (args: unknown[]) => void): void {
  const Class: AnyFunction | undefined = Reflect.get(holder, name)
  if (typeof Class !== 'function' || hooked.has(Class)) return
  const noticing = new Proxy(Class, {
    construct(_, args) {
      if (!isOwnAccess()) attempt(() => asOwnAccess(() => notice(args)))
      return Reflect.construct(Class, args)
    },
  })
  hooked.set(noticing, Class)
  Reflect.set(holder, name, noticing)
}
