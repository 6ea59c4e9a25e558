/** A lock that is not renewed for this long belongs to a dead machine. It is shorter than a test's default timeout. */
export const LOCK_TTL = 3500

/** A server that can expire entries drops one that has gone unused for this long. */
export const IDLE_TTL = 30 * 24 * 3600_000

export const MAX_RELATED = 50

export interface Connection {
  url: string
  /** Only letters, digits and dashes. */
  namespace: string
  readOnly: boolean
  /** The driver's resolved path. */
  driver: string
}

/** What a server does for a shared store. The meanings are those of `Store`; a lock is held by its token. */
export interface Backend {
  get(key: string, limit: number | undefined): Promise<Uint8Array | undefined>
  put(key: string, bytes: Buffer): Promise<void>
  delete(key: string): Promise<void>
  list(suffix: string): Promise<string[]>
  related(suffix: string): Promise<string[]>
  /** Notes that an entry was used, which puts off its expiry. */
  touch(key: string): Promise<void>
  /** For how many milliseconds each entry has gone unused, where that is known. */
  idle(): Promise<[key: string, ms: number][]>
  /** Removes all that the namespace has, locks and counts too. */
  clear(): Promise<void>
  /** True also where `token` holds the lock already, so that it can be asked again. */
  acquire(key: string, token: string, steal: boolean): Promise<boolean>
  renew(key: string, token: string): Promise<void>
  commit(key: string, token: string, bytes: Buffer): Promise<boolean>
  release(key: string, token: string): Promise<void>
  countHit(key: string, id: string): Promise<number>
  close(): Promise<unknown>
}
