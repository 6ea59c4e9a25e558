// Keeps the record of a whole run, for `testmemo report`.
import type { RunEvent } from '../journal.ts'
import { ownersOf } from '../owner.ts'
import type { Folder } from '../storage.ts'
import { keepTrace } from '../tidy.ts'
import { type Totals, Tracer } from '../trace.ts'
import { detailLines } from './summary.ts'

interface Ended extends Totals {
  runId: string
  startedAt: number
  events: RunEvent[]
  /** A worker tells its test file only as a digest, which the runner's list of files gives a name. */
  files: string[]
  roots: string[]
  notes: string[]
}

export function traceRun(run: Ended, folders: Folder[]): void {
  const { events, roots, notes } = run
  if (events.length === 0) return
  const files = new Map<string, string>()
  for (const file of new Set(run.files)) {
    for (const owner of ownersOf({ file, name: undefined }, roots)) files.set(owner.slice(0, 8), file)
  }
  // The summary shows only the first warnings, so those are taken from their events.
  const others = events.filter(({ type }) => type !== 'warning')
  const advice = [...detailLines(others, false), ...notes].map((line) => line.replace(/^warning: /, ''))
  for (const folder of folders.filter(({ isWritten }) => isWritten)) {
    const tracer = new Tracer(folder.seal.digest)
    for (const line of advice) tracer.addWarning(line)
    for (const event of events.filter(({ cache }) => cache === folder.id)) {
      tracer.add(event, event.type === 'call' ? files.get(event.owner.slice(0, 8)) : undefined, folder.project.root)
    }
    keepTrace(folder, tracer, run)
  }
}
