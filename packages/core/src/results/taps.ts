// Tells a result that is a stream, and reads from it one chunk at a time.
import type { Readable } from 'node:stream'
import { types } from 'node:util'
import { attempt } from '../base/attempt.ts'
import { findMethod, ownValue } from '../base/reflect.ts'
import type { StreamForm } from '../codec/format.ts'
import { tagOf } from '../codec/recognize.ts'
import type { Source } from '../codec/streams.ts'

export interface Tap {
  form: StreamForm
  source: Source
}

function tapWebStream(stream: ReadableStream): Tap {
  const asBytes = attempt(() => stream.getReader({ mode: 'byob' }))
  asBytes?.releaseLock()
  const reader = stream.getReader()
  return {
    form: { type: asBytes ? 'web bytes' : 'web' },
    source: {
      next: () => reader.read() as Promise<IteratorResult<unknown>>,
      cancel: (reason) => reader.cancel(reason),
    },
  }
}

function tapNodeStream(stream: Readable): Tap {
  const { statusCode, statusMessage, headers } = stream as Partial<import('node:http').IncomingMessage>
  const fields = statusCode ? { statusCode, statusMessage, headers: { ...headers } } : {}
  let chunks: AsyncIterator<unknown> | undefined
  return {
    form: { type: 'node', objectMode: stream.readableObjectMode, encoding: stream.readableEncoding, fields },
    source: {
      next: () => (chunks ??= stream[Symbol.asyncIterator]()).next(),
      cancel: async () => void stream.destroy(),
      onFailure: (listener) => void stream.on('error', listener),
    },
  }
}

function tapIterable(iterable: AsyncIterable<unknown>): Tap {
  let iterator: AsyncIterator<unknown> | undefined
  const open = () => (iterator ??= iterable[Symbol.asyncIterator]())
  return {
    form: { type: 'iterable' },
    source: {
      next: async (sent) => open().next(sent),
      cancel: async (reason, isThrown) => open()[isThrown ? 'throw' : 'return']?.(reason),
    },
  }
}

/** An SDK's page of results is iterable too, and has data that its chunks would not bring back. */
const hasData = (iterable: object) =>
  Object.keys(iterable).some((name) => {
    const field = ownValue(iterable, name)
    return typeof field !== 'function' && !name.startsWith('_') && tagOf(field) !== 'AbortController'
  })

/** Undefined for any other value. With `isPlain`, an object that is merely iterable is left to be flattened. */
export function tapOf(value: unknown, isPlain: boolean): Tap | undefined {
  if (typeof value !== 'object' || !value || types.isProxy(value)) return undefined
  if (findMethod(value, 'getReader')) {
    return (value as ReadableStream).locked ? undefined : tapWebStream(value as ReadableStream)
  }
  if (!findMethod(value, Symbol.asyncIterator)) return undefined
  if (findMethod(value, 'pipe') && '_readableState' in value) {
    // A socket is there to be written to, and a stream that is flowing has another reader.
    const isOurs = !('remoteAddress' in value) && !(value as unknown as Readable).readableFlowing
    return isOurs ? tapNodeStream(value as unknown as Readable) : undefined
  }
  const isOnlyChunks = types.isGeneratorObject(value) || !(isPlain || hasData(value))
  return isOnlyChunks ? tapIterable(value as AsyncIterable<unknown>) : undefined
}
