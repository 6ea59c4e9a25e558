// A connection to a shared store that is made again when it is lost.
import { messageOf } from '../../base/errors.ts'
import type { Backend } from './backend.ts'

/** The server is there and can be read, but would not do this: it is full, say, or the role may not write. */
export class Refused extends Error {}

const ANY_KEY = '0'.repeat(64)

export class Link {
  readonly #connect: () => Promise<Backend>
  #backend: Promise<Backend> | undefined

  constructor(connect: () => Promise<Backend>) {
    this.#connect = connect
  }

  /** After a failure, lets the next use connect anew. */
  forget(): void {
    this.#backend?.then((backend) => backend.close()).catch(() => {})
    this.#backend = undefined
  }

  /** Tries twice. Every operation is safe to repeat: at worst a hit is counted twice, or a commit is taken for lost. */
  async use<T>(action: (backend: Backend) => Promise<T>, isLastTry = false): Promise<T> {
    const connecting = (this.#backend ??= this.#connect())
    const backend = await connecting
    try {
      return await action(backend)
    } catch (error) {
      if (isLastTry) {
        await backend.get(ANY_KEY, 1)
        throw new Refused(messageOf(error))
      }
      const isThere = await backend.get(ANY_KEY, 1).then(
        () => true,
        () => false,
      )
      if (!isThere && this.#backend === connecting) this.forget()
      return this.use(action, true)
    }
  }
}
