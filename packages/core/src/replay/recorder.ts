// One replayed call, and how its requests went.

import path from 'node:path'
import { getOrMake } from '../base/maps.ts'
import { printNow } from '../base/system.ts'
import { printable } from '../base/text.ts'
import { decisionLine } from '../call/explain/messages.ts'
import type { Options } from '../call/options.ts'
import { type Call, hasOwnVersion, type Outcome, reportUnstored, warn } from '../call/session.ts'
import { withoutValues } from '../codec/redact.ts'
import { ANONYMOUS } from '../key/runtime/names.ts'
import { isProjects, OWN_FOLDER, stackFrames } from '../watch/hooks/stack.ts'
import { engine } from './engine.ts'
import { callOf } from './request.ts'
import type { TestFile } from './test-file.ts'

const MAX_BYTES = 32 * 2 ** 20

/** A request's options are its call's, but for those that are about the function or its result. */
function optionsOfRequests({ options, args, name }: Call): Options {
  const { key: _key, config: _config, plain: _plain, replay: _replay, name: _name, lease, ...rest } = options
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

/** A request's place among those like it in one call, which get their answers in order. */
export interface Place {
  repeat: number
  /** Whether the attempt before it was told to try again. */
  followsFault: boolean
  giveUp(isFault: boolean): void
}

export class Recorder {
  readonly call: Call
  readonly file: TestFile
  readonly options: Options
  /** A larger body or answer passes through. */
  readonly maxBytes: number
  /** The test file, and the project's files that were on the stack as its requests were made. */
  readonly files = new Set<string>()
  /** The keys of the requests that went out, and have entries of their own. */
  readonly written: string[] = []
  isOpen = true
  hasWritten = false
  /** Whether `cacheIf` has refused the function's result. */
  isUnwanted = false
  /** The first request that could be neither answered nor sent. */
  failure: Error | undefined
  verdict: Pick<Outcome, 'status' | 'reason'> = { status: 'bypass', reason: 'it made no request' }
  /** Given only where the call is a whole test, as with `replayHosts`. */
  readonly #failTest: ((error: Error) => void) | undefined
  readonly #places = new Map<string, Map<number, 'taken' | 'after a fault'>>()
  /** The labels of the requests under way that `notStored` has been told of. */
  readonly #givenUp: string[] = []
  readonly #storing = new Set<Promise<unknown>>()

  constructor(call: Call, file: TestFile, failTest?: (error: Error) => void) {
    this.call = call
    this.file = file
    this.maxBytes = Math.min(MAX_BYTES, call.session.maxEntrySize)
    this.options = optionsOfRequests(call)
    this.#failTest = failTest
    if (file.path) this.files.add(file.path)
  }

  get isWholeTest(): boolean {
    return this.#failTest !== undefined
  }

  /** Whether the call itself, and not only the settings, says which data it expects. */
  get hasOwnVersion(): boolean {
    return hasOwnVersion(this.call)
  }

  noteStack(): void {
    for (const frame of this.call.session.flags.frozen ? [] : stackFrames()) {
      const { file } = frame
      if (isProjects(frame) && path.isAbsolute(file) && path.dirname(file) !== OWN_FOLDER) this.files.add(file)
    }
  }

  placeOf(id: string): Place {
    const places = getOrMake(this.#places, id, () => new Map())
    let repeat = 0
    while (places.get(repeat) === 'taken') repeat++
    const followsFault = places.has(repeat)
    places.set(repeat, 'taken')
    const giveUp = (isFault: boolean) =>
      isFault || followsFault ? places.set(repeat, 'after a fault') : places.delete(repeat)
    return { repeat, followsFault, giveUp }
  }

  /** Notes a request that goes to its server and is not stored. The summary is told unless that `isExpected`. */
  pass(given: string, why: string, isExpected = false): void {
    const request = this.letThrough(given, why)
    this.file.hasSent = true
    this.file.noteUnreplayed(`${request.label} cannot be replayed, since ${why}`)
    if (this.call.session.flags.frozen) this.fail(engine.frozenMiss(request, why))
    else if (!isExpected) this.warn(given, `is not replayed: ${why}`)
  }

  /** Notes a request that needs no entry, even in a frozen run. */
  letThrough(given: string, why: string): Call {
    const request = callOf(this.call, given, {}, this.options)
    const { session, options, label } = request
    const account = { label, site: request.site(), reason: why }
    this.noteMiss(`${label}: ${why}`)
    if (options.verbose && !session.flags.explain) printNow(printable(`testmemo  ${decisionLine('bypass', account)}`))
    session.report({ type: 'call', status: 'bypass', key: '', owner: '', savedMs: 0, account })
    return request
  }

  /** For a request that was sent, and whose answer turns out not to be one to keep. */
  notStored(label: string, why: string): void {
    this.#givenUp.push(label)
    this.reportUnstored(label, why)
    this.warn(label, `is not stored: ${why}`)
  }

  /** For each request that ends with nothing to keep, whether or not its hook has said why. */
  noteNoAnswer(label: string): void {
    const at = this.#givenUp.indexOf(label)
    if (at >= 0) this.#givenUp.splice(at, 1)
    else this.reportUnstored(label, 'it got no whole answer that could be kept')
  }

  reportUnstored(given: string, why: string): void {
    const { session, site } = this.call
    reportUnstored({ session, site, label: this.labelOf(given) }, why)
  }

  /** As with a function that returns a stream, and asks for it only later. */
  noteLateRequest(): void {
    if (this.verdict.status !== 'bypass') return
    this.warn(
      this.call.label,
      'returned before it made a request, which is not replayed. Await or read its result inside the function',
    )
  }

  noteHit(status: Outcome['status'], reason: string | undefined): void {
    if (this.verdict.status === 'bypass') this.verdict = { status, reason }
  }

  noteMiss(reason: string): void {
    if (this.verdict.status !== 'miss') this.verdict = { status: 'miss', reason }
  }

  /** The cause of a miss is known only later than the miss. */
  explainMiss(given: string, reason: string): void {
    if (this.verdict.reason === given) this.verdict.reason = reason
  }

  /** Has the call, or failing that its test file, wait for an answer to be stored. */
  waitFor(storing: Promise<unknown>): void {
    this.#storing.add(storing)
    storing.then(() => this.#storing.delete(storing))
    if (!this.isOpen || this.isWholeTest) this.call.session.finishInBackground(storing)
  }

  /** Waits for the answers that are whole to be stored, and not for those that are still coming. */
  async close(): Promise<void> {
    this.isOpen = false
    await Promise.all(this.#storing)
  }

  fail(error: Error): Error {
    if (!this.failure) this.#failTest?.(error)
    this.failure ??= error
    return error
  }

  labelOf(given: string): string {
    return this.call.redacted ? withoutValues(given, this.call.redacted) : given
  }

  /** Short, and the same whatever the values that `redact` names. */
  digestOf(value: unknown): string {
    const { session, redacted, label } = this.call
    return engine.digestValue('terms', value, { label, redacted }, session).slice(0, 16)
  }

  /** It is said once for each `subject`, which by default is the request. */
  warn(given: string, text: string, subject?: string): void {
    const [{ session, site }, label] = [this.call, this.labelOf(given)]
    warn(session, `replay ${subject ?? label} ${text}`, `${site()} ${label} ${text}.`)
  }
}
