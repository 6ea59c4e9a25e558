// One digest for the stats of many paths. This loop is most of a hit that checks them.
import { sha256 } from '../../base/digest.ts'
import { now } from '../../base/system.ts'
import { isSettled } from '../../files/fingerprint.ts'
import { statOf } from './stat.ts'

/** Undefined where a path is too new for its stats to vouch for it. ctime catches an edit that restores the rest. */
export function stampOf(files: string[], time = now()): string | undefined {
  const numbers = new Float64Array(4 * files.length)
  for (let i = 0; i < files.length; i++) {
    const stats = statOf(files[i]!)
    if (!stats) continue
    if (!isSettled(stats, time)) return undefined
    numbers[4 * i] = stats.size
    numbers[4 * i + 1] = stats.mtimeMs
    numbers[4 * i + 2] = stats.ctimeMs
    numbers[4 * i + 3] = stats.ino
  }
  return sha256(numbers)
}
