// The public functions. They are loaded inside the test's realm, so their promises, errors and values belong to it.

import modules from 'node:module'
import type { TypeCodec } from '../base/type-codec.ts'
import type { Request } from '../call/operations.ts'
import type { Options } from '../call/options.ts'
import type { Outcome, Session } from '../call/session.ts'
import { decodeKept } from '../codec/decode.ts'
import { makeStream } from '../codec/streams.ts'
import type { Engine } from './load-engine.ts'
import { disposable, shellOf } from './shell.ts'
import type { Cached, Memo, Memoize, MemoizedDecorator, MemoSettings, MethodOptions } from './types.ts'

export interface Api {
  cached: Cached
  memoize: Memoize
  memoized: <Self>(options?: MethodOptions<Self>) => MemoizedDecorator
  createMemo: (settings?: MemoSettings) => Memo
  registerType: <T, Data>(Class: abstract new (...args: never[]) => T, codec?: TypeCodec<T, Data>) => void
}

export function createApi(engine: Engine): Api {
  let load: NodeJS.Require | undefined
  const newRequire = () => modules.createRequire(import.meta.url)
  const realm = engine.realmOf(globalThis, {
    decode: decodeKept,
    makeStream,
    requireCache: () => (load ??= newRequire()).cache,
    newRequire,
  })
  realm.startWatching()

  const { now, later, own } = shellOf(engine)
  const valueOf = (outcome: Outcome) => outcome.value
  const infoOf = (outcome: Outcome) => ({ ...outcome })
  const decisive = ({ name, version, refreshKey, plain, files, key, config }: Options = {}) => ({
    name,
    version,
    refreshKey,
    plain,
    files,
    key,
    config,
  })

  function createCached(session: () => Session, options?: Options): Cached {
    const call = (fn: unknown, args: unknown[], isSync = false) =>
      engine.callCached(session(), { fn, args, options, isSync })
    const meaning = options && decisive(options)
    const cached = own((fn: unknown, ...args: unknown[]) => later(() => call(fn, args), valueOf), meaning)
    const replaying = options?.replay ? cached : createCached(session, { ...options, replay: true })
    return Object.assign(cached, {
      replay: replaying,
      info: own((fn: unknown, ...args: unknown[]) => later(() => call(fn, args), infoOf), meaning),
      sync: own((fn: unknown, ...args: unknown[]) => now(() => valueOf(call(fn, args, true) as Outcome)), meaning),
      dir: own((fn: unknown, more: unknown = {}) => {
        const ask = () => {
          engine.assertFunction(fn, 'cached.dir')
          const all = engine.mergeOptions(options ?? {}, engine.parseOptions(more, 'fixture'))
          return engine.fixtures().cachedFolder(session(), { fn, args: [], options: all })
        }
        return later(ask, (folder) => disposable({ ...folder }, folder.remove))
      }, meaning),
      with: own(
        (more: unknown) =>
          now(() => createCached(session, engine.mergeOptions(options ?? {}, engine.parseOptions(more)))),
        meaning,
      ),
    }) as unknown as Cached
  }

  function wrap(session: () => Session, fn: unknown, given: unknown, isMethod: boolean) {
    engine.assertFunction(fn, isMethod ? '@memoized' : 'memoize')
    const options = engine.parseOptions(given ?? {}, isMethod ? 'method' : 'call')
    const request = (args: unknown[], receiver?: unknown): Request => ({ fn, args, options, receiver, isMethod })
    const memoized = function (this: unknown, ...args: unknown[]) {
      return later(() => engine.callCached(session(), request(args, this)), valueOf)
    }
    Object.defineProperty(memoized, 'name', { value: fn.name })
    const ask = <T>(operation: (session: Session, request: Request) => T | PromiseLike<T>) =>
      own(function (this: unknown, ...args: unknown[]) {
        // `method.key.call(instance, …)` names the instance.
        return later(
          () => operation(session(), request(args, this === memoized ? undefined : this)),
          (result) => result,
        )
      })
    const extras = {
      fn,
      key: ask(engine.keyFor),
      invalidate: ask(engine.invalidateEntry),
      clear: ask(engine.clearFunction),
    }
    return Object.assign(own(memoized, { ...decisive(options), fn: options.name ? undefined : fn }), extras)
  }

  const createMemoize = (session: () => Session) =>
    own((fn: unknown, options?: unknown) => now(() => wrap(session, fn, options, false))) as Memoize
  const defaultSession = () => realm.defaultMemo()

  function memoized(options?: unknown, ...misplaced: unknown[]): MemoizedDecorator {
    const decorate = (target: unknown, context: unknown, descriptor?: PropertyDescriptor) =>
      now(() => {
        if (descriptor) return { ...descriptor, value: wrap(defaultSession, descriptor.value, options, true) }
        const method = (context as { kind?: string }).kind === 'method' ? target : undefined
        return wrap(defaultSession, method, options, true)
      })
    // Written as `@memoized`, with no parentheses, it is the decorator itself.
    return (
      misplaced.length > 0 ? Reflect.apply(memoized(), undefined, [options, ...misplaced]) : own(decorate)
    ) as MemoizedDecorator
  }

  function createMemo(settings?: MemoSettings): Memo {
    const memo = now(() => realm.createMemo(settings))
    return {
      cached: createCached(() => memo),
      memoize: createMemoize(() => memo),
      clear: own(async () => memo.clear()),
      dir: memo.dir,
      close: own(async () => memo.close()),
    }
  }

  return {
    cached: createCached(defaultSession),
    memoize: createMemoize(defaultSession),
    memoized: own(memoized),
    createMemo: own(createMemo),
    registerType: own((Class, codec) => now(() => realm.registerType(Class, codec as TypeCodec | undefined))),
  }
}
