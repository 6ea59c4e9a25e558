import type { Store } from '../store/store.ts'

/** Milliseconds, or text such as `'90s'`, `'1.5 h'` or `'2 days'`. */
export type Duration = number | string
/** Bytes, or text such as `'500MB'`. */
export type Size = number | string
type Paths = string | URL | readonly (string | URL)[]

// Options made apart from a function cannot know its arguments or its result.
// oxlint-disable-next-line typescript/no-explicit-any
type Loose = any
type AnyFunction = (...args: Loose) => unknown

export interface CallOptions<Args extends readonly unknown[] = Loose[], Value = Loose> {
  /** Run now and overwrite the entry. Default: false. */
  invalidate?: boolean | undefined
  /** Any value. The entry is served only while this equals the one that it was stored with. */
  refreshKey?: unknown
  /** Neither read nor write. Default: false. */
  bypass?: boolean | undefined
  /** Hard expiry, fixed when the entry is written. Default: none. */
  ttl?: Duration | undefined
  /** This reader's limit on age, whatever the writer chose. Default: none. */
  maxAge?: Duration | undefined
  /** Past this age, return the old value at once and refresh it in the background. Default: none. */
  lease?: Duration | undefined
  /** Serve the entry this many times, across processes and runs, then run again. Default: no limit. */
  maxHits?: number | undefined
  /** Files, folders or globs, from the project root, whose content the result depends on. */
  files?: Paths | ((...args: Args) => Paths) | undefined
  /** Replaces the function's automatic identity: its code and captured values no longer count. */
  name?: string | undefined
  /** Any value, added to the key. */
  version?: unknown
  /** Replaces the arguments in the key. */
  key?: ((...args: Args) => unknown) | undefined
  /** Inputs left out of the key, as an explanation prints them: `'args[0].traceId'`, `'env.API_TOKEN'`. */
  ignore?: string | readonly string[] | undefined
  /** Labels to list, refresh and clear by. */
  tags?: string | readonly string[] | undefined
  /** Whether to store a result. Default: all but a Response with status 429 or 5xx. */
  cacheIf?: ((value: Value) => boolean | PromiseLike<boolean>) | undefined
  /** Store instances of unregistered classes as plain data, without their functions. Default: false. */
  plain?: boolean | undefined
  /** With `'run'`, a call whose inputs or result cannot be cached runs, and the summary says why. Default: `'error'`. */
  onRefusal?: 'error' | 'run' | undefined
  /** With `'run'`, a function whose hits cost more than running it is no longer cached. Default: `'cache'`. */
  onLoss?: 'cache' | 'run' | undefined
  /** Always run the function, and answer its HTTP and database requests from the cache. Default: false. */
  replay?: boolean | undefined
  /** Requests that change nothing on their server, whatever their method: `'POST api.test/v1/quote'`. Globs are allowed. */
  questions?: string | readonly string[] | undefined
  /** Watch a miss for the files, variables and other things that it reads, and check those before a hit. Default: true. */
  track?: boolean | undefined
  /** Environment variables whose values count, and are stored, as their names. */
  redact?: string | readonly string[] | undefined
  /** Print this call's decision, with the caller's `file:line`. Default: false. */
  verbose?: boolean | undefined
}

/** A last argument is options only when it has `invalidate` or `refreshKey`. */
export type InlineOptions<Args extends readonly unknown[] = Loose[], Value = Loose> = CallOptions<Args, Value> &
  ({ invalidate: boolean | undefined } | { refreshKey: unknown })

/** The settings of the Vitest plugin and of `withMemo`. The options among them are defaults for every call. */
export interface Settings extends Omit<CallOptions, 'name'> {
  /** The cache folder. Default: `testmemo` under the runner's cache directory if set, else `node_modules/.cache/testmemo`. */
  dir?: string | undefined
  /** `'disk'` (the default), `'memory'`, or a `redis://`, `postgres://`, `mongodb://` or `s3://` URL. */
  store?: string | undefined
  /** Read from the store and never write to it. A URL names the store too. Default: false. */
  readOnlyStore?: boolean | string | undefined
  /** The URL of an S3-compatible service. Default: AWS, or the SDK's `AWS_ENDPOINT_URL`. */
  endpoint?: string | undefined
  /** This project's part of a shared store. Default: the name in package.json. */
  namespace?: string | undefined
  /** Default: 1 GB. */
  maxSize?: Size | undefined
  /** Default: no limit. */
  maxEntries?: number | undefined
  /** Default: 256 MB. */
  maxEntrySize?: Size | undefined
  /** A passphrase that entries are encrypted with. Default: none. */
  secret?: string | undefined
  /** Hosts whose requests are replayed wherever they are made: `'api.example.com'`, `'*.example.com'`, `'db:5432'`. */
  replayHosts?: string | readonly string[] | undefined
}

export interface MemoSettings extends Omit<Settings, 'store'> {
  store?: string | Store | undefined
}

export type CacheStatus = 'hit' | 'miss' | 'stale' | 'bypass'

export interface CacheInfo<Value> {
  value: Value
  status: CacheStatus
  /** Undefined for a bypass, which makes no key. */
  key: string | undefined
  /** When the value was computed, in milliseconds since 1970. */
  createdAt: number
  /** How long the function took then. */
  durationMs: number
  /** Why it was not a plain hit. */
  reason: string | undefined
}

/** `Args`, with any of its optional tail left out, followed by `Last`. */
type FollowedBy<Args extends readonly unknown[], Last> = Args extends readonly [infer First, ...infer Rest]
  ? [First, ...FollowedBy<Rest, Last>]
  : Args extends readonly []
    ? [Last]
    : number extends Args['length']
      ? [...Args, Last]
      : Args extends readonly [(infer First)?, ...infer Rest]
        ? [Last] | [First | undefined, ...FollowedBy<Rest, Last>]
        : never

type Shaped<Kind, Result> = Kind extends 'sync'
  ? Result
  : Kind extends 'info'
    ? Promise<CacheInfo<Awaited<Result>>>
    : Promise<Awaited<Result>>
type Callable<Kind, Args extends unknown[], Result> = ((...args: Args) => Result) &
  (Kind extends 'sync'
    ? Result extends PromiseLike<unknown>
      ? 0 extends 1 & Result
        ? unknown
        : never
      : unknown
    : unknown)

type PassesAll<Kind> = <Args extends unknown[], Result>(
  fn: Callable<Kind, Args, Result>,
  ...args: Args
) => Shaped<Kind, Result>

interface TakesOptions<Kind> {
  <Args extends unknown[], Result>(
    fn: Callable<Kind, Args, Result>,
    ...args: NoInfer<FollowedBy<Args, InlineOptions<Args, Awaited<Result>>>>
  ): Shaped<Kind, Result>
  <Args extends unknown[], Result>(fn: Callable<Kind, Args, Result>, ...args: Args): Shaped<Kind, Result>
}

declare global {
  interface SymbolConstructor {
    readonly asyncDispose: unique symbol
  }
}

export interface Disposing {
  [Symbol.asyncDispose](): Promise<void>
}

/** The options of a set-up, which has no arguments of its own. */
export type FixtureOptions<Value = Loose> = Omit<CallOptions<[], Value>, 'key' | 'replay'> & {
  /** When the copy is removed. The default is `'file'`, or `'worker'` for a copy that a longer-lived module or fixture makes. */
  scope?: 'test' | 'file' | 'worker'
}

/** A private copy of the folder that a set-up filled. */
export interface CachedFolder<Value> extends Disposing {
  path: string
  /** What the set-up returned. */
  value: Value
  /** It is removed when its `scope` ends at the latest. */
  remove(): Promise<void>
}

type CachesFolder = <Result>(
  setUp: (dir: string) => Result,
  options?: NoInfer<FixtureOptions<Awaited<Result>>>,
) => Promise<CachedFolder<Awaited<Result>>>

/** A `cached` with its options set, which passes every argument to the function. */
export interface CachedWith extends PassesAll<'value'> {
  info: PassesAll<'info'>
  sync: PassesAll<'sync'>
  replay: CachedWith
  dir: CachesFolder
  with(options: CallOptions): CachedWith
}

export interface Cached extends TakesOptions<'value'> {
  /** The value, with whether it was a hit and why not. */
  info: TakesOptions<'info'>
  /** For a synchronous function. It uses the local store only. */
  sync: TakesOptions<'sync'>
  /** Runs the function, and answers its HTTP and database requests from the cache. */
  replay: CachedWith
  /** Runs a set-up that fills a folder once, and gives each caller a copy. */
  dir: CachesFolder
  with(options: CallOptions): CachedWith
}

export interface Memoized<Fn extends AnyFunction> {
  (this: ThisParameterType<Fn>, ...args: Parameters<Fn>): Promise<Awaited<ReturnType<Fn>>>
  /** The original. */
  readonly fn: Fn
  key(...args: Parameters<Fn>): Promise<string>
  /** Removes the entry for these arguments. */
  invalidate(...args: Parameters<Fn>): Promise<void>
  /** Removes this function's entries. */
  clear(): Promise<void>
}

export type Memoize = <Fn extends AnyFunction>(
  fn: Fn,
  options?: NoInfer<CallOptions<Parameters<Fn>, Awaited<ReturnType<Fn>>>>,
) => Memoized<Fn>

export interface MethodOptions<Self = Loose> extends CallOptions {
  /** What of the instance counts. Default: all of it. */
  config?: ((self: Self) => unknown) | undefined
}

type AsyncMethod = (...args: Loose) => PromiseLike<unknown>

/** Standard, or for `experimentalDecorators`. The method must return a promise, as it will once it is memoized. */
export interface MemoizedDecorator {
  <Method extends AsyncMethod>(method: Method, context: { kind: 'method' }): Method
  <Method extends AsyncMethod>(
    target: object,
    name: string | symbol,
    descriptor: TypedPropertyDescriptor<Method>,
  ): TypedPropertyDescriptor<Method>
}

export interface Memo {
  cached: Cached
  memoize: Memoize
  /** Empties the local cache. It never touches a shared store. */
  clear(): Promise<void>
  readonly dir: string
  /** Waits for background refreshes, applies the size limits and closes the store. */
  close(): Promise<void>
}
