// The databases that a test file writes to. They are remembered between runs, since a read that comes before a write
// may be what decides on it: a check before an insert, or a migration tool's look at its own table.
import { getOrMake } from '../base/maps.ts'
import { Queue } from '../base/queue.ts'
import type { Keyed } from '../call/entries/replay-records.ts'
import { engine } from './engine.ts'
import type { Recorder } from './recorder.ts'
import { callOf } from './request.ts'
import type { TestFile } from './test-file.ts'

const MAX_REMEMBERED = 100

interface Memory {
  keyed: Keyed
  ids: string[]
}

class Written {
  readonly inThisRun = new Set<string>()
  /** For each database that the file has read under replay, the id that it is remembered by. */
  readonly #read = new Map<string, string>()
  readonly #saving = new Queue()
  #memory: Promise<Memory> | undefined

  add(id: string): void {
    if (this.inThisRun.size !== this.inThisRun.add(id).size) this.#remember(id)
  }

  /** Whether the file has written to a database in an earlier run. To be asked before each read that might be replayed. */
  async before(id: string, recorder: Recorder): Promise<boolean> {
    if (!recorder.file.path) return false
    // A port that keys leave out is a new one in each run.
    const lasting = recorder.options.ignore?.includes('port') ? id.replace(/ \d+/, '') : id
    this.#memory ??= this.#load(recorder)
    const isFirst = this.#read.size !== this.#read.set(id, lasting).size
    if (isFirst && this.inThisRun.has(id)) this.#remember(id)
    return (await this.#memory).ids.includes(lasting)
  }

  async #load({ call, file }: Recorder): Promise<Memory> {
    const { session } = call
    const own = callOf(call, `writes of ${file.name}`, { project: file.project }, {})
    const keyed = await engine.records.key({ ...own, redacted: undefined })
    const { key } = keyed.identity
    // Every read is then recorded anew, as it is after the earlier writes.
    if (session.flags.refresh?.includes('')) await engine.records.remove(keyed, key)
    const found = await engine.records.peek(keyed)
    if (found.status === 'miss' || !Array.isArray(found.value)) return { keyed, ids: [] }
    session.report({ type: 'used', key, owner: file.owner })
    return { keyed, ids: [...found.value] }
  }

  #remember(id: string): void {
    const lasting = this.#read.get(id)
    if (lasting === undefined) return
    const save = async ({ keyed, ids }: Memory) => {
      if (ids.includes(lasting) || keyed.call.session.flags.frozen) return
      ids.push(lasting)
      await engine.records.write(keyed, engine.records.encode(keyed, ids.slice(-MAX_REMEMBERED)))
    }
    this.#saving.add(() => this.#memory!.then(save))
    this.#memory!.then(({ keyed }) => keyed.call.session.finishInBackground(this.#saving.idle)).catch(() => {})
  }
}

const byFile = new WeakMap<TestFile, Written>()

export const writtenBy = (file: TestFile) => getOrMake(byFile, file, () => new Written())
