import { performance } from 'node:perf_hooks'
import { type Api, createApi } from './api/create-api.ts'
import { loadEngine } from './api/load-engine.ts'

export type {
  Cached,
  CachedFolder,
  CachedWith,
  CacheInfo,
  CacheStatus,
  CallOptions,
  Duration,
  FixtureOptions,
  InlineOptions,
  Memo,
  Memoized,
  MemoSettings,
  MethodOptions,
  Settings,
  Size,
} from './api/types.ts'
export type { TypeCodec } from './base/type-codec.ts'
export type { Lock, Store } from './store/store.ts'

const startedAt = performance.now()
const engine = loadEngine()
const api = createApi(engine)
engine.noteLoading(performance.now() - startedAt)

/** Returns what `fn(...args)` returned in an earlier run with the same code and inputs, or runs it. */
export const cached: Api['cached'] = api.cached

/** Wraps a function so that every call of it is cached. */
export const memoize: Api['memoize'] = api.memoize

/** `memoize` as a method decorator. The instance counts as an input. */
export const memoized: Api['memoized'] = api.memoized

/** A cache with settings of its own, apart from the project's. */
export const createMemo: Api['createMemo'] = api.createMemo

/** Lets instances of a class be cached. Without a codec, their own fields are stored. */
export const registerType: Api['registerType'] = api.registerType
