// The run that this process is part of, with or without a plugin to say so.
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { randomId, sha256 } from '../base/digest.ts'
import { readText, writeFile } from '../base/disk.ts'
import { codeOf } from '../base/errors.ts'
import { getOrMake } from '../base/maps.ts'
import { fs, load, now, sleepSync } from '../base/system.ts'
import type { Handover } from './handover.ts'
import { Journal } from './journal.ts'
import type { Env } from './settings.ts'

const PAUSES = 'pauses'
const PAUSE = 60_000

/** What the processes of a run share. */
export class Run {
  readonly id: string
  /** Where there is a main process to read it. */
  readonly journal: Journal | undefined
  /** None for a run of one thread. */
  readonly folder: string | undefined
  readonly #pauses = new Map<string, number>()
  readonly #marks = new Set<string>()

  constructor(id: string, folder: string | undefined, journal?: Journal) {
    this.id = id
    this.folder = folder
    this.journal = journal
  }

  isMarked(name: string): boolean {
    return this.#marks.has(name) || (this.folder !== undefined && fs.existsSync(this.#fileOf(name)))
  }

  /** True for the one caller in the run that sets it. */
  mark(name: string): boolean {
    if (this.#marks.size === this.#marks.add(name).size) return false
    try {
      if (this.folder) writeFile(this.#fileOf(name), new Uint8Array(), 'wx')
      return true
    } catch (error) {
      return codeOf(error) !== 'EEXIST'
    }
  }

  /** For the main process, as the run or a rerun begins. */
  begin(): void {
    if (this.folder) attempt(() => writeFile(this.#fileOf('began'), new Uint8Array(1)))
  }

  /** By the file system's clock, since files are compared with it. */
  startedAt(): number | undefined {
    return this.journal && attempt(() => fs.statSync(this.#fileOf('began')).ctimeMs)
  }

  /** Has every worker leave a server alone for a while, or until the next rerun of a watch session. */
  pause(name: string): void {
    if (!this.folder) this.#pauses.set(name, now())
    else attempt(() => writeFile(this.#fileOf(name, PAUSES), Buffer.from(`${now()}`)))
  }

  isPaused(name: string): boolean {
    const file = this.folder && this.#fileOf(name, PAUSES)
    const since = file && fs.existsSync(file) ? Number(readText(file) || now()) : this.#pauses.get(name)
    return since !== undefined && now() - since < PAUSE
  }

  endPauses(): void {
    if (this.folder) attempt(() => fs.rmSync(path.join(this.folder!, PAUSES), { recursive: true, force: true }))
  }

  /** Does `action` once in the run. Everyone else waits until it is done. */
  once(name: string, action: () => void): void {
    if (this.mark(name)) {
      try {
        action()
      } finally {
        this.mark(`${name} done`)
      }
    }
    for (const deadline = now() + 120_000; !this.isMarked(`${name} done`) && now() < deadline; ) sleepSync(10)
  }

  #fileOf(name: string, under = ''): string {
    return path.join(this.folder!, under, sha256(name).slice(0, 16))
  }
}

const runs = new Map<string, Run>()

export function runOf(handover: Handover | undefined, env: Env): Run {
  if (!handover) return getOrMake(runs, '', () => runWithoutPlugin(env))
  return getOrMake(
    runs,
    handover.id,
    () => new Run(handover.id, handover.folder, handover.folder ? new Journal(handover) : undefined),
  )
}

/** A runner's workers recognise each other by the process that started them. Only clear, refresh and verify need it. */
function runWithoutPlugin(env: Env): Run {
  const isWorker = env.VITEST_WORKER_ID !== undefined || env.JEST_WORKER_ID !== undefined
  if (!isWorker || !/clear|refresh|verify/i.test(env.TESTMEMO ?? '')) return new Run(randomId(), undefined)
  const { isMainThread }: typeof import('node:worker_threads') = load('node:worker_threads')
  const isForked =
    isMainThread && /[/\\](vitest|tinypool|jest-worker)[/\\].*(worker|entry|child)/i.test(process.argv[1] ?? '')
  const pid = isForked ? process.ppid : process.pid
  const id = sha256(`${pid} ${startTimeOf(pid)}`).slice(0, 16)
  return new Run(id, path.join(os.tmpdir(), `testmemo-${id}`))
}

/** Process ids are used again; an id and a start time are not. */
function startTimeOf(pid: number): string {
  const { execFileSync }: typeof import('node:child_process') = load('node:child_process')
  const { readFileSync }: typeof import('node:fs') = load('node:fs')
  const fromProc = () =>
    readFileSync('/proc/sys/kernel/random/boot_id', 'utf8') +
    readFileSync(`/proc/${pid}/stat`, 'utf8')
      .replace(/^.*\) /s, '')
      .split(' ')[19]
  const command: [string, string[]] =
    process.platform === 'win32'
      ? ['powershell', ['-NoProfile', '-Command', `(Get-Process -Id ${pid}).StartTime.Ticks`]]
      : ['ps', ['-o', 'lstart=', '-p', `${pid}`]]
  return attempt(fromProc) ?? attempt(() => execFileSync(...command, { encoding: 'utf8' })) ?? randomId()
}
