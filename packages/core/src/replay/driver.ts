// What a protocol's file says of the package that it hooks.
import { getOrMake } from '../base/maps.ts'
import { engine } from './engine.ts'

/** Drivers' internals have no published types. Each hook declares the part that it relies on. */
// oxlint-disable-next-line typescript/no-explicit-any
export type Exports = any

export interface Driver {
  name: string
  /** The versions whose source the hook was checked against. Any other is left alone, and its requests go out. */
  versions: RegExp
  /** The package's own file that is loaded before any request is made. */
  file: RegExp
  /** For an ES module, which no cache of modules lists: it is loaded if the project has it. */
  esmFile?: string
  /** `use` gives the exports of one of the package's files, by its way from that one. */
  hook(use: (file: string) => Exports, version: string): void
}

const patched = new WeakMap<object, Set<string>>()

/** Replaces a method, once however often its package is found. */
export function patch<Self, Args extends unknown[], Result>(
  prototype: Self & object,
  name: string,
  replacement: (self: Self, original: (...args: Args) => Result, args: Args) => Result,
): void {
  const names = getOrMake(patched, prototype, () => new Set())
  const original = Reflect.get(prototype, name) as (...args: Args) => Result
  if (names.has(name) || typeof original !== 'function') return
  names.add(name)
  const method = function (this: Self, ...args: Args) {
    return replacement(this, (...given) => original.apply(this, given), args)
  }
  Object.defineProperties(method, { name: { value: original.name }, length: { value: original.length } })
  // A key must not depend on whether a suite also replays.
  engine.standsFor(method, original)
  Reflect.set(prototype, name, method)
}
