import { attempt } from '../../base/attempt.ts'
import { TestmemoError } from '../../base/errors.ts'
import { getOrMake } from '../../base/maps.ts'
import { type Globals } from '../../base/reflect.ts'
import { runSteps } from '../../base/steps.ts'
import { now, printNow } from '../../base/system.ts'
import { printable } from '../../base/text.ts'
import { stopWatching } from '../../call/bridges/replay.ts'
import type { Cache } from '../../call/entries/cache.ts'
import { decisionLine, driftLine, uncoveredLine } from '../../call/explain/messages.ts'
import { heldIn } from '../../call/running/single-flight.ts'
import { type CallEvent, type Flags, type Inside, type Session, warn } from '../../call/session.ts'
import { type Types } from '../../codec/format.ts'
import type { Runner } from '../../watch/effects/runner.ts'
import { clearFolder, clearOnce } from '../clear.ts'
import { stamp } from '../journal.ts'
import { Ledger } from '../ledger.ts'
import type { Run } from '../run-identity.ts'
import type { Project } from '../settings.ts'
import { type Folder, type Keep, openCache, openFolder } from '../storage.ts'
import { keepTrace, tidy } from '../tidy.ts'
import { Tracer } from '../trace.ts'
import { afterFile, afterWorker } from './file-end.ts'
import { currentOwner, currentRetry } from './test-context.ts'

/** What a memo needs of the realm that it is in. */
export interface MemoRealm {
  readonly globals: Globals
  readonly inside: Inside
  readonly runner: Runner | undefined
  readonly types: Types
  finishInBackground(work: Promise<unknown>, onGivenUp: (text: string) => void): void
  untilFileEnds(action: () => void): () => void
  drain(): Promise<void>
}

export interface MemoParts {
  project: Project
  flags: Flags
  run: Run
  realm: MemoRealm
  keep: Keep
  /** For a package that has the settings of the workspace above it. */
  packageRoot?: string | undefined
  /** Whether the run's main process knows this folder, and will tidy it. */
  isRunsOwn(folder: Folder): boolean
}

/** With no main process, the record of the run is held in the test's own memory. */
const MAX_SPANS = 1000

/** Memos with work for the end of the process. */
const untidied = new Set<Memo>()
process.once('exit', () => {
  for (const memo of untidied) memo.tidy()
})

/** One project's cache, as the tests of one realm see it. */
export class Memo implements Session {
  readonly flags
  readonly runId
  readonly startedAt = now()
  readonly root
  readonly dir
  readonly defaults
  readonly maxEntrySize
  readonly replayHosts
  readonly seal
  readonly digest
  readonly notes
  readonly globals
  readonly types
  readonly inWorkspace: Session | undefined
  readonly #parts: MemoParts
  readonly #folder: Folder
  readonly #caches = new Map<string, Cache>()
  readonly #ledger: Ledger | undefined
  #tracer: Tracer | undefined

  constructor(parts: MemoParts) {
    const { project, flags, run, realm } = parts
    this.#parts = parts
    this.#folder = openFolder(project, flags)
    this.#ledger = this.#folder.isWritten && !parts.isRunsOwn(this.#folder) ? new Ledger() : undefined
    this.flags = flags
    this.runId = run.id
    this.root = parts.packageRoot ?? project.root
    if (parts.packageRoot) this.inWorkspace = new Memo({ ...parts, packageRoot: undefined })
    this.dir = project.dir
    this.defaults = project.defaults
    this.maxEntrySize = project.maxEntrySize
    this.replayHosts = project.replayHosts ?? []
    this.seal = this.#folder.seal
    this.digest = this.seal.digest
    this.notes = this.#folder.notes
    this.globals = realm.globals
    this.types = realm.types
    if (flags.clear) clearOnce(this.#folder, run, (id, text) => warn(this, id, text))
  }

  get inside(): Inside {
    return this.#parts.realm.inside
  }

  get runner(): Runner | undefined {
    return this.#parts.realm.runner
  }

  cache(which: 'main' | 'local' | 'scratch'): Cache {
    const { run, keep, project } = this.#parts
    const isLocalAlready = which === 'local' && (project.store === 'disk' || project.store === 'memory')
    const name = isLocalAlready ? 'main' : which
    return getOrMake(this.#caches, name, () =>
      openCache(name, this.#folder, this.flags, run, keep, (id, text) => warn(this, id, text)),
    )
  }

  requireCache(): NodeJS.Dict<NodeJS.Module> {
    return this.#parts.realm.inside.requireCache()
  }

  testFile(): string | undefined {
    return this.runner?.testFile()
  }

  runStartedAt(): number | undefined {
    return this.#parts.run.startedAt()
  }

  owner(): string {
    return currentOwner(this.runner, this.root)
  }

  retry(): object | undefined {
    return currentRetry(this.runner)
  }

  finishInBackground(work: Promise<unknown>): void {
    this.#parts.realm.finishInBackground(work, (text) => warn(this, 'unfinished refresh', text))
  }

  afterFile(cleanUp: () => Promise<void>): () => void {
    return afterFile(this.globals, cleanUp)
  }

  afterWorker(cleanUp: () => Promise<void>): () => void {
    return afterWorker(this.globals, cleanUp)
  }

  get hasHost(): boolean {
    return this.#parts.run.journal !== undefined
  }

  untilFileEnds(abandon: () => void): () => void {
    return this.#parts.realm.untilFileEnds(abandon)
  }

  /** A secret that a task runner has kept from the tests must not go unnoticed. */
  checkSecret(): void {
    const { id, seal, disk, isWritten, project } = this.#folder
    if (seal.isSealed || !isWritten || !this.#parts.run.mark(`secret ${id}`) || !attempt(() => disk.isMostlySealed())) {
      return
    }
    const text = `The entries in ${project.dir} are sealed, but this run has no secret, and is about to store its own in the clear. If TESTMEMO_SECRET is set, let it through to the tests.`
    printNow(printable(`testmemo  warning: ${text}`))
  }

  report(event: CallEvent): void {
    const { run } = this.#parts
    const stamped = Object.assign(event, stamp(), { cache: this.#folder.id })
    if (this.#ledger && ['call', 'used', 'needless', 'spent', 'unstored', 'warning'].includes(event.type)) {
      this.#ledger.add(event)
      this.#tracer ??= new Tracer(this.digest, MAX_SPANS)
      this.#tracer.add(stamped, this.testFile(), this.root)
      if (untidied.size !== untidied.add(this).size && this.testFile()) this.untilFileEnds(() => this.tidy())
    }
    if (event.type === 'warning' && !run.mark(`warned ${event.id}`)) return
    if (run.journal?.append(stamped)) return

    // With no main process to speak at the end of the run, everything is said here.
    if (event.type === 'warning') printNow(printable(`testmemo  warning: ${event.text}`))
    else if (event.type === 'uncovered') warn(this, 'uncovered', uncoveredLine('some cached calls'))
    else if (event.type === 'call' && this.flags.explain) {
      printNow(printable(`testmemo  ${decisionLine(event.status, event.account!)}`))
    } else if (event.type === 'verified' && event.paths.length > 0) {
      throw new TestmemoError(
        'TESTMEMO_DRIFT',
        printable(driftLine(event)),
        'Run with TESTMEMO=refresh to store the new result.',
      )
    }
  }

  /** Does for this memo what the end of a run does for a project. */
  tidy(): void {
    if (!untidied.delete(this)) return
    const run = { runId: this.runId, startedAt: this.startedAt }
    const lines = tidy(this.#folder, this.#ledger!, run)
    if (!this.flags.off) keepTrace(this.#folder, this.#tracer!, run)
    this.#tracer = undefined
    this.#ledger!.flush()
    for (const line of lines) if (this.#parts.run.mark(line)) printNow(printable(`testmemo  ${line}`))
  }

  /** Empties the local cache, or the store that stands in its place. */
  async clear(): Promise<void> {
    const { store, readOnlyStore } = this.#parts.project
    if (this.flags.frozen) return
    if (this.#folder.isWritten || (typeof store === 'object' && !readOnlyStore)) {
      clearFolder(this.#folder, (id, text) => warn(this, id, text))
    }
    if (store !== 'memory' && typeof store !== 'object') return
    const cache = this.cache('main')
    const keys = await runSteps(cache.guard(() => cache.store.list(), []))
    for (const key of new Set([...heldIn(cache).keys(), ...keys])) await runSteps(cache.delete(key))
  }

  async close(): Promise<void> {
    const { realm, keep, project } = this.#parts
    stopWatching(this)
    await realm.drain()
    this.tidy()
    const stores = [...keep.remotes.values(), ...(typeof project.store === 'object' ? [project.store] : [])]
    keep.remotes.clear()
    this.#caches.clear()
    await Promise.allSettled(stores.map(async (store) => store.close?.()))
  }
}
