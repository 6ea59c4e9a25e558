// One HTTP request of a replayed call, whichever client makes it.

import { withResolvers } from '../../base/steps.ts'
import { waitAtMost } from '../../base/system.ts'
import { formatSize } from '../../base/units.ts'
import type { Recorder } from '../recorder.ts'
import { engine } from '../scope.ts'
import { type Answer, fromStored, type Stored, toStored } from './answer.ts'
import { takeIds } from './json-rpc.ts'
import { type Head, headerIn, labelOf, partsOf } from './parts.ts'

/** A request's body that pauses for this long may be waiting for the answer, and an answer this long may never end. */
export const PATIENCE = 1000
export const PAUSED = 'its body paused for a second, and may be waiting for the answer'

export const tooLarge = (recorder: Recorder) => `its body is larger than ${formatSize(recorder.maxBytes)}`

/** Why a request must go out, where that shows before its body. */
export function obstacleTo({ method, headers }: Head, recorder: Recorder): string | undefined {
  if (recorder.hasWritten) return 'its call has written to a database'
  if (method === 'CONNECT' || headerIn(headers, 'upgrade')) return 'it opens a WebSocket or a tunnel'
  return Number(headerIn(headers, 'content-length')) > recorder.maxBytes ? tooLarge(recorder) : undefined
}

/** Takes in the answer to a request that went out. */
export interface Tap {
  /** While true, the client's pauses are passed over: it may never read an answer that it wants stored. */
  readonly isRecording: boolean
  start(head: Pick<Answer, 'status' | 'statusText' | 'headers'>): void
  add(chunk: Uint8Array): void
  end(trailers: Answer['trailers']): void
  abandon(): void
}

function tapInto(done: (stored?: Stored) => void, label: string, ids: unknown[] | undefined, recorder: Recorder): Tap {
  const { call, maxBytes } = recorder
  const ended = withResolvers<void>()
  const started = withResolvers<void>()
  let answer: Omit<Answer, 'trailers'> | undefined
  let size = 0
  const finish = (stored?: Stored, whyNot?: string) => {
    if (!tap.isRecording) return
    if (whyNot) recorder.notStored(label, whyNot)
    tap.isRecording = false
    answer = undefined
    ended.resolve()
    done(stored)
  }
  started.promise.then(async () => {
    if (!(await waitAtMost(PATIENCE, ended.promise))) ended.promise.then(engine.markOpenEnded(call.session))
  })
  const tap = {
    isRecording: true,
    start(head: Pick<Answer, 'status' | 'statusText' | 'headers'>) {
      if (head.status === 429 || head.status >= 500) return finish()
      answer = { ...head, chunks: [] }
      started.resolve()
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

/** The answer to play to the client; undefined where `send` was called instead. */
export async function exchange(
  head: Head,
  body: Buffer,
  recorder: Recorder,
  send: (tap: Tap) => void,
): Promise<Answer | undefined> {
  const [label, parts] = [labelOf(head), partsOf(head, body)]
  const ids = takeIds(parts.body)
  const stored = await recorder.ask<Stored>({ label, parts, send: (done) => send(tapInto(done, label, ids, recorder)) })
  return stored && fromStored(stored, ids)
}

export function pairsOf(flat: readonly unknown[]): Head['headers'] {
  const text = (each: unknown) => (Buffer.isBuffer(each) ? each.toString('latin1') : String(each))
  return flat.flatMap((name, i) =>
    i % 2 ? [] : [flat[i + 1] ?? []].flat().map((value): [string, string] => [text(name), text(value)]),
  )
}
