// Records a result that is a stream while the test reads it.
import { messageOf, Refusal } from '../../base/errors.ts'
import { runSteps, type Steps } from '../../base/steps.ts'
import { now } from '../../base/system.ts'
import { encodeStream } from '../../codec/encode.ts'
import { tooLarge } from '../../codec/refusals.ts'
import type { Source } from '../../codec/streams.ts'
import type { Tap } from '../../results/taps.ts'
import { encodeValue } from '../entries/payload.ts'
import type { Identity } from '../identify.ts'
import { type Call, reportUnstored, warnNotStored } from '../session.ts'
import { changedWhileWaiting } from './changed-inputs.ts'

const UNREAD = 'its stream was not read to its end'
const FAILED = 'its stream failed'

export interface Recording {
  call: Call
  identity: Identity
  /** Runs an action as a part of the call. */
  inside<T>(action: () => T): T
  /** `waitedMs` is how long the reader waited for chunks. */
  store(payload: Uint8Array[], waitedMs: number): Steps<void>
  /** Called once, however the stream ends. */
  close(): void
}

/** The source for the stream that the test is handed. */
export function record({ form, source }: Tap, { call, identity, inside, store, close }: Recording): Source {
  const { session, label } = call
  let chunks: Buffer[] | undefined = []
  let size = 0
  let waitedMs = 0

  function stop(): void {
    if (!chunks) return
    chunks = undefined
    forget()
    close()
  }
  /** For what the test itself did or saw, which needs no warning. */
  function abandon(why: string): void {
    if (chunks) reportUnstored(call, why)
    stop()
  }
  function giveUp(why: string, more?: string): void {
    if (chunks) warnNotStored(call, 'stream', why, more)
    stop()
  }
  const forget = session.untilFileEnds(() => abandon(UNREAD))

  /** At once, since its maker or its reader may go on to change it. */
  function keep(chunk: unknown): void {
    const bytes = Buffer.concat(runSteps(encodeValue(chunk, call, identity, false)) as Uint8Array[])
    size += bytes.length + 4
    if (size > session.maxEntrySize) throw tooLarge({ label, maxBytes: session.maxEntrySize })
    chunks?.push(bytes)
  }

  return {
    async next(sent) {
      if (chunks?.length && sent !== undefined) giveUp('it was sent a value')
      // A generator reads its inputs only now.
      const isStart = chunks?.length === 0 && form.type === 'iterable'
      const changed = isStart && changedWhileWaiting({ ...call, isInFirstTick: false }, identity)
      if (changed) giveUp(`${changed} changed before it was read`)
      const startedAt = now()
      const result = await inside(() => source.next(sent)).catch((error) => {
        abandon(FAILED)
        throw error
      })
      waitedMs += now() - startedAt
      try {
        if (chunks) keep(result.value)
        if (chunks && result.done) await runSteps(store(encodeStream(form, chunks), waitedMs))
      } catch (error) {
        if (error instanceof Refusal) giveUp(error.why)
        else giveUp('recording it failed', ` (${messageOf(error)})`)
      }
      if (result.done) stop()
      return result
    },
    cancel(...args) {
      abandon(UNREAD)
      return source.cancel(...args)
    },
    onFailure(listener) {
      source.onFailure?.((error) => {
        abandon(FAILED)
        listener(error)
      })
    },
  }
}

/** For a refresh, whose stream nobody else will read. */
export async function drain(stream: AsyncIterable<unknown>): Promise<void> {
  const chunks = stream[Symbol.asyncIterator]()
  while (!(await chunks.next()).done);
}
