import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { listFolder, removeFile, removeIfEmpty } from '../base/disk.ts'
import { messageOf } from '../base/errors.ts'
import { fs } from '../base/system.ts'
import { openEntry } from '../codec/entry.ts'
import type { Seal } from '../codec/seal.ts'
import { type DiskStore, keysIn } from './disk.ts'
import { HOLDER_NAME, isHolderAlive, isProcessAlive } from './holder.ts'

export interface Problem {
  file: string
  problem: string
  fix(): void
}

/** Verifies every entry, and finds what killed processes left. What a live process is working on is not a problem. */
export function checkDisk(disk: DiskStore, seal: Seal, onProgress?: (done: number, total: number) => void) {
  const problems: Problem[] = []
  const keys = disk.list()
  for (const [i, key] of keys.entries()) {
    const problem = damageOf(disk, key, seal)
    // A run may have healed the entry since it was read.
    if (problem) {
      problems.push({ file: disk.fileOf(key), problem, fix: () => damageOf(disk, key, seal) && disk.remove(key) })
    }
    onProgress?.(i + 1, keys.length)
  }
  return { entries: keys.length, problems: [...problems, ...findLeftovers(disk)] }
}

function damageOf(disk: DiskStore, key: string, seal: Seal): string | undefined {
  try {
    const bytes = disk.get(key)
    const opened = bytes && openEntry(key, bytes, seal)
    return opened?.kind === 'damaged' ? opened.problem : undefined
  } catch (error) {
    return `it cannot be read (${messageOf(error)})`
  }
}

function findLeftovers(disk: DiskStore): Problem[] {
  const { temp, locks, hits } = disk.folders
  const problems: Problem[] = []
  for (const name of listFolder(temp)) {
    const pid = /^(\d+)-[0-9a-f]{16}\.tmp$/.exec(name)?.[1]
    const file = path.join(temp, name)
    if (pid && !isProcessAlive(Number(pid))) {
      problems.push({ file, problem: 'an unfinished write', fix: () => removeFile(file) })
    }
  }
  for (const folder of keysIn(locks).map((key) => path.join(locks, key))) {
    const names = attempt(() => listFolder(folder)) ?? []
    if (names.length === 0) {
      problems.push({ file: folder, problem: 'an abandoned lock', fix: () => removeIfEmpty(folder) })
    }
    for (const name of names) {
      const file = path.join(folder, name)
      if (!HOLDER_NAME.test(name) || isHolderAlive(file, name)) continue
      const fix = () => {
        removeFile(file)
        removeIfEmpty(folder)
      }
      problems.push({ file, problem: "a dead holder's lock", fix })
    }
  }
  for (const key of keysIn(hits).filter((name) => !fs.existsSync(disk.fileOf(name)))) {
    problems.push({ file: path.join(hits, key), problem: 'a hit count with no entry', fix: () => disk.forgetHits(key) })
  }
  return problems
}
