// A path's stats, as the test's own code would find them. Every read that is watched or checked takes one.
import nodeFs from 'node:fs'
import { attempt } from '../../base/attempt.ts'
import { binding, withMockFs } from '../../base/fs-binding.ts'
import { asOwnAccess } from '../../base/own-access.ts'
import { fs } from '../../base/system.ts'

const NUMBERS = ['mode', 'ino', 'size', 'mtimeMs', 'ctimeMs', 'birthtimeMs'] as const

export type Stats = Pick<nodeFs.Stats, (typeof NUMBERS)[number] | 'isFile' | 'isDirectory' | 'isSymbolicLink'>
type How = 'stat' | 'lstat'
type Stat = (file: string, how: How) => Stats | undefined
type RawStat = (file: string, isBigInt: false, request: undefined, mustExist: false) => Float64Array | undefined

const { S_IFMT, S_IFREG, S_IFDIR, S_IFLNK } = nodeFs.constants

/** Node's own stats cost twice the system call, for their four Dates. */
class BareStats implements Stats {
  readonly mode: number
  readonly ino: number
  readonly size: number
  readonly mtimeMs: number
  readonly ctimeMs: number
  readonly birthtimeMs: number

  constructor(raw: Float64Array) {
    this.mode = raw[1]!
    this.ino = raw[7]!
    this.size = raw[8]!
    this.mtimeMs = raw[12]! * 1e3 + raw[13]! / 1e6
    this.ctimeMs = raw[14]! * 1e3 + raw[15]! / 1e6
    this.birthtimeMs = raw[16]! * 1e3 + raw[17]! / 1e6
  }

  isFile(): boolean {
    return (this.mode & S_IFMT) === S_IFREG
  }

  isDirectory(): boolean {
    return (this.mode & S_IFMT) === S_IFDIR
  }

  isSymbolicLink(): boolean {
    return (this.mode & S_IFMT) === S_IFLNK
  }
}

const plainStat: Stat = (file, how) => withMockFs(() => fs[`${how}Sync`](file, { throwIfNoEntry: false }))

const bareStat: Stat = (file, how) => {
  const raw = asOwnAccess(() => (binding![how] as RawStat).call(binding, file, false, undefined, false))
  return raw && new BareStats(raw)
}

/** The binding is no public API, so it is used only where it agrees with `node:fs`. */
function canUseBinding(): boolean {
  // Windows' paths need more work, and Yarn's lead into archives.
  if (process.platform === 'win32' || process.versions.pnp) return false
  const agrees = (file: string, how: How) => {
    const [bare, plain] = [bareStat(file, how), plainStat(file, how)]
    return NUMBERS.every((name) => bare?.[name] === plain?.[name])
  }
  const sample = [process.execPath, `${process.execPath}.absent`]
  return attempt(() => sample.every((file) => agrees(file, 'stat') && agrees(file, 'lstat'))) === true
}

let usesBinding: boolean | undefined

export function statOf(file: string, how: How = 'stat'): Stats | undefined {
  try {
    if (!binding?._mockedBinding && (usesBinding ??= canUseBinding())) return bareStat(file, how)
  } catch {
    // Other code may have wrapped the binding since, so only `node:fs` can say that a path is not there.
  }
  return attempt(() => plainStat(file, how))
}

/** False after any write, even one that puts back the content, the size and the time. */
export const isSame = (a: Stats | undefined, b: Stats | undefined) =>
  a?.ctimeMs === b?.ctimeMs && a?.mtimeMs === b?.mtimeMs && a?.size === b?.size && a?.ino === b?.ino
