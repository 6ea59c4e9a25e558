// A run, from its main process: all that the Vitest plugin, the Jest preset and the `testmemo` wrapper share.
import { randomBytes } from 'node:crypto'
import os from 'node:os'
import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { randomId } from '../../base/digest.ts'
import { messageOf } from '../../base/errors.ts'
import { getOrMake } from '../../base/maps.ts'
import { fs, now, printNow, stopwatch } from '../../base/system.ts'
import { printable } from '../../base/text.ts'
import { invalidOption, takeDoubts } from '../../base/units.ts'
import type { Flags } from '../../call/session.ts'
import { stretch } from '../../codec/seal.ts'
import { resolveDriver } from '../../store/shared/address.ts'
import { clearOnce } from '../clear.ts'
import { combineFlags, parseFlags } from '../flags.ts'
import { assertPortable, FLAGS_VARIABLE, type Handover, RUN_VARIABLE, writeHandover } from '../handover.ts'
import type { RunEvent } from '../journal.ts'
import { Ledger } from '../ledger.ts'
import { ownersOf } from '../owner.ts'
import { type Run, runOf } from '../run-identity.ts'
import { type Config, type Place, type Project, parseSettings, sharedUrl, toProject, withEnv } from '../settings.ts'
import { type Folder, openFolders } from '../storage.ts'
import { tidy } from '../tidy.ts'
import { type Failures, failureLines } from './failures.ts'
import { prune } from './prune.ts'
import { Readers } from './readers.ts'
import { Servers } from './servers.ts'
import { appendJobSummary, detailLines, driftsIn, totalsOf } from './summary.ts'
import { traceRun } from './trace-run.ts'
import { WatchMode } from './watch-mode.ts'

export interface Ending {
  /** Why this was not a whole, unfiltered, passing run, if it was not. */
  incomplete: string | undefined
  /** The tests that did not pass. */
  skipped: { file: string; name: string }[]
  /** The test files of which every test passed. */
  whole?: string[]
  failures?: Failures
}

export interface Report {
  lines: string[]
  /** The run must fail, although its tests may have passed. */
  hasDrift: boolean
}

/** Settings from a runner's config, which must be able to reach its workers. */
export function parseRunnerSettings(settings: unknown): Config {
  const config = parseSettings(settings)
  if (typeof config.store === 'object') {
    throw invalidOption(
      "In a runner's config, store",
      config.store,
      'a name or a URL. A Store object goes to createMemo({ store })',
    )
  }
  assertPortable(config.defaults)
  return config
}

export class Host {
  readonly flags: Flags
  readonly #handover: Handover
  readonly #run: Run
  readonly #readers = new Map<string, Readers>()
  readonly #servers = new Servers()
  #round = 0
  #startedAt = now()
  #isOpen = false

  constructor(argv: string[] = []) {
    const fromWrapper: string[] = JSON.parse(process.env[FLAGS_VARIABLE] ?? '[]')
    delete process.env[FLAGS_VARIABLE]
    const flags = parseFlags([...fromWrapper, ...argv])
    this.flags = combineFlags(flags, process.env.TESTMEMO)
    const folder = attempt(() => fs.mkdtempSync(path.join(os.tmpdir(), 'testmemo-')))
    this.#handover = {
      id: randomId(),
      folder,
      cwd: process.cwd(),
      flags,
      key: randomBytes(64).toString('hex'),
      projects: [],
    }
    this.#run = runOf(this.#handover, process.env)
    process.once('exit', () => this.#atExit())
  }

  get projects(): Project[] {
    return this.#handover.projects.map(([, project]) => project)
  }

  /** Replaces the projects that have this id, one for each root. The first project set is the run's default. */
  setProject(id: string, config: Config, places: Place[]): void {
    const projects = places.map((place) => withEnv(toProject(config, place), process.env, this.#handover.cwd))
    for (const project of projects) {
      if (project.secret) stretch(project.secret)
      if (sharedUrl(project) && !this.flags.off) resolveDriver(sharedUrl(project)!, project.root)
    }
    for (const text of takeDoubts()) if (this.#run.mark(`warned ${text}`)) printNow(`testmemo  warning: ${text}`)
    const all = this.#handover.projects
    const at = all.findIndex(([each]) => each === id)
    this.#handover.projects = all
      .filter(([each]) => each !== id)
      .toSpliced(at < 0 ? all.length : at, 0, ...projects.map((project): [string, Project] => [id, project]))
    process.env[RUN_VARIABLE] = writeHandover(this.#handover)
  }

  /** Call before the workers start, and again on each rerun. */
  start(): void {
    this.#isOpen = true
    this.#run.begin()
    if (!this.flags.clear) return
    for (const folder of this.#folders()) {
      clearOnce(folder, this.#run, (_, text) => printNow(printable(`testmemo  warning: ${text}`)))
    }
  }

  /** The test files whose cached calls read any of these files. */
  relatedTests(files: string[]): string[] {
    return attempt(() => this.#allReaders().flatMap((readers) => readers.of(files, 'related'))) ?? []
  }

  watch(rerun: (testFiles: string[], changed: string) => void): WatchMode {
    return new WatchMode(() => this.#allReaders(), rerun)
  }

  finish(ending: Ending): Report {
    const events = this.#run.journal?.read() ?? []
    this.#servers.note(events)
    this.#servers.tidy(false)
    // Servers are tidied with the cache off too.
    const startedAt = stopwatch()
    const hasDrift = driftsIn(events).length > 0
    const notes = this.#folders().flatMap((folder) =>
      this.#finishFolder(folder, events, hasDrift ? { ...ending, incomplete: 'the run failed' } : ending),
    )
    if (ending.failures) notes.unshift(...failureLines(ending.failures, events, this.#folders(), this.#roots))
    const { summary: totals, balance } = totalsOf(events, stopwatch() - startedAt, this.flags.off) ?? {}
    const files = [...(ending.whole ?? []), ...ending.skipped.map(({ file }) => file)]
    const traced = { ...this.#thisRound, events, files, roots: this.#roots, notes, summary: totals, balance }
    if (!this.flags.off) attempt(() => traceRun(traced, this.#folders()))
    const summaryFile = process.env.GITHUB_STEP_SUMMARY
    if (totals && summaryFile) appendJobSummary(summaryFile, totals, events, [...detailLines(events, false), ...notes])
    this.#run.endPauses()
    this.#round++
    this.#startedAt = now()
    this.#isOpen = false
    const lines = [...detailLines(events, this.flags.explain === true), ...new Set(notes), ...(totals ? [totals] : [])]
    return { lines: lines.map((line) => `testmemo  ${printable(line)}`), hasDrift }
  }

  /** Prints a report and fails the process on drift. */
  conclude(ending: Ending, print: (text: string) => void = printNow): boolean {
    const { lines, hasDrift } = this.finish(ending)
    if (lines.length > 0) print(lines.join('\n'))
    if (hasDrift) process.exitCode ||= 1
    return hasDrift
  }

  get #roots(): string[] {
    return this.projects.map(({ root }) => root)
  }

  get #thisRound() {
    return { runId: `${this.#run.id} ${this.#round}`, startedAt: this.#startedAt }
  }

  #folders(): Folder[] {
    return openFolders(this.projects, this.flags)
  }

  #readersIn(folder: Folder): Readers {
    return getOrMake(this.#readers, folder.id, () => new Readers(folder))
  }

  #allReaders(): Readers[] {
    return this.#folders().map((folder) => this.#readersIn(folder))
  }

  #finishFolder(folder: Folder, events: RunEvent[], { incomplete, skipped, whole = [] }: Ending): string[] {
    if (!this.flags.off) {
      attempt(() =>
        this.#readersIn(folder).record(
          events.filter(({ cache }) => cache === folder.id),
          whole,
        ),
      )
    }
    const ledger = new Ledger()
    // The journal is in order of use, which eviction keeps to.
    for (const [i, event] of events.entries()) {
      if (event.cache === folder.id) ledger.add(event, now() + i / events.length)
    }
    const lines = tidy(folder, ledger, this.#thisRound)
    if (!this.flags.prune || (!this.#isOpen && ledger.used.size === 0)) return lines
    const refusal = this.flags.off
      ? 'the cache was off'
      : this.#run.journal
        ? incomplete
        : "the run's calls could not be recorded"
    if (refusal) return [...lines, `not pruned: ${refusal}, so entries that are still needed may have gone unused`]
    const owners = skipped.flatMap((test) => ownersOf(test, this.#roots))
    try {
      return [...lines, prune(folder, ledger.used.keys(), new Set(owners))]
    } catch (error) {
      return [...lines, `not pruned: ${messageOf(error)}`]
    }
  }

  /** Speaks for a run that never reached its end hook, as when Jest bails. */
  #atExit(): void {
    if (this.#round === 0 || this.#isOpen) {
      this.conclude({
        incomplete: this.#isOpen ? 'the run bailed or was stopped' : 'the runner did not report how the run ended',
        skipped: [],
      })
    }
    this.#servers.tidy(true)
    const { folder } = this.#handover
    if (folder) attempt(() => fs.rmSync(folder, { recursive: true, force: true }))
  }
}
