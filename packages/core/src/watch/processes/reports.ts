// The one log to which this thread's watched children write, for as long as any call is watched.
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { randomId } from '../../base/digest.ts'
import { removeFile } from '../../base/disk.ts'
import { fs } from '../../base/system.ts'
import type { Event, Line, Orders } from './protocol.ts'

export type Reader = (from: string, event: Event) => void

let log: { file: string; fd: number; readTo: number } | undefined
const readers = new Map<string, Reader[]>()
let isReading = false

/** What a launch's children report goes to `given`, at each `readReports`. */
export function newOrders(given: Reader[], workspace: string): Orders {
  if (!log) {
    const file = path.join(os.tmpdir(), `testmemo-children-${randomId()}`)
    log = { file, fd: fs.openSync(file, 'wx+', 0o600), readTo: 0 }
    process.once('exit', endReports)
  }
  const id = `${readers.size}`
  readers.set(id, given)
  return { log: log.file, top: id, launch: id, workspace, proved: process.version }
}

export function readReports(): void {
  const size = log && !isReading ? fs.fstatSync(log.fd).size - log.readTo : 0
  if (size === 0) return
  const bytes = Buffer.allocUnsafe(size)
  const whole = bytes.subarray(0, fs.readSync(log!.fd, bytes, 0, size, log!.readTo)).lastIndexOf('\n') + 1
  log!.readTo += whole
  isReading = true
  try {
    for (const text of bytes.toString('utf8', 0, whole).split('\n').slice(0, -1)) {
      const line: Line | undefined = attempt(() => JSON.parse(text))
      const [top, from, events]: Line = line ?? ['', '', [['doubt', "a child's report is damaged"]]]
      const all = line ? (readers.get(top) ?? []) : [...readers.values()].flat()
      for (const event of events) for (const read of all) read(from, event)
    }
  } finally {
    isReading = false
  }
}

export function endReports(): void {
  if (!log) return
  const { fd, file } = log
  log = undefined
  readers.clear()
  process.off('exit', endReports)
  attempt(() => [fs.closeSync(fd), removeFile(file)])
}
