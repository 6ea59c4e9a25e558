import { asOwnAccess, isOwnAccess } from '../../base/own-access.ts'
import { asOwnWork } from '../../base/own-work.ts'
import { type AnyFunction, hooked } from '../../base/reflect.ts'
import { callSites, type Frame, framesOf } from './stack.ts'

const waitingForStack: ((frames: Frame[]) => void)[] = []

/** For a notice. A stack costs by its depth, and so is taken once the notice's own frames are off it. */
export const withStack = (use: (frames: Frame[]) => void): void => void waitingForStack.push(use)

/** Whether the notice has asked for a stack. */
function quietly(notice: () => void): boolean {
  if (isOwnAccess()) return false
  try {
    asOwnWork(() => asOwnAccess(notice))
  } catch {
    // Arguments that cannot be read here are for the method itself to refuse.
    waitingForStack.length = 0
  }
  return waitingForStack.length > 0
}

function giveStack(sites: NodeJS.CallSite[]): void {
  quietly(() => {
    const frames = framesOf(sites)
    while (waitingForStack.length > 0) waitingForStack.shift()!(frames)
  })
}

/** It is put back on top where other code, such as mock-fs, has since wrapped the method in turn. */
export function wrap<Self>(
  holder: object | undefined,
  name: PropertyKey,
  around: (original: AnyFunction) => { method(this: Self, ...args: unknown[]): unknown },
): void {
  const descriptor = holder && Object.getOwnPropertyDescriptor(holder, name)
  const original = descriptor?.value as AnyFunction | undefined
  if (typeof original !== 'function' || hooked.has(original) || '_isMockFunction' in original) return
  const { method } = around(original)
  Object.defineProperties(method, Object.getOwnPropertyDescriptors(original))
  hooked.set(method, original)
  Reflect.defineProperty(holder!, name, { ...descriptor, value: method })
}

/** Has `notice` called ahead of a method, which stays as it is in every other way. */
export function noticeCalls<Self>(
  holder: object | undefined,
  name: PropertyKey,
  notice: (self: Self, args: unknown[]) => void,
): void {
  wrap<Self>(holder, name, (original) => ({
    method(...args) {
      if (quietly(() => notice(this, args))) giveStack(callSites())
      return Reflect.apply(original, this, args)
    },
  }))
}

/** The same for a class. */
export function noticeConstruction(holder: object, name: string, notice: (args: unknown[]) => void): void {
  const Class: AnyFunction | undefined = Reflect.get(holder, name)
  if (typeof Class !== 'function' || hooked.has(Class)) return
  const noticing = new Proxy(Class, {
    construct(_, args) {
      if (quietly(() => notice(args))) giveStack(callSites())
      return Reflect.construct(Class, args)
    },
  })
  hooked.set(noticing, Class)
  Reflect.set(holder, name, noticing)
}

/** Has `notice` told what a method returned. */
export function noticeResults<Self>(
  holder: object | undefined,
  name: string,
  notice: (self: Self, result: unknown) => void,
): void {
  wrap<Self>(holder, name, (original) => ({
    method(...args) {
      const result: unknown = Reflect.apply(original, this, args)
      if (quietly(() => notice(this, result))) giveStack(callSites())
      return result
    },
  }))
}
