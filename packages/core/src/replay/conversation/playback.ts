// Which turn of a recording answers a request, given the requests that have come so far.
import { groupBy } from '../../base/maps.ts'
import { isChange, type Turn } from './recording.ts'

type Sought = Pick<Turn, 'id' | 'owner' | 'hook'>

export class Playback {
  readonly #byId: Map<string, Turn[]>
  readonly #hooks: string | undefined
  /** In the order in which they were sent. */
  readonly #toCome: Set<Turn>
  /** Those that were waited for in vain. */
  readonly #overdue = new Set<Turn>()
  /** When the latest change that has been delivered was sent, by `#trackOf`. */
  readonly #lastChanges = new Map<string, number>()
  /** How far the recorded run had come by the time of the requests that have come. */
  #clock = 0

  /**
   * `hooks` is given for a recording of another choice of tests, and is the owner of the hooks' turns. Each test then
   * gets what it got there, whatever the others do, and a hook's turn may never come.
   */
  constructor(turns: Turn[], hooks?: string) {
    this.#toCome = new Set(turns)
    this.#hooks = hooks
    this.#byId = groupBy(turns, ({ id }) => id)
  }

  knows(key: string): boolean {
    return [...this.#byId.keys()].some((id) => id.startsWith(key))
  }

  /** The first turn like it that has not come, and that no change has overtaken. Its own test's come first. */
  next(sought: Sought): Turn | undefined {
    const { owner, hook } = sought
    const like = this.like(sought).filter((turn) => this.#toCome.has(turn))
    const own = like.filter((turn) => turn.owner === owner)
    return own.find((turn) => this.#hooks !== undefined && turn.hook === hook) ?? own[0] ?? like[0]
  }

  /** A question that is asked more often than it was keeps its last answer, until the next change. */
  last(sought: Sought): Turn | undefined {
    return this.like(sought).findLast((turn) => !isChange(turn) && !this.#toCome.has(turn))
  }

  /** Whether a change that was answered before this turn was sent has yet to come. */
  isEarly(turn: Turn): boolean {
    if (turn.nature === 'stateless') return false
    return this.#sentBefore(turn.sent, turn).some((other) => isChange(other) && other.answered < turn.sent)
  }

  take(turn: Turn): void {
    this.#toCome.delete(turn)
    this.#clock = Math.max(this.#clock, turn.sent)
  }

  /** From the moment when its client has the answer, what came before a change is out of date. */
  deliver(change: Turn): void {
    const track = this.#trackOf(change)
    this.#lastChanges.set(track, Math.max(this.#lastChanges.get(track) ?? 0, change.sent))
  }

  /**
   * The requests that were made before a change was answered, and have yet to come. A replayed answer is quicker than
   * a real one, so without waiting for them, one chain of requests would overtake another.
   */
  awaitedBy(change: Turn): Turn[] {
    return this.#sentBefore(change.answered, change).filter(
      (turn) => turn.nature !== 'stateless' && !this.#overdue.has(turn),
    )
  }

  /** The changes that a question's answer may show, and that have yet to come. */
  shownBy(question: Turn): Turn[] {
    return question.nature === 'question' ? this.awaitedBy(question).filter(isChange) : []
  }

  giveUpOn(turns: Turn[]): void {
    for (const turn of turns) this.#overdue.add(turn)
  }

  /** How long the recorded run took from here to that moment. */
  timeUntil(moment: number): number {
    return Math.max(0, moment - this.#clock)
  }

  /** The change that the recording has next. */
  expectedAt(sought: Sought): Turn | undefined {
    return this.#sentBefore(Infinity, sought).find(isChange)
  }

  /** The turns of one track are in order with each other. */
  #trackOf({ owner }: Sought): string {
    return this.#hooks === undefined ? '' : owner
  }

  /** The turns that may answer it at this point, whether they have come or not. */
  like(sought: Sought): Turn[] {
    const track = this.#trackOf(sought)
    const isCurrent = (turn: Turn) =>
      turn.nature === 'stateless' || turn.answered >= (this.#lastChanges.get(track) ?? 0)
    return (this.#byId.get(sought.id) ?? []).filter((turn) => this.#trackOf(turn) === track && isCurrent(turn))
  }

  #sentBefore(moment: number, beside: Sought): Turn[] {
    const found = []
    for (const turn of beside.owner === this.#hooks ? [] : this.#toCome) {
      if (turn.sent >= moment) break
      if (this.#trackOf(turn) === this.#trackOf(beside)) found.push(turn)
    }
    return found
  }
}
