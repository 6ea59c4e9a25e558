// node:http and node:https. A request is held back from its agent until its body is whole. On a miss the agent then
// gets it, so all of that exchange is real; on a hit it gets a socket that plays the answer.
import http from 'node:http'
import type { Socket } from 'node:net'
import { Duplex } from 'node:stream'
import { withResolvers } from '../../base/steps.ts'
import { nextTurn, waitAtMost } from '../../base/system.ts'
import { isMockAgent } from '../../libraries/mock-agents.ts'
import { patch } from '../driver.ts'
import { engine } from '../engine.ts'
import type { Recorder } from '../recorder.ts'
import { keepScope, outside, recorderFor } from '../scope.ts'
import { speaksKnownProtocol } from '../sockets.ts'
import type { Answer } from './answer.ts'
import { exchange, letOut, obstacleTo, PATIENCE, PAUSED, tooLarge } from './exchange.ts'
import { type BodyWatch, watchOutside } from './outside.ts'
import { connectionOf, type Head, headerIn, pairsOf } from './parts.ts'
import type { Outgoing, Tap } from './tap.ts'

type Request = http.ClientRequest & { _header?: string | null; onSocket(socket?: Duplex, error?: Error): void }
type Options = import('node:https').RequestOptions

/** As much of a socket as Node and its clients use. What is written to it is dropped. */
function standIn(head: Head, onTimeoutSet: (ms: number) => void = () => {}): Duplex {
  const socket = new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() })
  const same = () => socket
  return Object.assign(socket, {
    connecting: false,
    encrypted: head.origin.protocol === 'https:' || undefined,
    setTimeout: (ms: number) => [onTimeoutSet(ms), socket][1],
    setNoDelay: same,
    setKeepAlive: same,
    ref: same,
    unref: same,
    address: () => ({}),
    destroySoon: () => socket.destroy(),
  })
}

function headOf(request: Request, origin: URL, connection: Head['connection']): Head {
  // Once they are written, the headers are only in this text, which also has those that were given as a list.
  const lines = request._header?.split('\r\n').slice(1).filter(Boolean)
  const written = lines?.flatMap((line) => [line.slice(0, line.indexOf(':')), line.slice(line.indexOf(':') + 2)])
  const headers = pairsOf(written ?? Object.entries(request.getHeaders()).flat())
  return { method: request.method, origin, path: request.path, headers, connection }
}

type Writer = (name: 'write' | 'end', original: (args: unknown[]) => unknown, args: unknown[]) => unknown

function wrapWriting(request: Request, writer: Writer): void {
  for (const name of ['write', 'end'] as const) {
    const original = request[name]
    Reflect.set(request, name, (...args: unknown[]) =>
      writer(name, (given) => Reflect.apply(original, request, given), args),
    )
  }
}

const hasChunk = ([chunk]: unknown[]) => Boolean(chunk) && typeof chunk !== 'function'

const bytesIn = ([chunk, encoding]: unknown[]) =>
  typeof chunk === 'string'
    ? Buffer.from(chunk, typeof encoding === 'string' ? (encoding as BufferEncoding) : 'utf8')
    : Buffer.from(chunk as Uint8Array)

/** Collects the body, which Node also keeps for as long as the request has no socket. Resolves to it, or to why not. */
async function bodyOf(request: Request, head: () => Head, recorder: Recorder): Promise<Buffer | string> {
  const chunks: Buffer[] = []
  let size = 0
  let isHolding = true
  let progress = withResolvers<void>()
  wrapWriting(request, (name, original, args) => {
    const isKept = isHolding && !request.writableEnded && hasChunk(args)
    // Its callback would wait for a socket, and its caller for the callback.
    const onWritten = isHolding && name === 'write' && typeof args.at(-1) === 'function' ? args.pop() : undefined
    const result = original(args)
    if (isKept) {
      chunks.push(bytesIn(args))
      size += chunks.at(-1)!.length
    }
    if (onWritten) Promise.resolve().then(onWritten as () => void)
    progress.resolve()
    return name === 'write' && isHolding && size <= recorder.maxBytes ? true : result
  })
  try {
    await nextTurn()
    if (!request.writableEnded && size === 0) {
      // Some clients write only once they have a socket, or leave to go on. Its timeout belongs on the real one.
      const onTimeoutSet = (ms: number) => request.once('socket', (socket: Socket) => socket.setTimeout(ms))
      request.emit('socket', standIn(head(), onTimeoutSet))
    }
    for (;;) {
      const obstacle = obstacleTo(head(), recorder) ?? (size > recorder.maxBytes ? tooLarge(recorder) : undefined)
      if (obstacle) return obstacle
      if (request.writableEnded || request.destroyed) return Buffer.concat(chunks)
      if (headerIn(head().headers, 'expect')) return 'it waits for the server to ask for its body'
      progress = withResolvers()
      request.once('abort', progress.resolve)
      const hasMoved = await waitAtMost(PATIENCE, progress.promise)
      request.off('abort', progress.resolve)
      if (!hasMoved && !request.destroyed) return PAUSED
    }
  } finally {
    isHolding = false
    chunks.length = 0
  }
}

function record(request: Request, tap: Tap): void {
  const { emit } = request
  // A listener would keep Node from discarding an answer that nobody listens for.
  request.emit = (event: string, ...args: unknown[]) => {
    if (event === 'close' || event === 'upgrade') tap.abandon()
    if (event === 'response') {
      const response = args[0] as http.IncomingMessage & { _dumped?: boolean }
      const { statusCode, statusMessage = '', rawHeaders, push } = response
      tap.start({ status: statusCode!, statusText: statusMessage, headers: pairsOf(rawHeaders) })
      response.push = (chunk: Buffer | null) => {
        if (chunk) tap.add(chunk)
        else if (response.complete && !response._dumped) tap.end(pairsOf(response.rawTrailers))
        else tap.abandon()
        return push.call(response, chunk) || tap.isRecording
      }
      // A client that follows a redirect drops it at once. By the next tick, what came with its head has been read.
      if (statusCode! >= 300 && statusCode! < 400 && request.listenerCount(event) > 0) {
        Promise.resolve().then(() => emit.call(request, event, response))
        return true
      }
    }
    return Reflect.apply(emit, request, [event, ...args])
  }
}

async function play(
  request: Request,
  head: Head,
  { status, statusText, headers, chunks, trailers }: Answer,
): Promise<void> {
  const socket = standIn(head)
  const lines = (list: Answer['headers']) => `${list.map(([name, value]) => `${name}: ${value}\r\n`).join('')}\r\n`
  const hasBody = head.method !== 'HEAD' && status !== 204 && status !== 304
  const isChunked = hasBody && /chunked/i.test(headerIn(headers, 'transfer-encoding') ?? '')
  // No agent may keep this socket for another request.
  socket.on('free', () => socket.destroy())
  request.onSocket(socket)
  await nextTurn()
  socket.push(`HTTP/1.1 ${status} ${statusText}\r\n${lines(headers)}`, 'latin1')
  for (const chunk of chunks.filter(({ length }) => length > 0)) {
    await nextTurn()
    socket.push(
      isChunked ? Buffer.concat([Buffer.from(`${chunk.length.toString(16)}\r\n`), chunk, Buffer.from('\r\n')]) : chunk,
    )
  }
  if (isChunked) socket.push(`0\r\n${lines(trailers)}`, 'latin1')
  if (!isChunked && hasBody && headerIn(headers, 'content-length') === undefined) socket.push(null)
}

/** Marks the copy of a request that a conversation sends to catch up. */
const IS_COPY = Symbol('testmemo')

function sendCopy({ method, origin, path, headers }: Head, body: Buffer, options: Options, tap: Tap): void {
  const copy = { ...options, protocol: origin.protocol, method, path, headers: headers.flat(), signal: undefined }
  const request = outside(() => http.request({ ...copy, [IS_COPY]: true } as Options, (response) => response.resume()))
  record(request as Request, tap)
  request.on('error', tap.abandon).end(body)
}

function watchBody(request: Request, watch: BodyWatch): void {
  wrapWriting(request, (name, original, args) => {
    const result = original(args)
    if (hasChunk(args)) watch.add(args[0] as Buffer)
    if (name === 'end') watch.end()
    return result
  })
  // Some agents add a request only once it has been written.
  if (request.headersSent) watch.end(false)
}

async function replay(
  request: Request,
  head: () => Head,
  options: Options,
  recorder: Recorder,
  send: () => void,
): Promise<void> {
  // A redirect or a retry is sent from inside a listener.
  const inScope = keepScope()
  const emitInScope = (emitter: Request | http.IncomingMessage) => {
    const { emit } = emitter
    emitter.emit = (event: string, ...args: unknown[]) => {
      if (event === 'response') emitInScope(args[0] as http.IncomingMessage)
      return inScope(() => Reflect.apply(emit, emitter, [event, ...args]))
    }
  }
  emitInScope(request)
  // Requests that are made together have their bodies in different turns, with the hits of the first ones between.
  const { savedMs } = engine.markCall()
  const body = await bodyOf(request, head, recorder)
  // Node ends a destroyed request when it is handed a socket, or none.
  if (request.destroyed) return request.onSocket()
  const whole = head()
  if (typeof body === 'string') {
    await letOut(whole, undefined, recorder, body)
    return send()
  }
  const outgoing: Outgoing = {
    head: whole,
    body,
    mark: { ...engine.markCall(), savedMs },
    send(tap) {
      if (tap) record(request, tap)
      send()
    },
    sendAgain: (tap) => sendCopy(whole, body, options, tap),
  }
  const answer = await exchange(outgoing, recorder)
  if (answer) await play(request, whole, answer)
}

export function hookNodeHttp(): void {
  patch(
    http.Agent.prototype as http.Agent & { options?: Options },
    'addRequest',
    (agent, addRequest, args: [Request, Options]) => {
      const [request, given] = args
      const options = { ...given, ...agent.options }
      const address = { host: options.host ?? 'localhost', port: options.socketPath ? 0 : Number(options.port) }
      speaksKnownProtocol(address)
      const host = address.host.includes(':') ? `[${address.host}]` : address.host
      const url = `${request.protocol}//${host}:${options.port}`
      if (isMockAgent(agent) || IS_COPY in given || !URL.canParse(url)) return addRequest(...args)
      const head = () => headOf(request, new URL(url), connectionOf(options.socketPath, options))
      const recorder = recorderFor(address)
      const fail = (error: unknown) => request.onSocket(undefined, error as Error)
      const send = () => void outside(() => addRequest(...args))
      if (recorder) return void replay(request, head, { ...given, agent }, recorder, send).catch(fail)
      try {
        const watch = watchOutside(head)
        if (watch) watchBody(request, watch)
      } catch (error) {
        return fail(error)
      }
      return addRequest(...args)
    },
  )
}
