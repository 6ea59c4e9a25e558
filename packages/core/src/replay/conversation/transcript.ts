// What this run asks and is told, from which its recording is made.
import { sum } from '../../base/sum.ts'
import { stopwatch } from '../../base/system.ts'
import type { Header } from '../../codec/entry.ts'
import type { Asking } from '../asking.ts'
import { engine } from '../engine.ts'
import type { TestFile } from '../test-file.ts'
import { isChange, type Recording, type Sources, type Turn } from './recording.ts'
import { addSources } from './sources.ts'

/** Later than any answer. */
const NEVER = Number.MAX_SAFE_INTEGER

function least(lines: Line[], name: 'maxAge' | 'maxHits' | 'ttl'): number | undefined {
  const limits = new Set(lines.flatMap(({ asking }) => asking.options[name] ?? []))
  return limits.size > 0 ? Math.min(...limits) : undefined
}

interface Line {
  turn: Turn
  asking: Asking
}

export class Transcript {
  readonly #lines: Line[] = []
  readonly #files: Sources = {}
  #modules: Sources | undefined
  readonly #startedAt = stopwatch()
  #clock = 0
  #linesRead = 0

  /** No two moments are equal. */
  #now(): number {
    return (this.#clock = Math.max(this.#clock + 0.001, Math.round(stopwatch() - this.#startedAt)))
  }

  begin(asking: Asking): Turn {
    const { id, label, nature, owner, hook, password } = asking
    const turn = { id, label, nature, owner, hook, password, sent: this.#now(), answered: NEVER, durationMs: 0 }
    this.#lines.push({ turn, asking })
    return turn
  }

  noteAnswer(turn: Turn): void {
    if (turn.answered === NEVER) turn.answered = this.#now()
  }

  /** Reads them while they are still as this run loaded them, and the runner still lists its modules. */
  noteSources(): void {
    for (const { asking } of this.#lines.slice(this.#linesRead)) {
      addSources(this.#files, asking.recorder.files, asking.session.root)
    }
    this.#linesRead = this.#lines.length
    const { session } = this.#lines[0]!.asking
    if (!this.#modules) addSources((this.#modules = {}), engine.loadedModules(session), session.root)
  }

  /** The requests whose answers are still coming. */
  get unfinished(): Promise<unknown>[] {
    return this.#lines.flatMap(({ asking }) => (asking.isUnderWay ? asking.ended : []))
  }

  get hasReachedServers(): boolean {
    return this.#lines.every(({ asking }) => !asking.wasUnanswered)
  }

  /** An error is kept only if its test has passed. */
  turns(file: TestFile): Turn[] {
    const isKept = ({ asking }: Line) => !asking.recorder.isUnwanted && (!asking.fault || file.hasPassed(asking.owner))
    return this.#lines.map((line) => (isKept(line) ? line.turn : { ...line.turn, answer: undefined }))
  }

  toRecording(turns: Turn[], before: Recording | undefined): Omit<Recording, 'obstacle' | 'mark'> {
    const limits = { maxAge: least(this.#own, 'maxAge'), maxHits: least(this.#own, 'maxHits') }
    const sendings: Record<string, number> = {}
    for (const { label } of turns.filter(isChange)) {
      sendings[label] = (sendings[label] ?? before?.sendings[label] ?? 0) + 1
    }
    return { turns, files: this.#files, modules: this.#modules ?? {}, limits, sendings }
  }

  /** `--refresh-memo=text` and `testmemo clear --tag` find it by any of its requests. */
  toHeader(createdAt: number): Partial<Header> {
    const own = this.#own
    const ttl = least(own, 'ttl')
    const files = own.flatMap(({ asking }) => asking.files ?? [])
    return {
      createdAt,
      durationMs: sum(own, ({ turn }) => turn.durationMs),
      expiresAt: ttl === undefined ? undefined : createdAt + ttl,
      tags: [...new Set(own.flatMap(({ asking }) => [...(asking.options.tags ?? []), asking.label]))],
      nestedFiles: [...new Map(files.map(({ patterns, digest }) => [digest, { patterns, digest }])).values()],
    }
  }

  get #own(): Line[] {
    return this.#lines.filter(({ turn }) => !turn.isShared)
  }
}
