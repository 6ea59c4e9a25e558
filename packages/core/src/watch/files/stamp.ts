// One digest for the stats of many paths. This loop is most of a hit that checks them.
import nodeFs from 'node:fs'
import { attempt } from '../../base/attempt.ts'
import { sha256 } from '../../base/digest.ts'
import { binding } from '../../base/fs-binding.ts'
import { asOwnAccess } from '../../base/own-access.ts'
import { now } from '../../base/system.ts'
import { isSettled } from '../../files/fingerprint.ts'

type Facts = Pick<nodeFs.Stats, 'size' | 'mtimeMs' | 'ctimeMs' | 'ino'>
type Stat = (file: string) => Facts | undefined

const { statSync } = nodeFs
const plainStat: Stat = (file) => statSync(file, { throwIfNoEntry: false })

/** Without making a Stats object and its four Dates. */
const quickStat: Stat = (file) => {
  const raw: Float64Array | undefined = Reflect.get(binding as object, 'stat')(file, false, undefined, false)
  const timeAt = (i: number) => raw![i]! * 1e3 + raw![i + 1]! / 1e6
  return raw && { size: raw[8]!, mtimeMs: timeAt(12), ctimeMs: timeAt(14), ino: raw[7]! }
}

function stampWith(stat: Stat, files: string[], time = now()): string | undefined {
  const numbers = new Float64Array(4 * files.length)
  for (let i = 0; i < files.length; i++) {
    const facts = stat(files[i]!)
    if (!facts) continue
    if (!isSettled(facts, time)) return undefined
    numbers[4 * i] = facts.size
    numbers[4 * i + 1] = facts.mtimeMs
    numbers[4 * i + 2] = facts.ctimeMs
    numbers[4 * i + 3] = facts.ino
  }
  return sha256(numbers)
}

/** The binding is no public API, so it is used only where it agrees with `statSync`. Windows' paths need more work. */
function chooseStat(): Stat {
  const sample = [process.execPath, `${process.execPath}.absent`]
  const quick = process.platform === 'win32' ? undefined : attempt(() => stampWith(quickStat, sample))
  return quick && quick === stampWith(plainStat, sample) ? quickStat : plainStat
}

let chosen: Stat | undefined

/** Undefined where a path is too new for its stats to vouch for it. ctime catches an edit that restores the rest. */
export const stampOf = (files: string[], time?: number) =>
  asOwnAccess(() => attempt(() => stampWith((chosen ??= chooseStat()), files, time)))
