// One test file's conversation as it happens. rules.ts decides, and this carries that out.
import { TestmemoError } from '../../base/errors.ts'
import { withResolvers } from '../../base/steps.ts'
import { nextTurn, now, waitAtMost } from '../../base/system.ts'
import { printable } from '../../base/text.ts'
import { type Session, warn } from '../../call/session.ts'
import type { Asking } from '../asking.ts'
import type { TestFile } from '../test-file.ts'
import { CatchUp, type Replayed } from './catch-up.ts'
import { type Opening, open } from './opening.ts'
import { isChange, type Mark, type Turn } from './recording.ts'
import { markOfDifference, outcomeOf, type Phase, stepFor } from './rules.ts'
import { editedAmong } from './sources.ts'
import { Transcript } from './transcript.ts'
import { warnOfSendings } from './warnings.ts'

/** How much longer than in the recorded run a request is waited for, and how long an answer is at the file's end. */
const SLACK = 300
const LAST_WAIT = 1000

export class Conversation {
  readonly #file: TestFile
  readonly #session: Session
  readonly #transcript = new Transcript()
  readonly #catchUp = new CatchUp()
  readonly #replayed: (Replayed & { sent: number })[] = []
  /** The servers that its changes were for. */
  readonly #servers = new Set<string>()
  #opening: Promise<Opening> | undefined
  #opened!: Opening
  #phase: Phase = 'asking'
  #whyLive = ''
  #obstacle: string | undefined
  #difference: Mark | undefined
  #failure: Error | undefined
  #isReleased: Promise<boolean> | undefined
  #catchingUp: Promise<void> | undefined
  #progress = withResolvers<void>()

  constructor(file: TestFile, session: Session) {
    this.#file = file
    this.#session = session
  }

  /** The recorded answer; undefined where the request was sent. */
  async answer(asking: Asking): Promise<unknown> {
    this.#opened = await (this.#opening ??= open(this.#file, asking))
    const { playback, shelved, toRenew } = this.#opened
    await asking.identify((key) => playback?.knows(key) ?? false)
    if (isChange(asking) && this.#phase === 'asking') await this.#checkIfReleased(asking)
    // A request may come ahead of a change that it followed, if the two were made side by side.
    let turn = playback?.next(asking)
    while (turn && playback!.isEarly(turn)) {
      turn = this.#isPlaying && (await this.#waitForProgress(turn.sent)) ? playback!.next(asking) : undefined
    }
    turn = this.#isPlaying ? (turn ?? playback?.last(asking)) : undefined
    if (turn) playback!.take(turn)
    this.#moveOn()
    if (turn && playback!.shownBy(turn).length > 0) turn = await this.#showingNoFuture(asking, turn)
    const demand = asking.demandOf(turn, shelved)
    const { frozen = false } = this.#session.flags
    const { nature, doubt, id } = asking
    const step = stepFor({ nature, doubt, demand, isToRenew: toRenew?.has(id) ?? false }, turn, this.#phase, frozen)
    if (step !== 'share') this.#file.hookEnd(this.#session)
    if (step === 'share') return this.#share(asking)
    if (step === 'replay') return this.#replay(asking, turn!)
    if (step === 'refuse') throw frozen ? asking.refusal(demand ?? this.#whyUnknown(asking, turn)) : this.#failure
    if (step === 'go live') {
      await this.goLive(asking, asking.doubt ?? demand ?? turn?.doubt ?? this.#whyUnknown(asking, turn))
    }
    return this.#send(asking)
  }

  /** Before a request that is no turn goes out. Rejects where the servers cannot be brought up to date. */
  async makeWayFor(label: string): Promise<void> {
    if (this.#phase === 'replaying' && !this.#session.flags.frozen) {
      await this.goLive({ id: '', label }, `${label} is not in the recording`)
    }
    await this.#catchingUp
    if (this.#failure) throw this.#failure
  }

  /** For a request that went out and is no turn. With `server`, it counts only if the conversation has changed that. */
  noteUnreplayed(why: string, server?: string): void {
    const hasBegun = this.#phase === 'live' || this.#phase === 'replaying'
    if (hasBegun && (server === undefined || this.#servers.has(server))) this.#obstacle ??= why
  }

  /** Why no change may be sent to a server any more. */
  objectionTo(server: string): Error | undefined {
    return this.#servers.has(server) ? this.#failure : undefined
  }

  async goLive(request: Pick<Turn, 'id' | 'label'>, why: string): Promise<void> {
    if (this.#phase === 'asking') [this.#phase, this.#whyLive] = ['live', why]
    else if (this.#phase === 'replaying') this.#catchingUp ??= this.#bringUpToDate(request, why)
    await this.#catchingUp
    if (this.#failure) throw this.#failure
  }

  async conclude(): Promise<void> {
    const { flags } = this.#session
    if (!this.#opened || flags.frozen) return
    await waitAtMost(LAST_WAIT, Promise.all([this.#catchingUp, ...this.#transcript.unfinished]))
    const { shelf, own } = this.#opened
    const turns = this.#transcript.turns(this.#file)
    const outcome = outcomeOf(own?.recording, {
      phase: this.#phase,
      turns,
      obstacle: this.#obstacle,
      difference: this.#difference,
      hasReplayed: this.#replayed.some(({ asking }) => isChange(asking)),
      hasFailed: this.#file.hasFailed,
      isWhole: this.#file.hasFinished && this.#transcript.hasReachedServers,
      hasSent: this.#file.hasSent,
      isRefresh: flags.refresh !== undefined,
      hasNewFiles: Boolean(own?.edited.length),
      isEdited: () => this.#isEdited,
    })
    if (!outcome || (flags.verify && own)) return
    if ('mark' in outcome) return shelf.mark(own!, outcome.mark)
    const recording = { ...this.#transcript.toRecording(turns, own?.recording), ...outcome.replace }
    await shelf.write(recording, { ...this.#transcript.toHeader(now()), owner: this.#file.owner })
    warnOfSendings(recording, own !== undefined, this.#file.name, this.#session)
  }

  get unfinished(): Promise<unknown>[] {
    return this.#transcript.unfinished
  }

  get #isEdited(): boolean {
    const { own } = this.#opened
    return !own || own.edited.length + editedAmong(own.recording.modules, this.#session.root).length > 0
  }

  async #checkIfReleased(asking: Asking): Promise<void> {
    const check = async () => (await asking.hasReleasedEntry()) && !(await this.#opened.hasRecorded(asking))
    if (!(await (this.#isReleased ??= check())) || this.#phase !== 'asking') return
    this.#phase = 'released'
    const text = `Some changes are replayed one by one, as an earlier version recorded them, so a test may not see the effect of its own requests. --refresh-memo would record them anew.`
    warn(this.#session, 'released changes', text)
  }

  #moveOn(): void {
    this.#progress.resolve()
    this.#progress = withResolvers()
  }

  /** False where no request has come in the time that the recorded run took to get to `moment`. */
  async #waitForProgress(moment: number): Promise<boolean> {
    const { promise } = this.#progress
    if (await waitAtMost(this.#opened.playback!.timeUntil(moment) + SLACK, promise)) return true
    // After a long computation, timers come due before the requests that it made are heard of.
    await nextTurn()
    return waitAtMost(20, promise)
  }

  /**
   * Two chains may ask one question, and get each other's turns. Where a change that the answer may show does not come,
   * it is the asker's own next step, so the asker gets an answer from before it.
   */
  async #showingNoFuture(asking: Asking, turn: Turn): Promise<Turn | undefined> {
    const playback = this.#opened.playback!
    const like = playback.like(asking)
    for (let shown = playback.shownBy(turn); this.#isPlaying && shown[0]; shown = playback.shownBy(turn)) {
      const { sent } = shown[0]
      if (await this.#waitForProgress(sent)) continue
      playback.giveUpOn(shown)
      turn = like.findLast(({ answered }) => answered < sent) ?? turn
    }
    return this.#isPlaying ? turn : undefined
  }

  get #isPlaying(): boolean {
    return !this.#catchingUp && (this.#phase === 'asking' || this.#phase === 'replaying')
  }

  #whyUnknown(asking: Asking, turn: Turn | undefined): string {
    const { playback, whyNot } = this.#opened
    if (!playback) return whyNot
    if (turn) return 'its answer was not kept'
    const next = playback.expectedAt(asking)
    return `it differs from the recording of ${this.#file.name}, which has ${next ? `${next.label} as its next change` : 'no further change'}`
  }

  async #share(asking: Asking): Promise<unknown> {
    const turn = this.#transcript.begin(asking)
    // An answer that may show a change is no answer for other files.
    const isUndisturbed = () => this.#phase !== 'live' || asking.nature === 'stateless'
    turn.isShared = true
    const isToShare = (received: unknown) => {
      if (isUndisturbed() && !asking.fault?.doubt && !asking.doubt) return true
      this.#file.hookEnd(this.#session)
      this.#transcript.noteSources()
      this.#keep(Object.assign(turn, { isShared: undefined }), asking, received)
      return false
    }
    const answer = await asking.share(isToShare, () => this.#transcript.noteAnswer(turn))
    this.#transcript.noteAnswer(turn)
    return answer
  }

  async #replay(asking: Asking, recorded: Turn): Promise<unknown> {
    const { playback, shelved } = this.#opened
    const answer = asking.decode(recorded)
    if (answer === undefined) {
      const why = 'its recorded answer cannot be decoded'
      if (this.#session.flags.frozen) throw asking.refusal(why)
      await this.goLive(asking, why)
      return this.#send(asking)
    }
    const turn = Object.assign(this.#transcript.begin(asking), {
      answer: recorded.answer,
      durationMs: recorded.durationMs,
    })
    this.#replayed.push({ asking, answer, sent: recorded.sent })
    asking.announceHit(recorded, shelved!)
    if (isChange(asking)) {
      this.#phase = 'replaying'
      this.#servers.add(asking.request.server!)
      while (this.#isPlaying && playback!.awaitedBy(recorded).length > 0) {
        const last = playback!.awaitedBy(recorded).at(-1)!
        if (!(await this.#waitForProgress(last.sent))) playback!.giveUpOn(playback!.awaitedBy(recorded))
      }
      playback!.deliver(recorded)
    }
    this.#transcript.noteAnswer(turn)
    return answer
  }

  async #send(asking: Asking): Promise<undefined> {
    const objection = this.#catchUp.objectionTo(asking)
    if (objection) throw await this.#stop(objection)
    if (isChange(asking)) this.#servers.add(asking.request.server!)
    const turn = this.#transcript.begin(asking)
    this.#transcript.noteSources()
    const { shelf, baseline } = this.#opened
    const recorded = baseline?.next(asking)
    if (recorded) baseline!.take(recorded)
    const why = asking.doubt ?? (this.#whyLive || this.#opened.whyNot)
    const received = await asking.send(why, shelf.key, () => this.#transcript.noteAnswer(turn))
    this.#keep(turn, asking, received)
    if (recorded?.answer) asking.verify(recorded.answer, turn.answer)
    return undefined
  }

  #keep(turn: Turn, asking: Asking, received: unknown): void {
    this.#transcript.noteAnswer(turn)
    const doubt = asking.doubt ?? asking.fault?.doubt ?? asking.standingDemand
    Object.assign(turn, { answer: asking.encode(received), durationMs: asking.durationMs, doubt })
  }

  async #bringUpToDate(request: Pick<Turn, 'id' | 'label'>, why: string): Promise<void> {
    this.#difference = markOfDifference(request, this.#isEdited)
    this.#file.hasSent = true
    this.#moveOn()
    const problem = await this.#catchUp.run(this.#replayed.toSorted((a, b) => a.sent - b.sent))
    if (problem) await this.#stop(problem)
    else [this.#phase, this.#whyLive] = ['live', `${why}, so testmemo ${this.#catchUp.account}`]
  }

  /** The mark is stored at once, since a failing run may never get to its end. */
  async #stop(problem: string): Promise<Error> {
    const { shelf, own } = this.#opened
    this.#phase = 'stopped'
    const failure = (this.#failure ??= new TestmemoError(
      'TESTMEMO_CONVERSATION',
      printable(
        `In ${this.#file.name}, ${this.#difference!.why}. To catch up, testmemo ${this.#catchUp.account}, and stopped: ${problem}. The ids that this file was given may be someone else's, so it sends no further change.`,
      ),
      'Run the tests again: the next run sends all of its requests.',
    ))
    await shelf.mark(own!, this.#difference!).catch(() => {})
    return failure
  }
}
