import { isUtf8 } from 'node:buffer'
import { formatSize } from '../../base/units.ts'

/** Longer than anything that `clean` must see whole to recognise. */
export const MARGIN = 4096
/** What a piece costs beside its characters. */
const OVERHEAD = 3

/** Hands out text until a number of characters is used up. Every piece is cleaned before it is cut. */
export class Excerpt {
  isCut = false
  #left: number
  readonly #clean: (text: string) => string

  constructor(characters: number, clean: (text: string) => string) {
    this.#left = characters
    this.#clean = clean
  }

  get left(): number {
    return Math.max(0, this.#left)
  }

  take(text: string, most = Infinity): string {
    const limit = Math.floor(Math.min(this.left, most))
    const isLong = text.length > limit + MARGIN
    const cleaned = this.#clean(isLong ? text.slice(0, limit + MARGIN) : text)
    // The margin may end in the first half of a secret, and cleaning may have drawn it nearer.
    const end = Math.max(0, Math.min(limit, isLong ? cleaned.length - MARGIN : Infinity))
    const isWhole = !isLong && cleaned.length <= end
    this.isCut ||= !isWhole
    this.#left -= Math.min(end, cleaned.length) + OVERHEAD
    return isWhole ? cleaned : `${cleaned.slice(0, end).toWellFormed()}…`
  }

  /** Lets `work` use at most this many characters. */
  within<T>(characters: number, work: () => T): T {
    if (characters >= this.#left) return work()
    const spare = this.#left - characters
    this.#left = characters
    try {
      return work()
    } finally {
      this.#left += spare
    }
  }

  /** The first items, for as long as there is room, and until they have used `share` of it. */
  some<Item, Taken>(items: Iterable<Item>, take: (item: Item) => Taken, share = 1): Taken[] {
    const floor = share < 1 && this.#left < Infinity ? this.left * (1 - share) : 0
    const taken: Taken[] = []
    for (const item of items) {
      if (this.#left <= floor) {
        this.isCut = true
        break
      }
      this.#left -= OVERHEAD
      taken.push(take(item))
    }
    return taken
  }
}

export const sizeOfBytes = (length: number) => `<${formatSize(length)} of binary data>`

/** Text has no use for the codes below the bell's. */
export const isText = (bytes: Buffer) => isUtf8(bytes) && !bytes.subarray(0, MARGIN).some((byte) => byte < 7)

export const textOrSize = (bytes: Buffer) => (isText(bytes) ? bytes.toString() : sizeOfBytes(bytes.length))
