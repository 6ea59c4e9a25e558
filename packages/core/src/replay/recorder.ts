// One replayed call. It turns each of its requests into an ordinary cached call.

import { getOrMake } from '../base/maps.ts'
import { redactText } from '../base/redacted.ts'
import { withResolvers } from '../base/steps.ts'
import { printNow } from '../base/system.ts'
import { printable } from '../base/text.ts'
import { decisionLine } from '../call/lines.ts'
import type { Options } from '../call/options.ts'
import type { Engine } from '../call/replay.ts'
import type { Call, Outcome } from '../call/session.ts'
import { ANONYMOUS } from '../key/runtime/names.ts'

const MAX_BYTES = 32 * 2 ** 20

export interface Request<Answer> {
  /** Such as `POST api.test/v1/chat`. It is stored, so it holds no parameter. */
  label: string
  /** All that can change the answer, under the names that explanations and `ignore` use. */
  parts: Record<string, unknown>
  /** Sends it and gives the client its answer. The first call of `done` says what to store: nothing, unless it is whole. */
  send(done: (answer?: Answer) => void): void
}

/** A request's options are its call's, but for those that are about the function or its result. */
function optionsOfRequests({ options, args, name }: Call): Options {
  const { key: _key, config: _config, plain: _plain, replay: _replay, lease, ...rest } = options
  return {
    ...rest,
    files: options.files?.map((each) => (typeof each === 'function' ? () => each(...args) : each)),
    tags: [...(options.tags ?? []), ...(name && name !== ANONYMOUS ? [name] : [])],
    ignore: options.ignore?.map((path) => (/^\s*headers\b/.test(path) ? path.toLowerCase() : path)),
    // Only its client can send a request, so none can be refreshed in the background.
    maxAge: lease === undefined ? options.maxAge : Math.min(lease, options.maxAge ?? Infinity),
    cacheIf: (answer) => answer !== undefined,
    onRefusal: 'run',
  }
}

export class Recorder {
  readonly call: Call
  /** A larger body or answer passes through. */
  readonly maxBytes: number
  isOpen = true
  hasWritten = false
  /** Under `--frozen-memo`, the first request that had no entry. */
  failure: Error | undefined
  /** The keys of the requests that went out. */
  readonly written: string[] = []
  verdict: Pick<Outcome, 'status' | 'reason'> = { status: 'bypass', reason: 'it made no request' }
  readonly #engine: Engine
  readonly #options: Options
  readonly #onFailure: ((error: Error) => void) | undefined
  /** For each request, the places in its order of answers that are taken. */
  readonly #asked = new Map<string, Set<number>>()
  readonly #storing = new Set<Promise<unknown>>()

  constructor(call: Call, engine: Engine, onFailure?: (error: Error) => void) {
    this.call = call
    this.maxBytes = Math.min(MAX_BYTES, call.session.maxEntrySize)
    this.#engine = engine
    this.#options = optionsOfRequests(call)
    this.#onFailure = onFailure
  }

  /** The stored answer; undefined where the request was sent. Rejects where it may be neither, as when frozen. */
  async ask<Answer>({ label, parts, send }: Request<Answer>): Promise<Answer | undefined> {
    const request = this.#callOf(label, { ...parts, repeat: 0 })
    const asked = getOrMake(this.#asked, this.#engine.digestOf(request), () => new Set())
    let turn = 0
    while (asked.has(turn)) turn++
    asked.add(turn)
    if (turn > 0) Object.assign(request, { parts: { ...parts, repeat: turn }, print: undefined })
    let isSent = false
    const finished = withResolvers<void>()
    request.fn = () =>
      new Promise<Answer | undefined>((resolve) => {
        isSent = true
        this.#wentOut(`${label} went out`)
        let isDone = false
        send((answer) => {
          if (isDone) return
          isDone = true
          // A retry takes the place of the attempt that failed, so that a run with no failure finds its answer.
          if (answer === undefined) asked.delete(turn)
          this.#storing.add(finished.promise)
          if (!this.isOpen) this.call.session.finishInBackground(finished.promise)
          resolve(answer)
        })
      })
    try {
      const { status, value, key, reason } = await this.#engine.perform(request)
      if (isSent) {
        this.written.push(key!)
        if (this.verdict.reason === `${label} went out`) this.verdict.reason = `${request.label}: ${reason}`
      } else if (this.verdict.status === 'bypass') this.verdict = { status, reason }
      return isSent ? undefined : (value as Answer)
    } catch (error) {
      if (!isSent) throw this.#fail(error as Error)
      this.#warn(label, `could not be stored (${(error as Error).message})`)
      return undefined
    } finally {
      this.#storing.delete(finished.promise)
      finished.resolve()
    }
  }

  /** Notes a request that goes to its server and is not stored. The summary is told unless that `isExpected`. */
  pass(label: string, why: string, isExpected = false): void {
    const request = this.#callOf(label)
    const { session, options } = request
    const account = { label: request.label, site: request.site(), reason: why }
    this.#wentOut(`${request.label}: ${why}`)
    if (options.verbose && !session.flags.explain) printNow(printable(`testmemo  ${decisionLine('bypass', account)}`))
    session.report({ type: 'call', status: 'bypass', key: '', owner: '', savedMs: 0, account })
    if (session.flags.frozen) this.#fail(this.#engine.frozenMiss(request, why))
    else if (!isExpected) this.#warn(label, `is not replayed: ${why}`)
  }

  /** For a request that was sent, and whose answer turns out not to be one to keep. */
  notStored(label: string, why: string): void {
    this.#warn(label, `is not stored: ${why}`)
  }

  /** As with a function that returns a stream, and asks for it only later. */
  noteLateRequest(): void {
    if (this.verdict.status !== 'bypass') return
    this.#warn(
      this.call.label,
      'returned before it made a request, which is not replayed. Await or read its result inside the function',
    )
  }

  /** Waits for the answers that are whole to be stored, and not for those that are still coming. */
  async close(): Promise<void> {
    this.isOpen = false
    await Promise.all(this.#storing)
  }

  #wentOut(reason: string): void {
    if (this.verdict.status !== 'miss') this.verdict = { status: 'miss', reason }
  }

  #fail(error: Error): Error {
    if (!this.failure) this.#onFailure?.(error)
    this.failure ??= error
    return error
  }

  #warn(given: string, text: string): void {
    const { label, session, site } = this.#callOf(given)
    session.report({ type: 'warning', id: `replay ${label} ${text}`, text: `${site()} ${label} ${text}.` })
  }

  #callOf(given: string, parts = {}): Call {
    const { session, redacted, site } = this.call
    const label = redactText(given, redacted ?? [])
    const options = { ...this.#options, name: label }
    return {
      session,
      fn: () => {},
      name: label,
      label,
      receiver: undefined,
      isMethod: false,
      args: [],
      parts,
      options,
      redacted,
      isSync: false,
      isInFirstTick: true,
      site,
    }
  }
}
