// The events of a run, which every worker appends to one file and the main process reads at the end.
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { readBytes, writeAll } from '../base/disk.ts'
import { fs, nextTurn, now } from '../base/system.ts'
import type { CallEvent } from '../call/session.ts'
import { Seal } from '../codec/seal.ts'
import type { Handover } from './handover.ts'

export interface Stamp {
  at: number
  /** The runner's number for a place in its pool, which outlasts the processes that fill it. 0 is outside the pool. */
  worker: number
}

/** `cache` tells which cache folder and secret it concerns. */
export type RunEvent = CallEvent & Stamp & { cache: string }

// Read as the engine loads: inside a cached call, a variable that is read becomes one of its inputs.
const worker = Number(process.env.VITEST_POOL_ID ?? process.env.JEST_WORKER_ID) || 0

export const stamp = (): Stamp => ({ at: now(), worker })

export class Journal {
  readonly #file: string
  readonly #key: string
  readonly #waiting: RunEvent[] = []
  #seal: Seal | undefined
  #fd: number | undefined
  #alreadyRead = 0

  constructor({ folder, key }: Handover) {
    this.#file = path.join(folder!, 'journal')
    this.#key = key
  }

  /** False where it could not be written, as after the run has ended. */
  append(event: RunEvent): boolean {
    // A call that `onLoss` spares the cache must cost next to nothing, and little is lost if its event is.
    if (event.type !== 'call' || event.status !== 'bypass' || !event.timed) return this.#write([event])
    if (this.#waiting.push(event) === 1) nextTurn().then(() => this.#write(this.#waiting.splice(0)))
    return true
  }

  #write(events: RunEvent[]): boolean {
    const lines = events.map((event) => {
      const json = JSON.stringify(event)
      // A plain hit holds only digests. Everything else names functions and inputs.
      const isPlain = event.type === 'spent' || (event.type === 'call' && !event.account)
      return `${isPlain ? json : Buffer.concat(this.#sealed.close([Buffer.from(json)], '')).toString('base64')}\n`
    })
    try {
      writeAll((this.#fd ??= fs.openSync(this.#file, 'a')), Buffer.from(lines.join('')))
      return true
    } catch {
      return false
    }
  }

  /** The events since the last time. */
  read(): RunEvent[] {
    const bytes = attempt(() => readBytes(this.#file)) ?? Buffer.alloc(0)
    const end = bytes.lastIndexOf('\n') + 1
    const lines = bytes.toString('utf8', this.#alreadyRead, end).split('\n').filter(Boolean)
    this.#alreadyRead = end
    const open = (line: string) =>
      line.startsWith('{') ? line : this.#sealed.open(Buffer.from(line, 'base64'), '').toString()
    return lines.flatMap((line) => attempt(() => [JSON.parse(open(line))]) ?? [])
  }

  get #sealed(): Seal {
    return (this.#seal ??= new Seal(this.#key))
  }
}
