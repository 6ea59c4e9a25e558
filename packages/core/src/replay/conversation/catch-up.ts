// Brings the servers to where the replayed changes would have left them.
import { count } from '../../base/text.ts'
import type { Asking } from '../asking.ts'
import { isChange } from './recording.ts'

export interface Replayed {
  asking: Asking
  answer: unknown
}

const wordsOf = (text: string) => text.match(/[\w.:-]*\w/g) ?? []

export class CatchUp {
  /** The labels of the changes that it sent. */
  readonly sent: string[] = []
  /** What replayed answers said and the servers no longer do. Any of it may be an id. */
  readonly #outdated = new Set<string>()

  /** Sends them one at a time, and gives the reason where it has to stop. Questions may have given ids too. */
  async run(replayed: Replayed[]): Promise<string | undefined> {
    for (const { asking, answer } of replayed) {
      const { again } = asking.request
      if (!again) continue
      const objection = this.objectionTo(asking)
      if (objection) return objection
      if (isChange(asking)) this.sent.push(asking.label)
      const fresh = await again.send()
      if (fresh === undefined) return `${asking.label} got no whole answer`
      const [then, now] = [again.read(answer), again.read(fresh)]
      if (isChange(asking) && then.outcome !== now.outcome) {
        return `${asking.label} was answered otherwise than in the recording`
      }
      for (const word of wordsOf(then.text)) this.#outdated.add(word)
      for (const word of wordsOf(now.text)) this.#outdated.delete(word)
    }
    return undefined
  }

  objectionTo(asking: Asking): string | undefined {
    const text = this.#outdated.size > 0 && isChange(asking) ? asking.request.again?.text() : undefined
    if (!text || !wordsOf(text).some((word) => this.#outdated.has(word))) return undefined
    return `${asking.label} holds a value from a recorded answer, which the server no longer gives`
  }

  get account(): string {
    const { sent } = this
    return sent.length > 0
      ? `sent ${count(sent.length, 'replayed change')} again (${sent.join(', ')})`
      : 'sent no change'
  }
}
