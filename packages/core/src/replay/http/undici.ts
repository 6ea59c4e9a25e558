// `fetch` and undici's own API, where an agent hands a request to the pool of its origin. That is beneath every
// `fetch` that an SDK may have kept, beneath interceptors, and beneath MSW, nock and undici's own mocks.
import { Readable } from 'node:stream'
import { attempt } from '../../base/attempt.ts'
import { getOrMake } from '../../base/maps.ts'
import { type AnyFunction, isObject, symbolValue } from '../../base/reflect.ts'
import { nextTurn, waitAtMost } from '../../base/system.ts'
import { type Driver, patch } from '../driver.ts'
import { engine } from '../engine.ts'
import type { Recorder } from '../recorder.ts'
import { keepScope, outside, recorderFor } from '../scope.ts'
import { speaksKnownProtocol } from '../sockets.ts'
import type { Answer } from './answer.ts'
import { exchange, letOut, obstacleTo, PATIENCE, PAUSED, tooLarge } from './exchange.ts'
import { type BodyWatch, watchOutside } from './outside.ts'
import { connectionOf, type Head, headerIn, pairsOf, portOf } from './parts.ts'
import type { Tap } from './tap.ts'
import { type ControlledHandler, fromControlled, type Handler, toControlled, toRaw } from './undici-handlers.ts'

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

interface Pool {
  dispatch(options: Options, handler: Handler | ControlledHandler): boolean
  close(): Promise<void>
}

/** A request, and the ways to its server. */
interface Dispatch {
  options: Options
  head: Head
  send(handler: Handler): void
  sendCopy(body: Buffer, handler: Handler): void
}

function headersOf(given: Options['headers']): Head['headers'] {
  if (Array.isArray(given)) return pairsOf(given.every(Array.isArray) ? given.flat() : given)
  return pairsOf((given && Symbol.iterator in given ? [...given] : Object.entries(given ?? {})).flat())
}

const connections = new WeakMap<object, Head['connection']>()
const connectorOf = (pool: object) => symbolValue(pool, 'connector') ?? Object(symbolValue(pool, 'options')).connect

/** A pool keeps how it connects only in the closure of its connector. */
function connectionIn(pool: object): Head['connection'] {
  const read = () =>
    engine.scopesOf(connectorOf(pool) as AnyFunction).find(({ object }) => 'sessionCache' in object)?.object.options
  return getOrMake(connections, pool, () => {
    const options = Object(attempt(read))
    return connectionOf(options.path, options)
  })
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
  const isFormOrBlob = tag === 'FormData' || tag === 'Blob' || tag === 'File'
  if (isFormOrBlob) {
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
    chunks.push(Buffer.from(value))
    size += chunks.at(-1)!.length
  }
  const whole = Buffer.concat(chunks)
  // A body that came as a stream with no length goes out as one, as it would have.
  options.body = headerIn(head.headers, 'content-length') || isFormOrBlob ? whole : chunks.values()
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
  await nextTurn()
  if (isAborted()) return
  handler.onRequestSent?.()
  handler.onResponseStarted?.()
  handler.onHeaders(answer.status, toRaw(answer.headers), () => {}, answer.statusText)
  for (const [i, chunk] of answer.chunks.entries()) {
    if (i > 0) await nextTurn()
    if (!isAborted()) handler.onData(chunk)
  }
  if (!isAborted()) handler.onComplete(toRaw(answer.trailers))
}

const DEAF: Handler = { onConnect() {}, onHeaders: () => true, onData: () => true, onComplete() {}, onError() {} }

async function replay(
  { options, head, send, sendCopy }: Dispatch,
  handler: Handler,
  recorder: Recorder,
): Promise<void> {
  let aborted: Error | undefined
  let isSent = false
  let abortSent: ((reason?: Error) => void) | undefined
  const fail = (error: Error) => {
    if (!aborted) handler.onError((aborted = error))
  }
  // A redirect or a retry is sent from inside the handler.
  const inScope = keepScope()
  // The client is told once that it is connected, and may abort from then on.
  const sendWith = (changes: Partial<Handler>) => {
    isSent = true
    const onConnect = (abort: (reason?: Error) => void) => (aborted ? abort(aborted) : (abortSent = abort))
    outside(() => send(withChanges(handler, { ...changes, onConnect }, inScope)))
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
      await letOut(head, undefined, recorder, body)
      return aborted ? undefined : sendWith({})
    }
    const answer = await exchange(
      {
        head,
        body,
        send: (tap) => (aborted ? tap?.abandon() : sendWith(tap ? tapped(handler, tap) : {})),
        sendAgain: (tap) => sendCopy(body, { ...DEAF, ...tapped(DEAF, tap) }),
      },
      recorder,
    )
    if (answer) await play(handler, answer, () => aborted !== undefined)
  } catch (error) {
    fail(error as Error)
  }
}

function watchBody(options: Options, watch: BodyWatch): void {
  const { body } = options
  if (typeof body === 'string' || body instanceof Uint8Array) watch.add(body)
  else if (Reflect.get(Object(body), Symbol.toStringTag) === 'AsyncGenerator') {
    // As `fetch` gives every body.
    options.body = (async function* () {
      for await (const chunk of body as AsyncIterable<Uint8Array>) {
        watch.add(chunk)
        yield chunk
      }
      watch.end()
    })()
    return
  } else if (body) return watch.end(false)
  watch.end()
}

function headOf(options: Options, origin: URL, pool: Pool): Head {
  const query = new URLSearchParams(pairsOf(Object.entries(options.query ?? {}).flat())).toString()
  const headers = headersOf(options.headers)
  // An iterator of headers can be read only once.
  if (options.headers && !Array.isArray(options.headers) && Symbol.iterator in options.headers) {
    options.headers = headers.flat()
  }
  const path = options.path + (query && `?${query}`)
  return { method: options.upgrade ? 'CONNECT' : options.method, origin, path, headers, connection: connectionIn(pool) }
}

function hookDispatcher(prototype: Pool): void {
  const takesBoth = String(prototype.dispatch).includes('.onError')
  const toOwn = (handler: Handler) => (takesBoth ? handler : toControlled(handler))
  patch(prototype, 'dispatch', (pool, dispatch: Pool['dispatch'], [given, givenHandler]) => {
    const origin = symbolValue(pool, 'url') as URL | undefined
    const isClosed = ['closed', 'destroyed'].some((name) => Reflect.get(pool, name))
    if (!origin?.hostname || !isObject(given) || given[SEEN] || isClosed) return dispatch(given, givenHandler)
    const address = { host: origin.hostname, port: portOf(origin) }
    speaksKnownProtocol(address)
    const options: Options = { ...given, [SEEN]: true }
    const [recorder, head] = [recorderFor(address), headOf(options, origin, pool)]
    const handler = 'onRequestStart' in givenHandler ? fromControlled(givenHandler) : givenHandler
    if (!recorder) {
      try {
        const watch = watchOutside(() => head)
        if (watch) watchBody(options, watch)
      } catch (error) {
        handler.onError(error as Error)
        return true
      }
      return dispatch(options, givenHandler)
    }
    const sendCopy = (body: Buffer, own: Handler) => {
      // The client may have closed its pool by now.
      const other: Pool = Reflect.construct(pool.constructor, [origin.origin, { connect: connectorOf(pool) }])
      const copy = { method: head.method, path: head.path, headers: head.headers.flat(), [SEEN]: true as const }
      outside(() => other.dispatch({ ...copy, body: body.length > 0 ? body : null }, toOwn(own)))
      other.close()
    }
    const obstacle = obstacleTo(head, recorder)
    if (obstacle) {
      letOut(head, undefined, recorder, obstacle).then(
        () => outside(() => dispatch(options, givenHandler)),
        (error) => handler.onError(error),
      )
    } else replay({ options, head, send: (own) => dispatch(options, toOwn(own)), sendCopy }, handler, recorder)
    return true
  })
}

/** Node's own copy shows only as the class of the global dispatcher, which is there once one of its globals was used. */
export function hookBuiltInUndici(): void {
  for (const name of ['Response', 'Headers', 'Request', 'FormData']) Reflect.get(globalThis, name)
  for (const version of [1, 2]) {
    const dispatcher: Pool | undefined = Reflect.get(globalThis, Symbol.for(`undici.globalDispatcher.${version}`))
    for (let at = dispatcher; at; at = Object.getPrototypeOf(at)) {
      if (Object.hasOwn(at, 'dispatch') && Object.hasOwn(at, 'destroyed')) hookDispatcher(at)
    }
  }
}

export const undici: Driver = {
  name: 'undici',
  versions: /^[678]\./,
  file: /[/\\]lib[/\\]dispatcher[/\\]dispatcher-base\.js$/,
  hook: (use) => hookDispatcher(use('').prototype),
}
