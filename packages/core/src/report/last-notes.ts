// The notes that the last run left in a project's folders, for `testmemo report` and `testmemo why`.
import type { Account } from '../call/session.ts'
import type { Folder } from '../run/storage.ts'
import { readLastRun, readTrace } from '../run/tidy.ts'
import type { Trace } from '../run/trace.ts'

export function lastNotesIn(folders: Folder[]): { at: number; misses: Account[]; traces: Trace[] } | undefined {
  const runs = folders.flatMap((each) => readLastRun(each) ?? [])
  const traces = folders.flatMap((each) => readTrace(each) ?? [])
  // A folder that the last run did not use still has the notes of an earlier one.
  const newest = [...runs, ...traces].sort((a, b) => b.at - a.at)[0]
  if (!newest) return undefined
  const isLast = ({ id }: { id: string }) => id === newest.id
  return { at: newest.at, misses: runs.filter(isLast).flatMap((run) => run.misses), traces: traces.filter(isLast) }
}
