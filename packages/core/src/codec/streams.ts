// The streams that a test is handed, the same on a miss as on a hit. Runs inside the test's realm.
import type { StreamForm } from './format.ts'

/** Where a stream gets its chunks. Nothing is asked of it until the stream is read. */
export interface Source {
  next(sent?: unknown): Promise<IteratorResult<unknown>>
  /** Ends it early. An iterable is given what the reader returned, or with `isThrown`, threw. */
  cancel(reason: unknown, isThrown?: boolean): Promise<IteratorResult<unknown> | void>
  /** For a source that can fail while nobody is reading. */
  onFailure?(listener: (error: Error) => void): void
}

/** The last of `values` is what the stream returned. */
export function replaying(values: unknown[]): Source {
  let at = 0
  return {
    async next(sent) {
      if (sent !== undefined && at > 0) {
        throw new Error(
          'A cached generator only repeats what it yielded, and cannot be sent a value. Call it with { bypass: true }.',
        )
      }
      const value = values[at]
      values[at++] = undefined
      return { done: at >= values.length, value }
    },
    async cancel() {},
  }
}

async function* emptyGenerator() {}

function makeIterable(source: Source): AsyncGenerator {
  let isOver = false
  let last: Promise<unknown> = Promise.resolve()
  /** A generator answers its calls in turn, however they overlap. */
  function inTurn(step: () => Promise<IteratorResult<unknown>>) {
    const answer = last.then(async () => {
      try {
        const { done = false, value } = await step()
        isOver = done
        return { value, done }
      } catch (error) {
        isOver = true
        throw error
      }
    })
    last = answer.catch(() => {})
    return answer
  }
  const methods = {
    next: (sent: unknown) => inTurn(async () => (isOver ? { done: true, value: undefined } : source.next(sent))),
    return: (value: unknown) => inTurn(async () => (!isOver && (await source.cancel(value))) || { done: true, value }),
    throw: (error: unknown) =>
      inTurn(async () => (!isOver && (await source.cancel(error, true))) || Promise.reject(error)),
  }
  return Object.setPrototypeOf(emptyGenerator(), Object.setPrototypeOf(methods, emptyGenerator.prototype))
}

function makeWebStream(source: Source, isBytes: boolean, host: typeof globalThis): ReadableStream {
  let isCancelled = false
  const underlying = {
    type: isBytes ? 'bytes' : undefined,
    async pull(controller: ReadableByteStreamController) {
      const { done, value } = await source.next()
      if (isCancelled) return
      if (!done) return controller.enqueue(value as Uint8Array<ArrayBuffer>)
      controller.close()
      controller.byobRequest?.respond(0)
    },
    async cancel(reason: unknown) {
      isCancelled = true
      await source.cancel(reason)
    },
  }
  return new (globalThis.ReadableStream ?? host.ReadableStream)(underlying as never, { highWaterMark: 0 })
}

export function makeStream(form: StreamForm, source: Source, host: typeof globalThis): object {
  if (form.type === 'iterable') return makeIterable(source)
  if (form.type !== 'node') return makeWebStream(source, form.type === 'web bytes', host)
  const encoding = form.encoding ?? undefined
  const stream = new (process.getBuiltinModule('stream').Readable)({
    objectMode: form.objectMode,
    encoding,
    // With nothing read ahead, chunks are not run together.
    highWaterMark: 0,
    read() {
      source.next().then(
        ({ done, value }) => this.push(done ? null : value, encoding),
        (error) => this.destroy(error),
      )
    },
    destroy(error, done) {
      source.cancel(error).then(() => done(error), done)
    },
  })
  source.onFailure?.((error) => stream.destroy(error))
  return Object.assign(stream, form.fields)
}
