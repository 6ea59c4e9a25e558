import path from 'node:path'
import { attempt } from './attempt.ts'
import { randomId } from './digest.ts'
import { codeOf } from './errors.ts'
import { fs, sleepSync } from './system.ts'

export function isAbsent(error: unknown): boolean {
  return codeOf(error) === 'ENOENT' || codeOf(error) === 'ENOTDIR'
}

export function unlessAbsent<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch (error) {
    if (isAbsent(error)) return undefined
    throw error
  }
}

/** The first `limit` bytes of a file, or undefined where there is no such file. */
export function readBytes(file: string, limit = Infinity): Buffer | undefined {
  const fd = unlessAbsent(() => fs.openSync(file, 'r'))
  if (fd === undefined) return undefined
  try {
    const bytes = Buffer.allocUnsafe(Math.min(fs.fstatSync(fd).size, limit))
    let filled = 0
    while (filled < bytes.length) {
      const count = fs.readSync(fd, bytes, filled, Math.min(bytes.length - filled, 2 ** 30), filled)
      if (count === 0) return bytes.subarray(0, filled)
      filled += count
    }
    return bytes
  } finally {
    fs.closeSync(fd)
  }
}

export function readText(file: string): string | undefined {
  return attempt(() => readBytes(file)?.toString())
}

export function readJson<T>(file: string): T | undefined {
  return attempt(() => JSON.parse((readText(file) ?? '').replace(/^\uFEFF/, '')))
}

export function writeAll(fd: number, bytes: Uint8Array): void {
  for (let done = 0; done < bytes.length; ) {
    done += fs.writeSync(fd, bytes, done, Math.min(bytes.length - done, 2 ** 30))
  }
}

export function writeFile(file: string, bytes: Uint8Array, flags = 'w'): void {
  const fd = inFolder(file, () => fs.openSync(file, flags))
  try {
    writeAll(fd, bytes)
  } finally {
    fs.closeSync(fd)
  }
}

/** Runs an action that creates `file`, making its folder if the action finds none. */
export function inFolder<T>(file: string, action: () => T): T {
  // Another process may remove the empty folder between the two steps.
  for (let tries = 0; ; tries++) {
    try {
      if (tries > 0) fs.mkdirSync(path.dirname(file), { recursive: true })
      return action()
    } catch (error) {
      if (codeOf(error) !== 'ENOENT' || tries === 8) throw error
    }
  }
}

const TRANSIENT = new Set<unknown>(['EPERM', 'EBUSY', 'EACCES'])

/** Windows refuses a rename for a moment while a reader or a virus scanner has either file open. */
export function rename(from: string, to: string): void {
  for (let pause = 2; ; pause *= 2) {
    try {
      return fs.renameSync(from, to)
    } catch (error) {
      const isTransient = TRANSIENT.has(codeOf(error)) && (codeOf(error) !== 'EACCES' || process.platform === 'win32')
      if (!isTransient || pause > 512) throw error
      sleepSync(pause)
    }
  }
}

/** Rename is atomic, so a reader sees the old content or the new. */
export function writeAtomically(file: string, bytes: Uint8Array, tempDir: string): void {
  const temp = path.join(tempDir, tempName())
  try {
    writeFile(temp, bytes, 'wx')
    inFolder(file, () => rename(temp, file))
  } catch (error) {
    attempt(() => fs.unlinkSync(temp))
    throw error
  }
}

export const tempName = () => `${process.pid}-${randomId()}.tmp`

export function listFolder(dir: string): string[] {
  return unlessAbsent(() => fs.readdirSync(dir)) ?? []
}

export function removeFile(file: string): void {
  unlessAbsent(() => fs.unlinkSync(file))
}

export function removeIfEmpty(dir: string): void {
  attempt(() => fs.rmdirSync(dir))
}

/** The nearest folder at or above `dir` that holds `name`. */
export function findUp(dir: string, name: string): string | undefined {
  for (let at = dir; ; at = path.dirname(at)) {
    if (fs.existsSync(path.join(at, name))) return at
    if (at === path.dirname(at)) return undefined
  }
}

/** The way from a folder to a path, with forward slashes. */
export const pathFrom = (folder: string, file: string) => path.relative(folder, file).replaceAll(path.sep, '/')

/** A path as keys and messages spell it: relative inside the root, with forward slashes. */
export function portablePath(file: string, root: string): string {
  const relative = path.relative(root, file)
  const isOutside = relative === '..' || relative.startsWith(`..${path.sep}`) || path.isAbsolute(relative)
  return (isOutside ? file : relative || '.').replaceAll(path.sep, '/')
}
