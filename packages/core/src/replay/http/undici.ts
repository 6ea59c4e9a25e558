// `fetch` and undici's own API, where an agent hands a request to the pool of its origin. That is beneath every
// `fetch` that an SDK may have kept, beneath interceptors, and beneath MSW, nock and undici's own mocks.
import { Readable } from 'node:stream'
import { attempt } from '../../base/attempt.ts'
import { type AnyFunction, isObject, symbolValue } from '../../base/reflect.ts'
import { nextTurn, waitAtMost } from '../../base/system.ts'
import { type Driver, patch } from '../driver.ts'
import type { Recorder } from '../recorder.ts'
import { engine, inCallersScope, outside, recorderFor } from '../scope.ts'
import { speaksKnownProtocol } from '../sockets.ts'
import type { Answer } from './answer.ts'
import { exchange, obstacleTo, PATIENCE, PAUSED, pairsOf, type Tap, tooLarge } from './exchange.ts'
import { connectionOf, type Head, headerIn, labelOf, portOf } from './parts.ts'

/** Marks a request that has been dealt with, for the client that a pool hands it on to. */
const SEEN = Symbol('testmemo')

interface Options {
  method: string
  path: string
  query?: object
  headers?: unknown[] | Iterable<[string, unknown]> | Record<string, unknown> | null
  body?: unknown
  upgrade?: string | null
  [SEEN]?: true
}

interface Handler {
  onConnect(abort: (reason?: Error) => void, context?: unknown): void
  onResponseStarted?(): void
  onRequestSent?(): void
  onHeaders(status: number, headers: Buffer[], resume: () => void, statusText: string): boolean | undefined
  onData(chunk: Buffer): boolean | undefined
  onComplete(trailers: Buffer[] | null): void
  onError(error: Error): void
  /** Only in the handlers of undici 7's interceptors, and of later versions. */
  onRequestStart?: unknown
}

type Send = (options: Options, handler: Handler) => boolean

function headersOf(given: Options['headers']): Head['headers'] {
  if (Array.isArray(given)) return pairsOf(given.every(Array.isArray) ? given.flat() : given)
  return pairsOf((given && Symbol.iterator in given ? [...given] : Object.entries(given ?? {})).flat())
}

const connections = new WeakMap<object, object>()

/** A pool keeps how it connects only in the closure of its connector. */
function connectionIn(pool: object): object {
  const connector = symbolValue(pool, 'connector') ?? Object(symbolValue(pool, 'options')).connect
  const read = () =>
    engine.scopesOf(connector as AnyFunction).find(({ object }) => 'sessionCache' in object)?.object.options
  if (!connections.has(pool)) {
    const options = Object(attempt(read))
    connections.set(pool, connectionOf(options.path, options))
  }
  return connections.get(pool)!
}

/** The whole body, or why it was not waited for. Either way `options` then has a body that can still be sent. */
async function takeBody(options: Options, head: Head, recorder: Recorder): Promise<Buffer | string> {
  let { body } = options
  if (body === undefined || body === null) return Buffer.alloc(0)
  if (typeof body === 'string') body = Buffer.from(body)
  const tag = Reflect.get(body as object, Symbol.toStringTag)
  if (tag === 'ArrayBuffer') body = new Uint8Array(body as ArrayBuffer)
  if (ArrayBuffer.isView(body)) {
    return body.byteLength > recorder.maxBytes
      ? tooLarge(recorder)
      : Buffer.from(body.buffer, body.byteOffset, body.byteLength)
  }
  if (tag === 'FormData' || tag === 'Blob' || tag === 'File') {
    const encoded = new Response(body as Blob)
    const type = encoded.headers.get('content-type')
    if (type && !headerIn(head.headers, 'content-type')) head.headers.push(['content-type', type])
    options.headers = head.headers.flat()
    body = encoded.body
  }
  if (!isObject(body) || !(Symbol.asyncIterator in body || Symbol.iterator in body)) {
    return 'its body is of a kind that testmemo does not know'
  }
  const source = Readable.from(body as Iterable<unknown>, { highWaterMark: 1 })[Symbol.asyncIterator]()
  const chunks: Buffer[] = []
  for (let size = 0; ; ) {
    const next = source.next()
    const obstacle =
      size > recorder.maxBytes ? tooLarge(recorder) : (await waitAtMost(PATIENCE, next)) ? undefined : PAUSED
    if (obstacle) {
      options.body = (async function* () {
        yield* chunks.splice(0)
        const { done, value } = await next
        if (done) return
        yield value
        yield* source
      })()
      return obstacle
    }
    const { done, value } = await next
    if (done) break
    size += chunks[chunks.push(Buffer.from(value)) - 1]!.length
  }
  const whole = Buffer.concat(chunks)
  // A body that came as a stream with no length goes out as one, as it would have.
  options.body =
    headerIn(head.headers, 'content-length') || (typeof tag === 'string' && /^(FormData|Blob|File)$/.test(tag))
      ? whole
      : chunks.values()
  return whole
}

/** The client's handler, with `changes` in place of some of its methods, each called through `run`. */
const withChanges = (handler: Handler, changes: Partial<Handler>, run: (action: () => unknown) => unknown) =>
  new Proxy(changes, {
    get(_, name) {
      const value = Reflect.get(changes, name) ?? Reflect.get(handler, name)
      return typeof value === 'function' ? (...args: unknown[]) => run(() => value.apply(handler, args)) : value
    },
  }) as Handler

function tapped(handler: Handler, tap: Tap): Partial<Handler> {
  return {
    onHeaders(status, headers, resume, statusText) {
      if (status >= 200) tap.start({ status, statusText: statusText ?? '', headers: pairsOf(headers) })
      return handler.onHeaders(status, headers, resume, statusText) !== false || tap.isRecording
    },
    onData(chunk) {
      tap.add(chunk)
      return handler.onData(chunk) !== false || tap.isRecording
    },
    onComplete(trailers) {
      tap.end(pairsOf(trailers ?? []))
      handler.onComplete(trailers)
    },
    onError(error) {
      tap.abandon()
      handler.onError(error)
    },
  }
}

async function play(handler: Handler, answer: Answer, isAborted: () => boolean): Promise<void> {
  const raw = (list: Answer['headers']) => list.flat().map((text) => Buffer.from(text, 'latin1'))
  await nextTurn()
  if (isAborted()) return
  handler.onRequestSent?.()
  handler.onResponseStarted?.()
  handler.onHeaders(answer.status, raw(answer.headers), () => {}, answer.statusText)
  for (const [i, chunk] of answer.chunks.entries()) {
    if (i > 0) await nextTurn()
    if (!isAborted()) handler.onData(chunk)
  }
  if (!isAborted()) handler.onComplete(raw(answer.trailers))
}

async function replay(options: Options, handler: Handler, head: Head, recorder: Recorder, send: Send): Promise<void> {
  let aborted: Error | undefined
  let isSent = false
  let abortSent: ((reason?: Error) => void) | undefined
  const fail = (error: Error) => {
    if (!aborted) handler.onError((aborted = error))
  }
  // A redirect or a retry is sent from inside the handler.
  const inScope = inCallersScope((action: () => unknown) => action())
  // The client is told once that it is connected, and may abort from then on.
  const sendWith = (changes: Partial<Handler>) => {
    isSent = true
    const onConnect = (abort: (reason?: Error) => void) => (aborted ? abort(aborted) : (abortSent = abort))
    outside(() => send(options, withChanges(handler, { ...changes, onConnect }, inScope)))
  }
  try {
    handler.onConnect(
      (reason = Object.assign(new Error('Request aborted'), { name: 'AbortError', code: 'UND_ERR_ABORTED' })) => {
        if (!isSent) return fail(reason)
        aborted = reason
        abortSent?.(reason)
      },
    )
    const body = await takeBody(options, head, recorder)
    if (aborted) return
    if (typeof body === 'string') {
      recorder.pass(labelOf(head), body)
      return sendWith({})
    }
    const answer = await exchange(head, body, recorder, (tap) =>
      aborted ? tap.abandon() : sendWith(tapped(handler, tap)),
    )
    if (answer) await play(handler, answer, () => aborted !== undefined)
  } catch (error) {
    fail(error as Error)
  }
}

function hookDispatcher(prototype: object, unwrap?: (handler: Handler) => Handler): void {
  patch(prototype, 'dispatch', (pool: object, send: Send, [given, givenHandler]) => {
    const origin = symbolValue(pool, 'url') as URL | undefined
    if (!origin?.hostname || !isObject(given) || given[SEEN]) return send(given, givenHandler)
    const address = { host: origin.hostname, port: portOf(origin) }
    speaksKnownProtocol(address)
    const options: Options = { ...given, [SEEN]: true }
    const recorder = recorderFor(address)
    const isClosed = ['closed', 'destroyed'].some((name) => Reflect.get(pool, name))
    if (!recorder || isClosed) return send(options, givenHandler)
    const query = new URLSearchParams(pairsOf(Object.entries(options.query ?? {}).flat())).toString()
    const headers = headersOf(options.headers)
    // An iterator of headers can be read only once.
    if (options.headers && !Array.isArray(options.headers) && Symbol.iterator in options.headers) {
      options.headers = headers.flat()
    }
    const head = {
      method: options.method,
      origin,
      path: options.path + (query && `?${query}`),
      headers,
      connection: connectionIn(pool),
    }
    const handler = givenHandler.onRequestStart ? unwrap?.(givenHandler) : givenHandler
    const obstacle = handler
      ? obstacleTo({ ...head, method: options.upgrade ? 'CONNECT' : head.method }, recorder)
      : 'testmemo does not know this version of undici'
    if (obstacle) {
      recorder.pass(labelOf(head), obstacle)
      return outside(() => send(options, givenHandler))
    }
    replay(options, handler!, head, recorder, send)
    return true
  })
}

/** Node's own copy shows only as the class of the global dispatcher, which is there once one of its globals was used. */
export function hookBuiltInUndici(): void {
  for (const name of ['Response', 'Headers', 'Request', 'FormData']) Reflect.get(globalThis, name)
  const dispatcher: object | undefined = Reflect.get(globalThis, Symbol.for('undici.globalDispatcher.1'))
  for (let at = dispatcher; at; at = Object.getPrototypeOf(at)) {
    if (Object.hasOwn(at, 'dispatch') && Object.hasOwn(at, 'destroyed')) hookDispatcher(at)
  }
}

export const undici: Driver = {
  name: 'undici',
  versions: /^[67]\./,
  file: /[/\\]lib[/\\]dispatcher[/\\]dispatcher-base\.js$/,
  hook: (use) => hookDispatcher(use('').prototype, use('../handler/unwrap-handler.js')?.unwrap),
}
