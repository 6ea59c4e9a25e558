// One request of a replayed call, and each way in which it can be answered.
import { attempt } from '../base/attempt.ts'
import { messageOf } from '../base/errors.ts'
import { withResolvers } from '../base/steps.ts'
import { now, roundedSince, stopwatch, waitAtMost } from '../base/system.ts'
import type { Mark } from '../base/timesheet.ts'
import { formatDuration } from '../base/units.ts'
import type { Keyed } from '../call/entries/replay-records.ts'
import { type Call, reportUnstored, type Terms } from '../call/session.ts'
import { findDifferences } from '../codec/difference.ts'
import type { Nature, Turn } from './conversation/recording.ts'
import type { Shelved } from './conversation/shelf.ts'
import { engine } from './engine.ts'
import type { Recorder } from './recorder.ts'
import { callOf, type Fault, type Request } from './request.ts'

/** An answer that takes longer may never end, so nobody waits for its entry any more. */
const OPEN_ENDED = 2500
const OTHER_PASSWORD = 'it has another password, which must log in first'

export class Asking {
  readonly request: Request
  readonly recorder: Recorder
  readonly nature: Nature
  readonly label: string
  readonly owner: string
  readonly hook: string | undefined
  /** Set by `identify`. */
  id = ''
  fault: Fault | undefined
  durationMs = 0
  isUnderWay = false
  /** Whether it went out, and its server said nothing. */
  wasUnanswered = false
  readonly #ended = withResolvers<void>()
  readonly #mark: Mark
  readonly #order: string
  #keyed!: Keyed

  constructor(request: Request, recorder: Recorder) {
    this.request = request
    this.recorder = recorder
    this.#mark = request.mark ?? engine.markCall()
    this.nature = request.nature ?? 'question'
    this.label = recorder.labelOf(request.label)
    this.owner = this.session.owner()
    this.hook = recorder.file.hookOf(this.owner)
    this.#order = request.order ? recorder.digestOf(request.order) : ''
  }

  get session() {
    return this.recorder.call.session
  }

  get options() {
    return this.recorder.options
  }

  get files() {
    return this.#keyed.identity.files
  }

  get doubt(): string | undefined {
    return this.request.doubt
  }

  get password(): string | undefined {
    return this.request.password?.digest
  }

  get ended(): Promise<void> {
    return this.#ended.promise
  }

  get key(): string {
    return this.#keyed.identity.key
  }

  get isKeyed(): boolean {
    return !this.#keyed.identity.print.unstorable
  }

  async identify(isKnown?: (key: string) => boolean): Promise<void> {
    this.#keyed = await engine.records.key(this.#callOf(0), isKnown)
    this.id = `${this.key} ${this.#order} ${this.#keyed.identity.refreshKey?.slice(0, 16) ?? ''}`
  }

  /** A key that does not say which variable each redacted value is of, since two may have one value. */
  async blindKey(): Promise<string> {
    const call = this.#callOf(0)
    const redacted = call.redacted?.map(({ value }) => ({ name: '', value }))
    return (await engine.records.key({ ...call, redacted }, () => true)).identity.key
  }

  /** Whether it would hit as an entry of its own. */
  async hasEntry(): Promise<boolean> {
    return (await engine.records.peek(this.#keyed)).status !== 'miss'
  }

  /** Whether that entry is from a version which knew no conversations. */
  async hasReleasedEntry(): Promise<boolean> {
    const found = await engine.records.peek(this.#keyed)
    return found.status !== 'miss' && !found.entry.header.terms && !this.options.invalidate
  }

  /** What its options say of a recorded answer in every run. */
  get standingDemand(): string | undefined {
    return this.options.invalidate ? 'invalidate is set' : undefined
  }

  /** A recording is aged as it is opened, so only a limit that it did not have counts here. */
  demandOf(turn: Turn | undefined, shelved: Shelved | undefined): string | undefined {
    if (!turn?.answer || this.standingDemand) return this.standingDemand
    if (this.#objectsToPassword(turn.password)) return OTHER_PASSWORD
    const { createdAt, expiresAt = Infinity } = shelved!.entry.header
    const { ttl = Infinity, maxAge = Infinity } = this.options
    const [limit, age] = [Math.min(ttl, maxAge), now() - createdAt]
    const isNew = limit < Math.min(expiresAt - createdAt, shelved!.recording.limits.maxAge ?? Infinity)
    return isNew && age >= limit && !this.session.flags.frozen
      ? `its recording is ${formatDuration(age)} old`
      : undefined
  }

  /** As an entry of its own. `isToShare` is asked of an answer that has come from the server. */
  async share(isToShare: (received: unknown) => boolean, onStart = () => {}): Promise<unknown> {
    const { recorder, label } = this
    const place = recorder.placeOf(this.id)
    const call = this.#callOf(place.repeat, place.followsFault)
    call.mark = this.#mark
    if (place.repeat === 0) call.print = this.#keyed.identity.print
    const finished = withResolvers<void>()
    let isSent = false
    const run = async () => {
      isSent = true
      recorder.noteMiss(`${label} went out`)
      this.#watchForNoEnd()
      const received = await this.#transmit(onStart, () => recorder.waitFor(finished.promise))
      const isShared = isToShare(received) && received !== undefined
      // Any other request's answer is kept with its conversation.
      if (!isShared && received !== undefined && this.request.handler) {
        reportUnstored(call, "its answer may depend on more than its handler's inputs")
      }
      // A retry takes the place of the attempt that failed.
      if (!isShared) return void place.giveUp(this.fault !== undefined)
      return this.fault && !this.request.handler && recorder.file.path
        ? this.#keepIfTestPasses(call, received)
        : received
    }
    if (call.fixture) call.fixture.build = run
    else call.fn = run
    try {
      const { status, value, key, reason } = await engine.perform(call)
      if (isSent) {
        recorder.written.push(key!)
        recorder.explainMiss(`${label} went out`, `${label}: ${reason}`)
        return undefined
      }
      if (this.doubt) recorder.warn(label, `was served only because the run is frozen: ${this.doubt}`)
      recorder.noteHit(status, reason)
      return value
    } catch (error) {
      if (!isSent) throw error
      recorder.warn(label, `could not be stored (${messageOf(error)})`)
      return undefined
    } finally {
      finished.resolve()
    }
  }

  /** As a turn of the conversation with this key. Resolves to its answer, where that is whole. */
  async send(why: string, key: string, onStart: () => void): Promise<unknown> {
    engine.announce({ call: this.#keyed.call, owner: this.owner }, key, 'miss', why)
    this.recorder.noteMiss(`${this.label}: ${why}`)
    const ms = this.#mark.sheet.spend(this.#mark)
    const received = await this.#transmit(onStart)
    this.session.report({ type: 'spent', key, ms })
    return received
  }

  encode(received: unknown): Buffer | undefined {
    try {
      return received === undefined ? undefined : engine.records.encode(this.#keyed, received)
    } catch (error) {
      this.recorder.reportUnstored(this.request.label, 'its answer could not be stored')
      return void this.recorder.warn(this.label, `could not be stored (${messageOf(error)})`)
    }
  }

  decode({ answer }: Turn): unknown {
    const decoded = attempt(() => engine.records.decode(this.#keyed, answer!))
    this.fault = decoded === undefined ? undefined : this.request.faultIn?.(decoded)
    return decoded
  }

  announceHit({ durationMs, doubt }: Turn, { key, entry }: Shelved): void {
    const { call } = this.#keyed
    const cost = engine.costOfHit(call, this.label, this.#mark, { durationMs })
    engine.announce({ call, owner: this.owner }, key, 'hit', undefined, { ...cost, createdAt: entry.header.createdAt })
    if (doubt) this.recorder.warn(this.label, `was served only because the run is frozen: ${doubt}`)
    this.recorder.noteHit('hit', undefined)
  }

  /** The error of a frozen run that has no answer for it. */
  refusal(why: string): Error {
    const { call } = this.#keyed
    engine.announce({ call, owner: this.owner }, this.key, 'miss', why)
    return engine.frozenMiss(call, why)
  }

  verify(recorded: Buffer, fresh: Buffer | undefined): void {
    const paths = fresh ? findDifferences(recorded, fresh) : ['result']
    try {
      this.session.report({ type: 'verified', account: { label: this.label, site: this.#keyed.call.site() }, paths })
    } catch (error) {
      this.recorder.fail(error as Error)
    }
  }

  #callOf(repeat: number, followsFault = false): Call {
    const { label, parts, handler } = this.request
    const call = callOf(this.recorder.call, label, { ...parts, repeat }, this.options)
    call.terms = this.#termsOf(followsFault)
    if (!handler) return call
    const fixture = {
      parts: Object.entries(call.parts!),
      build: async () => {},
      restore: async () => undefined,
      hasCopy: () => true,
    }
    return { ...call, fn: handler, parts: undefined, fixture, options: this.options }
  }

  #termsOf(followsFault: boolean): Terms {
    const { password } = this
    return {
      own: () => ({ order: this.#order, ...(password && { password }), ...(followsFault && { retried: 'yes' }) }),
      objectTo: (stored) =>
        [
          stored.order !== this.#order && 'the order of its query or its body differs',
          this.#objectsToPassword(stored.password) && OTHER_PASSWORD,
          stored.retried && !this.session.flags.frozen && 'it was last answered only when it was asked again',
        ].filter((each) => typeof each === 'string'),
    }
  }

  #objectsToPassword(recorded: string | undefined): boolean {
    const { password } = this.request
    if (!password || recorded === password.digest) return false
    return password.standing === 'refused' || (password.standing === 'untried' && !this.session.flags.frozen)
  }

  /** `onEnd` is called before the client hears of the answer's end. */
  #transmit(onStart: () => void, onEnd = () => {}): Promise<unknown> {
    const { request, recorder } = this
    const sentAt = stopwatch()
    recorder.file.hasSent ||= !request.handler
    this.isUnderWay = true
    // A database's error is an answer too, though its hook does not say when that begins.
    this.wasUnanswered = request.server !== undefined
    const start = () => {
      this.wasUnanswered = false
      onStart()
    }
    return new Promise((resolve) => {
      const done = (received?: unknown) => {
        if (!this.isUnderWay) return
        this.isUnderWay = false
        this.durationMs = roundedSince(sentAt)
        this.fault = received === undefined ? undefined : request.faultIn?.(received)
        onStart()
        onEnd()
        if (received === undefined) recorder.noteNoAnswer(request.label)
        resolve(received)
        this.#ended.resolve()
      }
      request.send(done, start)
    })
  }

  async #watchForNoEnd(): Promise<void> {
    if (!(await waitAtMost(OPEN_ENDED, this.ended))) this.ended.then(engine.markOpenEnded(this.session))
  }

  /** Gives what is to be stored at once: nothing, unless it is only to be compared with an entry. */
  async #keepIfTestPasses(call: Call, received: unknown): Promise<unknown> {
    const { recorder, owner, durationMs } = this
    const keyed = await engine.records.key(call)
    if (this.session.flags.verify && (await engine.records.read(keyed))) return received
    const payload = engine.records.encode(keyed, received)
    const { file } = recorder
    file.atEnd(async () => {
      if (!file.hasPassed(owner)) reportUnstored(call, 'its answer is an error, and its test failed')
      else if (!recorder.isUnwanted) await engine.records.write(keyed, payload, { owner, durationMs })
    })
    file.hookEnd(this.session)
    return undefined
  }
}
