// undici has two kinds of handler. Replay speaks the first, which undici 8 no longer takes.
import { type HeaderList, headersByName, pairsOf } from './parts.ts'

export interface Handler {
  onConnect(abort: (reason?: Error) => void, context?: unknown): void
  onResponseStarted?(): void
  onBodySent?(chunk: unknown): void
  onRequestSent?(): void
  onHeaders(status: number, headers: Buffer[], resume: () => void, statusText: string): boolean | undefined
  onData(chunk: Buffer): boolean | undefined
  onComplete(trailers: Buffer[] | null): void
  onError(error: Error): void
}

type Fields = Record<string, string | string[]>

interface Controller {
  aborted: boolean
  paused: boolean
  reason: Error | null
  /** An object over HTTP/2. */
  rawHeaders?: Buffer[] | Fields | null
  rawTrailers?: Buffer[] | Fields | null
  abort(reason?: Error): void
  pause(): void
  resume(): void
}

export interface ControlledHandler extends Pick<Handler, 'onResponseStarted' | 'onBodySent' | 'onRequestSent'> {
  onRequestStart(controller: Controller, context?: unknown): void
  onResponseStart?(controller: Controller, status: number, headers: Fields, statusText: string): void
  onResponseData?(controller: Controller, chunk: Buffer): void
  onResponseEnd?(controller: Controller, trailers: Fields): void
  onResponseError?(controller: Controller | null, error: Error): void
}

export const toRaw = (headers: HeaderList) => headers.flat().map((text) => Buffer.from(text, 'latin1'))

const fieldsOf = (raw: Buffer[] | null) => headersByName(pairsOf(raw ?? []))

const rawOf = (given: Controller['rawHeaders'], fields: Fields | undefined) =>
  Array.isArray(given) ? given : toRaw(pairsOf(Object.entries(fields ?? {}).flat()))

const progressOf = (handler: Handler | ControlledHandler) => ({
  onResponseStarted: () => handler.onResponseStarted?.(),
  onBodySent: (chunk: unknown) => handler.onBodySent?.(chunk),
  onRequestSent: () => handler.onRequestSent?.(),
})

export function fromControlled(handler: ControlledHandler): Handler {
  let [abort, resume] = [(_?: Error) => {}, () => {}]
  const controller: Controller = {
    aborted: false,
    paused: false,
    reason: null,
    abort(reason) {
      if (controller.aborted) return
      Object.assign(controller, { aborted: true, reason })
      abort(reason)
    },
    pause: () => void (controller.paused = true),
    resume() {
      if (!controller.paused) return
      controller.paused = false
      resume()
    },
  }
  return {
    ...progressOf(handler),
    onConnect(given, context) {
      abort = given
      handler.onRequestStart(controller, context)
    },
    onHeaders(status, headers, given, statusText) {
      ;[resume, controller.rawHeaders] = [given, headers]
      handler.onResponseStart?.(controller, status, fieldsOf(headers), statusText)
      return !controller.paused
    },
    onData(chunk) {
      handler.onResponseData?.(controller, chunk)
      return !controller.paused
    },
    onComplete(trailers) {
      controller.rawTrailers = trailers
      handler.onResponseEnd?.(controller, fieldsOf(trailers))
    },
    onError: (error) => handler.onResponseError?.(controller, error),
  }
}

export function toControlled(handler: Handler): ControlledHandler {
  return {
    ...progressOf(handler),
    onRequestStart: (controller, context) => handler.onConnect((reason) => controller.abort(reason), context),
    onResponseStart(controller, status, headers, statusText) {
      const raw = rawOf(controller.rawHeaders, headers)
      if (handler.onHeaders(status, raw, () => controller.resume(), statusText) === false) controller.pause()
    },
    onResponseData(controller, chunk) {
      if (handler.onData(chunk) === false) controller.pause()
    },
    onResponseEnd: (controller, trailers) => handler.onComplete(rawOf(controller.rawTrailers, trailers)),
    onResponseError: (_, error) => handler.onError(error),
  }
}
