// What every public function does around the engine, inside the test's realm.
import type { AnyFunction } from '../base/reflect.ts'
import type { Engine } from './load-engine.ts'
import type { Disposing } from './types.ts'

/** For `await using`. Node 20 has a symbol of its own, and none in a sandbox, where compilers use the registry's. */
export function disposable<T extends object>(object: T, dispose: () => Promise<void>): T & Disposing {
  const symbols = [Symbol.asyncDispose, Symbol.for('Symbol.asyncDispose'), Symbol.for('nodejs.asyncDispose')]
  for (const symbol of symbols.filter(Boolean)) {
    Object.defineProperty(object, symbol, { value: dispose, configurable: true })
  }
  return object as T & Disposing
}

export function shellOf(engine: Engine) {
  /** Our own errors become this realm's. A function's error passes untouched. */
  function rethrow(error: unknown): never {
    if (!(error instanceof engine.TestmemoError) || Object.prototype.isPrototypeOf.call(Error.prototype, error)) {
      throw error
    }
    throw Object.assign(new Error(error.message, error.cause ? { cause: error.cause } : {}), {
      name: error.name,
      code: error.code,
    })
  }

  function now<T>(action: () => T): T {
    try {
      return action()
    } catch (error) {
      rethrow(error)
    }
  }

  async function later<T, Result>(action: () => T | PromiseLike<T>, pick: (result: T) => Result): Promise<Result> {
    try {
      return pick(await action())
    } catch (error) {
      rethrow(error)
    }
  }

  /** `meaning` is what the function counts as in the key of a cached function that calls it. */
  function own<Fn extends AnyFunction>(fn: Fn, meaning?: unknown): Fn {
    engine.ownFunctions.set(fn, meaning)
    return fn
  }

  return { now, later, own }
}
