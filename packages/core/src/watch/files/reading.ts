// One path that a call read, from the moment before it did.
import { now } from '../../base/system.ts'
import type { PathKind } from '../../codec/entry.ts'
import { isSettled } from '../../files/fingerprint.ts'
import { stateOf } from './paths.ts'
import { isSame, type Stats, statOf } from './stat.ts'

/** The state of a path that was read once and has changed since. No path is ever in it. */
const GONE = 'since changed'

export class Reading {
  readonly kind: PathKind
  readonly file: string
  readonly isLink: boolean
  /** A link's own stats, and those of what it leads to. For any other path they are the same. */
  readonly #own: Stats | undefined
  readonly #stats: Stats | undefined
  /** Taken at once where the path is so new that another write might leave its stats as they are. */
  readonly #early: string | undefined
  #final: [string, string?] | undefined
  readonly #wasOvertaken: boolean

  /** A child's read is heard of late: it was made at some time after `since`. */
  constructor(kind: PathKind, file: string, since = Infinity) {
    this.kind = kind
    this.file = file
    this.#own = statOf(file, 'lstat')
    this.isLink = this.#own?.isSymbolicLink() ?? false
    this.#stats = this.isLink ? statOf(file) : this.#own
    this.#wasOvertaken = kind === 'file' && this.#stats?.isFile() === true && this.#stats.ctimeMs > since
    const isNew = this.#stats && !isSettled(this.#stats, now())
    if (kind === 'folder' || isNew) this.#early = stateOf(kind, file, this.#stats)[0]
  }

  get changedAt(): number | undefined {
    return this.#stats?.ctimeMs
  }

  get wasAbsent(): boolean {
    return this.#stats === undefined
  }

  /** Whether it can stand for a later reading of its path and kind. */
  isLike(later: Reading): boolean {
    const isAlike = isSame(this.#stats, later.#stats) && isSame(this.#own, later.#own) && this.#early === later.#early
    return isAlike && this.#final?.[0] !== GONE
  }

  /** The state that the call found. `hasChanged` where that is no longer the path's. `except` is as for `stateOf`. */
  conclude(except = ''): { state: [string, string?]; hasChanged: boolean } {
    const { kind, file } = this
    if (this.#final) return { state: this.#final, hasChanged: false }
    const stats = statOf(file)
    const state = stateOf(kind, file, stats, except)
    const isRewritten = kind !== 'folder' && !stats?.isDirectory() && !isSame(stats, this.#stats)
    const differs = kind === 'folder' && except ? false : this.#early !== undefined && this.#early !== state[0]
    const hasChanged = this.#wasOvertaken || differs || (isRewritten && (kind !== 'path' || !stats || !this.#stats))
    this.#final = hasChanged ? [GONE] : state
    return { state: this.#final, hasChanged }
  }
}
