import { type Redacted } from '../base/redacted.ts'
import type { AnyFunction } from '../base/reflect.ts'
import type { Mark } from '../base/timesheet.ts'
import type { decodeKept } from '../codec/decode.ts'
import type { Observation } from '../codec/entry.ts'
import type { Types } from '../codec/format.ts'
import type { Seal } from '../codec/seal.ts'
import type { makeStream } from '../codec/streams.ts'
import type { Fingerprint } from '../key/fingerprint.ts'
import type { WatchContext } from '../watch/context.ts'
import type { Cache } from './entries/cache.ts'
import type { Options } from './options.ts'

export type Status = 'hit' | 'miss' | 'stale' | 'bypass'

/** What a call stands for, where that is not a plain function. A request may be to a server in this process. */
export type Kind = 'request' | 'set-up'

export interface Flags {
  clear?: boolean
  off?: boolean
  /** The texts to match; '' matches every call. */
  refresh?: string[]
  frozen?: boolean
  verify?: boolean
  prune?: boolean
  explain?: boolean
}

/** What a call says of itself to people. Sealed wherever it is written down. */
export interface Account {
  label: string
  /** `file:line` */
  site: string
  reason?: string | undefined
}

/** A miss that one primitive caused, and whose result was the same as before. */
export interface Needless extends Account {
  /** The primitive, as `ignore` spells it: by several paths, where a client keeps copies of a setting. */
  paths: string[]
  /** When the entry that it was compared with was written. */
  since: number
}

/** What a test file's calls depend on in the project. All is spelled from the root. */
export interface Reads {
  paths: Observation[]
  /** Each call's `files`. */
  patterns: string[][]
}

/** All that another process needs to log in to a server, and to tell a worker's databases there. */
export interface ServerVisit {
  url: string
  /** The driver's file. */
  driver: string
  /** The variables that the driver reads. */
  env: Record<string, string | undefined>
  keeper: string
}

export type CallEvent =
  | {
      type: 'call'
      status: Status
      key: string
      owner: string
      /** How long a hit would take with the cache off, and how long it took. Time that hits overlap in counts for one. */
      savedMs: number
      spentMs?: number | undefined
      /** For a hit, a digest of its function's name. */
      name?: string | undefined
      /** For a hit, when its entry was written. */
      createdAt?: number | undefined
      account?: Account | undefined
      /** Where `onLoss` applies: which function it is, and how long that takes. */
      timed?: [code: string, ranMs: number] | undefined
    }
  /** What testmemo spent on a miss beside running its function, or with no key, on loading. */
  | { type: 'spent'; key: string; ms: number }
  /** Who is behind the hits with this name, told once a hit has cost more than it saved. */
  | { type: 'costly'; name: string; account: Account; kind?: Kind | undefined }
  /** An entry that was needed, though for no one call. */
  | { type: 'used'; key: string; owner: string }
  | { type: 'warning'; id: string; text: string }
  /** A call that ran and left no entry. Its account has the reason. */
  | { type: 'unstored'; account: Account }
  /** A frozen run's hit, whose entry has no counts to add. */
  | { type: 'uncovered'; key: string }
  | { type: 'read'; root: string; testFile: string; reads: Reads }
  | { type: 'needless'; miss: Needless }
  /** A server on which the run has made databases. */
  | { type: 'server'; visit: ServerVisit }
  | { type: 'verified'; account: Account; paths: string[] }

/** What only code loaded inside the test's realm can do. */
export interface Inside {
  decode: typeof decodeKept
  makeStream: typeof makeStream
  requireCache(): NodeJS.Dict<NodeJS.Module>
  newRequire(): NodeJS.Require
}

/** All that a call needs from the project, the run and the test. */
export interface Session extends WatchContext {
  flags: Flags
  runId: string
  /** When this test file, or process, began. */
  startedAt: number
  defaults: Options
  maxEntrySize: number
  replayHosts: string[]
  seal: Seal
  types: Types
  inside: Inside
  /** `local` never waits; `scratch` lasts for this run only. */
  cache(which: 'main' | 'local' | 'scratch'): Cache
  /** For a package that has its workspace's settings: the same session with that root, which releases gave it. */
  inWorkspace: Session | undefined
  /** A digest of the running test. */
  owner(): string
  /** While a failed test is being retried: an object that stands for this attempt. */
  retry(): object | undefined
  /** Called before an entry is stored. */
  checkSecret(): void
  report(event: CallEvent): void
  /** Whether a main process reads what is reported, and tidies up after the run. */
  hasHost: boolean
  /** As `afterFile`, for when the worker is done with its last file. */
  afterWorker(cleanUp: () => Promise<void>): () => void
  /** Waits for a refresh before the test file's teardown. */
  finishInBackground(work: Promise<unknown>): void
  /** Calls `abandon` if the test file ends first. Returns a function that cancels this. */
  untilFileEnds(abandon: () => void): () => void
}

/** For a function whose result is a side effect: a folder or a database, of which each caller gets a copy. */
export interface Fixture {
  /** What counts in the key beside the function, by name. */
  parts: [string, unknown][]
  terms?: Terms
  /** Runs in the function's place, and gives what the entry is to hold. */
  build(): Promise<unknown>
  /** Makes the caller's copy from what an entry holds. Gives the reason where it cannot, which makes the call a miss. */
  restore(stored: unknown): Promise<string | undefined>
  hasCopy(): boolean
}

/** What a replayed request or a database keeps with its entry. Entries with one key that differ in this are kept side by side. */
export interface Terms {
  own(): Record<string, string>
  /** Why an entry with these terms will not do. */
  objectTo(stored: Record<string, string>): string[]
}

/** One call of `cached`, `cached.sync` or a memoized function. */
export interface Call {
  session: Session
  kind?: Kind
  fn: AnyFunction
  /** The function's name, which its entries are filed under. */
  name: string
  /** What people are shown: the name, or for a function with none, what it does. */
  readonly label: string
  receiver: unknown
  /** Whether the whole receiver is an input, as for `@memoized`. */
  isMethod: boolean
  args: unknown[]
  /** For a replayed request, what identifies it in place of the function and its arguments. */
  parts?: Record<string, unknown>
  terms?: Terms | undefined
  /** Its fingerprint, where that was taken just before the call is made. */
  print?: Fingerprint | undefined
  /** Where it began, if that was before it came to `perform`. */
  mark?: Mark
  fixture?: Fixture | undefined
  /** Its key is to be made by the released rules. */
  isAsReleased?: true
  options: Options
  redacted: Redacted | undefined
  isSync: boolean
  /** False once the caller has had the chance to change the call's inputs. */
  isInFirstTick: boolean
  /** Set once the run has been told that it leaves no entry. */
  isUnstored?: true
  site(): string
}

export interface Outcome {
  value: unknown
  status: Status
  key: string | undefined
  createdAt: number
  durationMs: number
  reason: string | undefined
}

export function warn(session: Session, id: string, text: string): void {
  session.report({ type: 'warning', id, text })
}

/** A call's first reason stands. It must hold no value, and so no message of an error that is not ours. */
export function reportUnstored(call: Pick<Call, 'session' | 'label' | 'site' | 'isUnstored'>, reason: string): void {
  if (call.isUnstored) return
  call.isUnstored = true
  call.session.report({ type: 'unstored', account: { label: call.label, site: call.site(), reason } })
}

/** `more` is for the warning alone. */
export function warnNotCached(call: Call, why: string, more = ''): void {
  const { session, label } = call
  reportUnstored(call, why)
  warn(session, `not cached ${label} ${why}${more}`, `${call.site()} ${label} runs without the cache: ${why}${more}.`)
}

/** For a call that could have been cached, had this run of it gone otherwise. */
export function warnNotStored(call: Call, what: 'result' | 'stream', why: string, more = ''): void {
  const { session, label } = call
  reportUnstored(call, why)
  warn(
    session,
    `unstored ${label} ${why}${more}`,
    `${call.site()} ${label}: ${why}${more}, so its ${what} was not stored.`,
  )
}

/** A replayed request has nothing to watch: all that counts of it is in its key. */
export const isWatched = ({ options, parts }: Call) => options.track !== false && !parts

/** A `version` or `refreshKey` that is the call's own, and not the project's. */
export function hasOwnVersion({ options, session }: Call): boolean {
  const { version = [], refreshKey } = session.defaults
  return (options.version?.length ?? 0) > version.length || options.refreshKey !== refreshKey
}
