// What every database's hook shares: a write is never replayed, and it ends replay for what could see it.

import { formatSize } from '../base/units.ts'
import { bytesWithMarks } from '../codec/redact.ts'
import { ask } from './conversation/index.ts'
import type { Address } from './hosts.ts'
import type { Recorder } from './recorder.ts'
import type { Request } from './request.ts'
import { currentFile, enclosingRecorder } from './scope.ts'
import { writtenBy } from './written-databases.ts'

export interface Database extends Address {
  /** The same for all that a write here can change. The host is no part of it, since one server has many names. */
  id: string
}

const ADVICE = 'Give the call a version or refreshKey that changes whenever the data does'

export function noteWrite({ id }: Database, recorder: Recorder | undefined): void {
  writtenBy(currentFile()).add(id)
  for (const each of [recorder, enclosingRecorder()]) if (each) each.hasWritten = true
}

/** Why a read must go to the server. Asked again once its answer has come, since a write may have overtaken it. */
export function obstacleToReading({ id }: Database, recorder: Recorder): string | undefined {
  if (recorder.hasWritten) return 'its call has written'
  const { version, refreshKey } = recorder.call.options
  if (!writtenBy(recorder.file).inThisRun.has(id) || version !== undefined || refreshKey !== undefined) return undefined
  return `this test file has written to its database. ${ADVICE}`
}

/** For a read with no obstacle. In a file that writes, it goes out all the same, and is recorded for frozen runs. */
export async function askDatabase<Answer>(
  { id }: Database,
  recorder: Recorder,
  read: Request<Answer>,
): Promise<Answer | undefined> {
  const written = writtenBy(recorder.file)
  const isWritten = !recorder.hasOwnVersion && ((await written.before(id, recorder)) || written.inThisRun.has(id))
  const doubt = read.doubt ?? (isWritten ? 'this test file writes to its database' : undefined)
  if (doubt && !recorder.call.session.flags.frozen) {
    recorder.warn(read.label, `is not replayed: ${doubt}${read.doubt ? '' : `. ${ADVICE}`}`, recorder.file.name)
  }
  return ask(recorder, { ...read, doubt })
}

/** Counts an answer's bytes as they come. Past the limit it is given up, and no more of it is held. */
export function sizeLimit(label: string, recorder: Recorder, giveUp = () => {}): (bytes: number) => boolean {
  let size = 0
  return (bytes) => {
    const wasWithin = size <= recorder.maxBytes
    size += bytes
    if (size <= recorder.maxBytes) return true
    if (wasWithin) {
      recorder.notStored(label, `its answer is larger than ${formatSize(recorder.maxBytes)}`)
      giveUp()
    }
    return false
  }
}

/** Whether a binary answer holds a value that `redact` names. Swapping it would break the lengths written around it. */
export function holdsRedacted(answer: Buffer[], label: string, recorder: Recorder): boolean {
  const { redacted = [] } = recorder.call
  const holds = redacted.length > 0 && answer.some((bytes) => !bytes.equals(bytesWithMarks(bytes, redacted)))
  if (holds) recorder.notStored(label, 'its answer holds a value that redact names')
  return holds
}
