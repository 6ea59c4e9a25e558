// A connection's settings and transaction, as they follow from the statements that were sent on it.
import { OWN_STATEMENT } from '../../libraries/pg.ts'
import { classify, type Effect } from '../../sql/classify.ts'
import type { Dialect } from '../../sql/tokens.ts'
import { askDatabase, type Database, noteWrite, obstacleToReading } from '../database.ts'
import type { Recorder } from '../recorder.ts'
import type { Request } from '../request.ts'
import { recorderFor } from '../scope.ts'
import { speaksKnownProtocol } from '../sockets.ts'

export interface Statement {
  /** Undefined where the hook cannot tell. */
  text: string | undefined
  parameters?: unknown
  /** Why even a read could not be replayed, such as that it is a cursor. */
  obstacle?: string | undefined
}

/** A read that a replayed call made, with nothing in its way so far. */
export interface Read {
  recorder: Recorder
  label: string
  settings: unknown[]
  builtIns: string[]
  /** Whether its answer may still be stored. */
  isUndisturbed(): boolean
  ask<Answer>(request: Omit<Request<Answer>, 'label'>): Promise<Answer | undefined>
}

/** What the server says of a connection that was in use before it was watched. */
export interface Past {
  isInTransaction: boolean
  settings: unknown
}

export class SqlSession {
  readonly #dialect: Dialect
  readonly #database: Database
  /** Each statement that changed a setting, the latest last. */
  #settings = new Map<string, unknown>()
  #local: unknown[] = []
  #transaction: 'none' | 'reading' | 'spoilt' = 'none'
  #hasSetInTransaction = false
  #isAutocommit = true
  /** Whether a transaction's reads see the rows of one moment: by default, and in the one that is open or comes next. */
  #isSnapshot: { byDefault: boolean; now?: boolean | undefined }
  #past: Past | undefined
  #queue: Promise<unknown> | undefined

  constructor(dialect: Dialect, database: Database, isNew: boolean) {
    this.#dialect = dialect
    this.#database = database
    this.#isSnapshot = { byDefault: dialect === 'mysql' }
    if (isNew) this.#past = { isInTransaction: false, settings: undefined }
    speaksKnownProtocol(database)
  }

  /** To be called for every statement, in the order of sending. Undefined for one that is simply to be sent. */
  note({ text, parameters, obstacle }: Statement, isOnOtherConnection = false): Read | undefined {
    if (text?.startsWith(OWN_STATEMENT)) return undefined
    const recorder = recorderFor(this.#database)
    const effects: Effect[] =
      text === undefined ? [{ kind: 'write', why: 'its text is not known' }] : classify(text, this.#dialect)
    for (const effect of effects) {
      if (effect.kind === 'write') noteWrite(this.#database, recorder)
      if (!isOnOtherConnection || (effect.kind === 'setting' && !effect.isLocal)) {
        this.#apply(effect, [text, parameters])
      }
    }
    const main =
      effects.find((effect) => effect.kind === 'write') ??
      effects.find((effect) => effect.kind === 'read' || effect.kind === 'momentary')
    if (!recorder || !main) return undefined
    const verb = /^[\s(]*([a-z]+)/i.exec(text ?? '')?.[1]!.toLowerCase() ?? 'query'
    const label = `${this.#dialect} ${verb}${main.kind === 'read' && main.table ? ` from ${main.table}` : ''}`
    if ('why' in main) return void recorder.pass(label, main.why, main.why === 'it writes, or might')
    const why =
      obstacle ??
      (effects.length > 1 ? 'it has several statements' : undefined) ??
      (this.#transaction === 'spoilt' ? 'its transaction has written or failed' : undefined) ??
      obstacleToReading(this.#database, recorder)
    if (why) return void recorder.pass(label, why, recorder.hasWritten)
    const isUndisturbed = () => obstacleToReading(this.#database, recorder) === undefined
    const isInTransaction = this.#transaction !== 'none' || !this.#isAutocommit
    const { byDefault, now = byDefault } = this.#isSnapshot
    // Recorded rows are of another moment than live ones, and a hit would not even begin the snapshot.
    const doubt = isInTransaction && now ? 'its transaction reads from one snapshot' : undefined
    return {
      recorder,
      label,
      settings: [...this.#settings.values(), ...this.#local],
      builtIns: main.builtIns,
      isUndisturbed,
      ask: (request) => askDatabase(this.#database, recorder, { ...request, label, doubt }),
    }
  }

  /** For a read that turns out to call a function of the user's, which might write. */
  noteHiddenWrite({ recorder, label }: Read, why: string): void {
    noteWrite(this.#database, recorder)
    this.#apply({ kind: 'write', why }, [])
    recorder.notStored(label, why)
  }

  /** PostgreSQL answers nothing more in a transaction that has had an error. */
  noteError(): void {
    if (this.#transaction === 'reading') this.#transaction = 'spoilt'
  }

  get needsAsking(): boolean {
    return this.#past === undefined
  }

  /** All of the session's state that counts; undefined where the read must go out after all. */
  async stateFor({ recorder, label, settings }: Read, ask: () => Promise<Past>): Promise<unknown[] | undefined> {
    const past = this.#past ?? (await ask().catch(() => undefined))
    if (!past || past.isInTransaction) {
      return void recorder.pass(label, 'it is in a transaction whose start testmemo did not see')
    }
    this.#past = past
    return past.settings ? [past.settings, ...settings] : settings
  }

  /** Keeps statements in their order where one waits for the cache. `action` returns a promise to hold up the rest. */
  inOrder(action: () => Promise<unknown> | undefined): void {
    const waiting = this.#queue ? this.#queue.then(action) : action()
    const queue = waiting?.finally(() => {
      if (this.#queue === queue) this.#queue = undefined
    })
    this.#queue = queue
  }

  #apply(effect: Effect, statement: unknown[]): void {
    const remember = () => {
      const id = JSON.stringify(statement, (_, value) => (typeof value === 'bigint' ? `${value}` : value))
      this.#settings.delete(id)
      this.#settings.set(id, statement)
    }
    const isolation = 'isolation' in effect ? effect.isolation : undefined
    if (isolation) {
      this.#isSnapshot[isolation.isDefault && !('isLocal' in effect && effect.isLocal) ? 'byDefault' : 'now'] =
        isolation.isSnapshot
    }
    if (effect.kind === 'end' && !effect.isChained) this.#isSnapshot.now = undefined
    if (effect.kind === 'begin' && this.#transaction === 'none') this.#transaction = 'reading'
    else if (effect.kind === 'write' && (this.#transaction !== 'none' || !this.#isAutocommit)) {
      this.#transaction = 'spoilt'
    } else if (effect.kind === 'setting') {
      this.#isAutocommit = effect.autocommit ?? this.#isAutocommit
      if (effect.isLocal) this.#local = this.#transaction === 'none' ? [] : [...this.#local, statement]
      else {
        this.#hasSetInTransaction ||= this.#transaction !== 'none'
        remember()
      }
    } else if (effect.kind === 'savepoint' || effect.kind === 'end') {
      // A rollback undoes settings, so which of them still hold depends on how each transaction went.
      if (this.#hasSetInTransaction) {
        this.#settings.set(`${this.#settings.size} ${this.#transaction}`, [...statement, this.#transaction])
      }
      if (effect.kind === 'savepoint') this.#local = this.#local.length > 0 ? [...this.#local, statement] : []
      else {
        this.#transaction = effect.isChained ? 'reading' : 'none'
        this.#local = []
        this.#hasSetInTransaction = false
      }
    }
  }
}
