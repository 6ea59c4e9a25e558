// Whether the holder of a disk lock is alive. The kernel answers, so a holder with a blocked event loop still is.
import { hostname, uptime } from 'node:os'
import { attempt } from '../base/attempt.ts'
import { randomId, sha256 } from '../base/digest.ts'
import { codeOf } from '../base/errors.ts'
import { BoundedMap } from '../base/maps.ts'
import { asOwnAccess } from '../base/own-access.ts'
import { fs, load, now } from '../base/system.ts'

/** machine, process, descriptor, inode, random */
export const HOLDER_NAME = /^([0-9a-f]{8})-(\d+)-(\d+)-(\d+)-[0-9a-f]{16}$/

let machine: string | undefined

/** Process ids mean the same to two processes only in one PID namespace of one host. */
export function machineId(): string {
  return (machine ??= sha256(`${hostname()} ${attempt(() => fs.readlinkSync('/proc/self/ns/pid'))}`).slice(0, 8))
}

const inodeOf = (stats: { ino: bigint } | undefined) => (stats ? String(stats.ino) : undefined)

/** The name for a lock file that its holder keeps open as `fd`. */
export function holderName(fd: number): string {
  return [machineId(), process.pid, fd, inodeOf(fs.fstatSync(fd, { bigint: true })), randomId()].join('-')
}

/** A container may have nobody to collect a killed process, which then keeps its id. */
function isUncollected(pid: number): boolean {
  const fd = fs.openSync(`/proc/${pid}/stat`, 'r')
  try {
    // The files of /proc give their size as 0, so `readText` would find this one empty.
    const bytes = Buffer.alloc(256)
    return /\) [ZX] [^)]*$/.test(bytes.toString('latin1', 0, fs.readSync(fd, bytes)))
  } finally {
    fs.closeSync(fd)
  }
}

export function isProcessAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0) && !attempt(() => isUncollected(pid))
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

export function isHolderAlive(file: string, name: string): boolean {
  const [, itsMachine, pid, fd, inode] = HOLDER_NAME.exec(name) ?? []
  if (itsMachine !== machineId()) return false
  // A lock that came out of an archive is a copy.
  const stats = attempt(() => fs.statSync(file, { bigint: true }))
  if (!stats || inodeOf(stats) !== inode) return false
  // The descriptor closes when its process is killed or its worker thread is terminated.
  if (Number(pid) === process.pid) return inodeOf(attempt(() => fs.fstatSync(Number(fd), { bigint: true }))) === inode
  const isOpen = process.platform === 'win32' ? isOpenOnWindows(file) : isOpenByProc(pid!, fd!, inode!)
  return isOpen ?? (isProcessAlive(Number(pid)) && !hasStartedSince(pid!, Number(stats.ctimeMs)))
}

/** These two give undefined where the system cannot tell. */
function isOpenByProc(pid: string, fd: string, inode: string): boolean | undefined {
  try {
    return inodeOf(fs.statSync(`/proc/${pid}/fd/${fd}`, { bigint: true })) === inode
  } catch (error) {
    return codeOf(error) === 'ENOENT' && fs.existsSync('/proc/self/fd') ? false : undefined
  }
}

/** libuv's flag for sharing a file with nobody, which fails while anyone else has it open. */
const EXCLUSIVELY = 0x10000000

function isOpenOnWindows(file: string): boolean | undefined {
  const isBusy = () => {
    try {
      fs.closeSync(fs.openSync(file, EXCLUSIVELY))
      return false
    } catch (error) {
      return codeOf(error) === 'EBUSY' || undefined
    }
  }
  const answer = isBusy()
  if (answer !== false) return answer
  // Some file systems pay the flag no heed. Where it works, a descriptor of our own makes the file busy.
  const fd = attempt(() => fs.openSync(file, 'r'))
  const isHeeded = isBusy()
  if (fd !== undefined) fs.closeSync(fd)
  return isHeeded ? false : undefined
}

const starts = new BoundedMap<string, { askedAt: number; startedAt: number }>(100)

/** A process that is younger than the lock only has its holder's id. Asking starts a process, so it is done seldom. */
function hasStartedSince(pid: string, time: number): boolean {
  if (now() - (starts.get(pid)?.askedAt ?? 0) > 1000) {
    const ask = () => load('node:child_process').execFileSync('ps', ['-o', 'etime=', '-p', pid], { stdio: 'pipe' })
    const said = String(asOwnAccess(() => attempt(ask)) ?? '').trim()
    const [seconds = 0, minutes = 0, hours = 0, days = 0] = said.split(/[-:]/).map(Number).reverse()
    // Without ps, all that is known is that it began after the machine did.
    const age = said ? seconds + 60 * (minutes + 60 * (hours + 24 * days)) : uptime() + 60
    starts.set(pid, { askedAt: now(), startedAt: now() - 1000 * age })
  }
  return starts.get(pid)!.startedAt > time + 2000
}
