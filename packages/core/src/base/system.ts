// The real clock, timers and file system. Tests fake and spy on all three, so nothing else reaches for them.

import nodeFs from 'node:fs'
import { createRequire } from 'node:module'
import { performance as nodePerformance } from 'node:perf_hooks'
import { scheduler } from 'node:timers/promises'
import vm from 'node:vm'
import { pastMockFs } from './fs-binding.ts'
import { asOwnAccess } from './own-access.ts'

/** Out of sight of the watchers, and of mock-fs. */
export function own<Fn extends (...args: never[]) => unknown>(fn: Fn): Fn {
  const real = pastMockFs(fn)
  return ((...args) => asOwnAccess(() => real(...args))) as Fn
}

export const fs = {
  closeSync: own(nodeFs.closeSync),
  createReadStream: nodeFs.createReadStream,
  existsSync: own(nodeFs.existsSync),
  fstatSync: own(nodeFs.fstatSync),
  lstatSync: own(nodeFs.lstatSync),
  mkdirSync: own(nodeFs.mkdirSync),
  mkdtempSync: own(nodeFs.mkdtempSync),
  openSync: own(nodeFs.openSync),
  readdirSync: own(nodeFs.readdirSync),
  readlinkSync: own(nodeFs.readlinkSync),
  readSync: own(nodeFs.readSync),
  realpathSync: own(nodeFs.realpathSync.native),
  renameSync: own(nodeFs.renameSync),
  rmdirSync: own(nodeFs.rmdirSync),
  rmSync: own(nodeFs.rmSync),
  statSync: own(nodeFs.statSync),
  unlinkSync: own(nodeFs.unlinkSync),
  writeSync: own(nodeFs.writeSync),
}

const requireHere = createRequire(import.meta.url)
/** Loads a dependency on the path that needs it, past any module mock. */
export const load = Object.assign(own<(id: string) => ReturnType<NodeJS.Require>>(requireHere), {
  resolve: requireHere.resolve,
})

/** The working directory before any test changed it. */
export const startDir = process.cwd()

// A new context has a Date that nothing has faked, but making one costs a millisecond.
const isUntouched = Function.prototype.toString.call(Date.now).startsWith('function now() { [native code]')
export const now: () => number = isUntouched ? Date.now : vm.runInNewContext('Date.now')

export const hasListeningServer = () => process.getActiveResourcesInfo().includes('TCPServerWrap')

/** When this process began. */
export const startedAt = now() - process.uptime() * 1000

/** Shared by the machine's processes. Fake timers replace process.hrtime, but not the system's uptime. */
export const monotonicNanoseconds: () => bigint =
  'clock' in process.hrtime
    ? () => BigInt(Math.round(process.getBuiltinModule('os').uptime() * 1e9))
    : process.hrtime.bigint

/** Milliseconds, with fractions, for measuring. */
export const stopwatch: () => number = nodePerformance.now.bind(nodePerformance)

export const roundedSince = (startedAt: number) => Math.round((stopwatch() - startedAt) * 100) / 100

// Fake timers replace setTimeout, globally and in node:timers, and leave the scheduler alone.
const wait: (ms: number, options: object) => Promise<void> = scheduler.wait.bind(scheduler)

/** Resolves once the event loop has gone round. */
export const nextTurn: () => Promise<void> = scheduler.yield.bind(scheduler)

export function sleep(ms: number): Promise<void> {
  return wait(ms, {})
}

/** Waits for `work`, or for `ms` if that is sooner, and leaves no timer behind. Tells whether `work` finished. */
export async function waitAtMost(ms: number, work: Promise<unknown>): Promise<boolean> {
  const timer = new AbortController()
  try {
    return await Promise.race([work.then(() => true), wait(ms, { signal: timer.signal }).then(() => false)])
  } finally {
    timer.abort()
  }
}

export function sleepSync(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms)
}

/** Writes at once, even from a worker thread that is about to block or to be terminated. */
export function printNow(line: string): void {
  const bytes = Buffer.from(`${line}\n`)
  for (let done = 0, tries = 0; done < bytes.length && tries < 200; ) {
    try {
      done += fs.writeSync(2, bytes, done)
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return
      tries++
      sleepSync(5)
    }
  }
}
