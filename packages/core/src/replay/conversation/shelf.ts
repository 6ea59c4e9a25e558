// Finds and stores the recordings of one test file. Each choice of its tests has an entry.
import { attempt } from '../../base/attempt.ts'
import type { Keyed } from '../../call/entries/replay-records.ts'
import type { Entry, Header } from '../../codec/entry.ts'
import { engine } from '../engine.ts'
import type { Mark, Recording } from './recording.ts'
import { editedAmong } from './sources.ts'

const MAX_COMPARED = 20

export interface Shelved {
  key: string
  entry: Entry
  recording: Recording
  /** Those of its files that have changed. */
  edited: string[]
}

export class Shelf {
  readonly #keyed: Keyed

  constructor(keyed: Keyed) {
    this.#keyed = keyed
  }

  get key(): string {
    return this.#keyed.identity.key
  }

  async read(key = this.key): Promise<Shelved | undefined> {
    const entry = await engine.records.read(this.#keyed, key)
    return attempt(() => {
      const recording = engine.records.decode(this.#keyed, entry!.payload) as Recording
      const isSound = recording.turns.every(({ id, sent, answered }) => typeof id === 'string' && sent <= answered)
      const edited = editedAmong(recording.files, this.#keyed.call.session.root)
      return isSound && recording.limits && recording.sendings ? { key, entry: entry!, recording, edited } : undefined
    })
  }

  /** Those of the file's other choices of tests. */
  async others(): Promise<Shelved[]> {
    const { key } = this
    const keys = (await engine.records.relatives(this.#keyed)).filter((each) => each !== key).slice(0, MAX_COMPARED)
    const all = await Promise.all(keys.map((each) => this.read(each)))
    const setting = this.#keyed.call.terms!.own().setting
    return all.filter((each): each is Shelved => each?.entry.header.terms?.setting === setting)
  }

  /** Why it is too old, or is to be refreshed. This counts as a hit on it. */
  async objectionTo({ entry, recording }: Shelved): Promise<string | undefined> {
    const { call, identity } = this.#keyed
    const limited = { ...call, options: { ...call.options, ...recording.limits } }
    const found = await engine.records.judge({ call: limited, identity }, entry)
    return found.status === 'miss' ? found.reason : undefined
  }

  async write(recording: Recording, header: Partial<Header>): Promise<void> {
    await engine.records.write(this.#keyed, engine.records.encode(this.#keyed, recording), header)
  }

  /** It stays as old as it was. The millisecond makes it the newer one beside a shared store's copy. */
  mark({ entry: { header }, recording }: Shelved, mark: Mark): Promise<void> {
    return this.write({ ...recording, mark }, { ...header, createdAt: header.createdAt + 1 })
  }
}
