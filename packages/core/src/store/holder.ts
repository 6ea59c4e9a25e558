// Whether the holder of a disk lock is alive. The kernel answers, so a holder with a blocked event loop still is.
import { hostname, uptime } from 'node:os'
import { attempt } from '../base/attempt.ts'
import { randomId, sha256 } from '../base/digest.ts'
import { codeOf } from '../base/errors.ts'
import { fs, now } from '../base/system.ts'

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

export function isProcessAlive(pid: number): boolean {
  try {
    return pid > 0 && process.kill(pid, 0)
  } catch (error) {
    return codeOf(error) === 'EPERM'
  }
}

export function isHolderAlive(file: string, name: string): boolean {
  const [, itsMachine, pid, fd, inode] = HOLDER_NAME.exec(name) ?? []
  if (itsMachine !== machineId()) return false
  // A lock that came out of an archive is a copy, and one from before the last boot has no holder.
  const stats = attempt(() => fs.statSync(file, { bigint: true }))
  if (!stats || inodeOf(stats) !== inode) return false
  // The descriptor closes when its process is killed or its worker thread is terminated.
  if (Number(pid) === process.pid) return inodeOf(attempt(() => fs.fstatSync(Number(fd), { bigint: true }))) === inode
  if (process.platform === 'linux') {
    try {
      return inodeOf(fs.statSync(`/proc/${pid}/fd/${fd}`, { bigint: true })) === inode
    } catch (error) {
      if (codeOf(error) === 'ENOENT' && fs.existsSync('/proc/self/fd')) return false
    }
  }
  return isProcessAlive(Number(pid)) && Number(stats.ctimeMs) > now() - uptime() * 1000 - 60_000
}
