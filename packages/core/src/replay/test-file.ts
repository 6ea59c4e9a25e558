// What replay knows of the running test file. Outside a runner, the process stands in for one.
import { portablePath } from '../base/disk.ts'
import { homeOf } from '../call/entries/home-package.ts'
import type { Session } from '../call/session.ts'
import { ownerOf } from '../run/owner.ts'
import type { FileRun, ListedTest } from '../watch/effects/runner.ts'

/** What a conversation is told of the requests that are no part of it. */
interface Listener {
  noteUnreplayed(why: string, server?: string): void
  objectionTo(server: string): Error | undefined
}

export class TestFile {
  readonly path: string | undefined
  readonly name: string
  /** The owner of what its hooks and its top level ask. */
  readonly owner: string
  readonly conversations = new Set<Listener>()
  /** Whether any of its requests has gone to a server outside the process. */
  hasSent = false
  readonly #root: string
  readonly #findRun: () => FileRun | undefined
  readonly #atEnd: (() => Promise<void>)[] = []
  #run: FileRun | undefined
  #skippedAtFirst: number | undefined
  #failures: Set<string> | undefined
  #isEndHooked = false
  #hasEnded = false

  constructor(session: Session) {
    this.path = session.testFile()
    this.#root = session.root
    this.name = this.path ? portablePath(this.path, session.root) : 'this call'
    this.owner = this.path ? ownerOf(this.path, undefined, session.root) : ''
    this.#findRun = () => (this.#run ??= this.path ? session.runner?.fileRun() : undefined)
  }

  #tests(...states: ListedTest['state'][]): ListedTest[] {
    const all = this.#findRun()?.tests() ?? []
    if (all.length > 0) this.#skippedAtFirst ??= all.filter(({ state }) => state === 'skipped').length
    return states.length > 0 ? all.filter(({ state }) => states.includes(state)) : all
  }

  #ownersOf(state: ListedTest['state']): Set<string> {
    return new Set(this.#tests(state).map(({ name }) => ownerOf(this.path!, name, this.#root)))
  }

  /** Without isolation, one realm runs many files, and in watch mode the same one again. */
  isRunningIn(session: Session): boolean {
    if (this.#hasEnded || this.path !== session.testFile()) return false
    const { id = this.#run?.id } = (this.#run && session.runner?.fileRun()) ?? {}
    return id === this.#run?.id
  }

  /** From a workspace's root, Vitest names a project after its package. From the package's folder, it has no name. */
  get project(): string {
    const name = this.#findRun()?.project ?? ''
    return name === homeOf(this.#root)[0] ? '' : name
  }

  /** What tells this run of the file from one of other tests. While it loads, only the filter can. */
  choice(): unknown {
    const { filter, seed } = this.#findRun() ?? {}
    const skipped = this.#tests('skipped').map(({ name }) => name)
    return [this.project, seed, this.#tests().length > 0 || !filter ? skipped : filter]
  }

  /** The owners that are tests which this run leaves out. */
  leftOut(): Set<string> {
    return this.#ownersOf('skipped')
  }

  /** Which of its hooks is running; undefined in a test. */
  hookOf(owner: string): string | undefined {
    return owner === this.owner ? this.#findRun()?.place() : undefined
  }

  /** A run that bails marks the tests that it leaves as skipped. */
  get hasFinished(): boolean {
    return (
      this.#tests('waiting', 'running').length === 0 && this.#tests('skipped').length <= (this.#skippedAtFirst ?? 0)
    )
  }

  /** This and `hasPassed` are to be asked once the file has ended. */
  get hasFailed(): boolean {
    this.#failures ??= this.#ownersOf('failed')
    return this.#failures.size > 0 || Boolean(this.#findRun()?.hasFailedOutsideTests())
  }

  /** What a hook was told reaches every test. */
  hasPassed(owner: string): boolean {
    return !this.hasFailed || (owner !== this.owner && !this.#failures!.has(owner))
  }

  /** For a request that went out, and is part of no conversation. */
  noteUnreplayed(why: string, server?: string): void {
    for (const conversation of this.conversations) conversation.noteUnreplayed(why, server)
  }

  /** Why no change may be sent to a server any more. */
  objectionTo(server: string): Error | undefined {
    return [...this.conversations].map((conversation) => conversation.objectionTo(server)).find(Boolean)
  }

  /** The action is run only if `hookEnd` is called too. */
  atEnd(action: () => Promise<void>): void {
    this.#atEnd.push(action)
  }

  /** It costs a few milliseconds, which a file whose answers are all shared is spared. */
  hookEnd(session: Session): void {
    if (!this.path || this.#isEndHooked || session.flags.frozen) return
    this.#isEndHooked = true
    session.afterFile(async () => {
      await Promise.allSettled(this.#atEnd.map((action) => action()))
      this.#hasEnded = true
    })
  }
}
