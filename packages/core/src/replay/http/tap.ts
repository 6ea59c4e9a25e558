// Takes in the answer to a request that went out, beside its client.
import type { Mark } from '../../base/timesheet.ts'
import { formatSize } from '../../base/units.ts'
import type { Recorder } from '../recorder.ts'
import { type Answer, type Stored, toStored } from './answer.ts'
import type { Head } from './parts.ts'

export interface Tap {
  /** While true, the client's pauses are passed over: it may never read an answer that it wants stored. */
  readonly isRecording: boolean
  start(head: Pick<Answer, 'status' | 'statusText' | 'headers'>): void
  add(chunk: Uint8Array): void
  end(trailers: Answer['trailers']): void
  abandon(): void
}

/** A request whose body is whole, and which its client's hook is holding back. */
export interface Outgoing {
  head: Head
  body: Buffer
  /** See `Request`. */
  mark?: Mark | undefined
  /** Lets it go, and its client have the answer. */
  send(tap?: Tap): void
  /** Sends a copy, of which its client hears nothing. */
  sendAgain(tap: Tap): void
}

export interface Taking {
  label: string
  /** A JSON-RPC request's ids. */
  ids: unknown[] | undefined
  recorder: Recorder
}

export function tapInto(done: (stored?: Stored) => void, onStart: () => void, { label, ids, recorder }: Taking): Tap {
  const { call, maxBytes } = recorder
  let answer: Omit<Answer, 'trailers'> | undefined
  let size = 0
  const finish = (stored?: Stored, whyNot?: string) => {
    if (!tap.isRecording) return
    if (whyNot) recorder.notStored(label, whyNot)
    tap.isRecording = false
    answer = undefined
    done(stored)
  }
  const tap = {
    isRecording: true,
    start(head: Pick<Answer, 'status' | 'statusText' | 'headers'>) {
      answer = { ...head, chunks: [] }
      onStart()
    },
    add(chunk: Uint8Array) {
      size += chunk.length
      if (size > maxBytes) finish(undefined, `its answer is larger than ${formatSize(maxBytes)}`)
      else answer?.chunks.push(Buffer.from(chunk))
    },
    end(trailers: Answer['trailers']) {
      const stored =
        answer && toStored({ ...answer, trailers }, { ids, isRedacted: call.redacted !== undefined, maxBytes })
      finish(stored, answer && !stored ? 'its answer cannot be decompressed' : undefined)
    },
    abandon: () => finish(),
  }
  return tap
}
