// A lock is a file in the key's lock folder. It is also the entry's temporary file, so one rename stores the entry and
// releases the lock, and that rename fails if the lock was revoked. A lock file's name is never used twice, so removing
// a dead holder's cannot remove a live one's.
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import {
  inFolder,
  listFolder,
  removeFile,
  removeIfEmpty,
  rename,
  tempName,
  unlessAbsent,
  writeAll,
} from '../base/disk.ts'
import { codeOf } from '../base/errors.ts'
import { fs } from '../base/system.ts'
import { HOLDER_NAME, holderName, isHolderAlive } from './holder.ts'

export interface DiskLock {
  commit(bytes: Uint8Array): boolean
  release(): void
}

const holdersIn = (folder: string) => listFolder(folder).filter((name) => HOLDER_NAME.test(name))

/** Removes dead holders' files, and tells whether anyone but `own` is left. */
function hasLiveHolder(folder: string, own?: string): boolean {
  let found = false
  for (const name of holdersIn(folder).filter((each) => each !== own)) {
    const file = path.join(folder, name)
    if (isHolderAlive(file, name)) found = true
    else removeFile(file)
  }
  return found
}

export function revoke(folder: string): void {
  if (!fs.existsSync(folder)) return
  for (const name of holdersIn(folder)) {
    const file = path.join(folder, name)
    // On Windows a deleted file keeps its name while it is open, and its holder could still rename it into place.
    const aside = process.platform === 'win32' ? path.join(folder, '../../tmp', tempName()) : file
    if (aside !== file) unlessAbsent(() => rename(file, aside))
    removeFile(aside)
  }
  removeIfEmpty(folder)
}

export function tryLock(folder: string, tempDir: string, entryFile: string, steal: boolean): DiskLock | undefined {
  if (steal) revoke(folder)
  else if (fs.existsSync(folder) && hasLiveHolder(folder)) return undefined

  let file = path.join(tempDir, tempName())
  let fd: number | undefined = inFolder(file, () => fs.openSync(file, 'wx'))
  const release = () => {
    if (fd === undefined) return
    const open = fd
    fd = undefined
    attempt(() => fs.unlinkSync(file))
    attempt(() => fs.closeSync(open))
    removeIfEmpty(folder)
  }
  const moveTo = (target: string): boolean => {
    try {
      inFolder(target, () => {
        attempt(() => fs.mkdirSync(path.dirname(target), { recursive: true }))
        rename(file, target)
      })
      return true
    } catch (error) {
      if (codeOf(error) === 'ENOENT' && !fs.existsSync(file)) return false
      throw error
    }
  }

  try {
    const name = holderName(fd)
    const isPlaced = moveTo(path.join(folder, name))
    file = isPlaced ? path.join(folder, name) : file
    // Each contender shows its file and then looks. Two may both give way and try again; two never both stay.
    if (!isPlaced || (!steal && hasLiveHolder(folder, name))) return void release()
  } catch (error) {
    release()
    throw error
  }

  return {
    release,
    commit(bytes) {
      if (fd === undefined) return false
      try {
        writeAll(fd, bytes)
        const hasVanished = !fs.existsSync(path.join(tempDir, '../..'))
        if (hasVanished) throw new Error('it vanished during a call')
        return moveTo(entryFile)
      } finally {
        release()
      }
    },
  }
}
