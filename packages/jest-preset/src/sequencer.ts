// Jest gives a sequencer every project's config before the global setup, and the results after the reporters.
// Unlike a reporter or a global setup, a preset's sequencer is seldom replaced by the user's config or command line.
import { createRequire } from 'node:module'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { attempt } from '@testmemo/core/base/attempt.ts'
import {
  failedIn,
  jestModule,
  notPassedIn,
  type ProjectConfig,
  type Results,
  readCommandLine,
  wholeIn,
  whyIncomplete,
} from './jest-run.ts'
import { locate, registry } from './registry.ts'

interface Test {
  context: { config: ProjectConfig }
}

interface Sequencer {
  sort(tests: Test[]): Test[] | Promise<Test[]>
  shard(tests: Test[], options: unknown): Test[] | Promise<Test[]>
  allFailedTests(tests: Test[]): Test[] | Promise<Test[]>
  cacheResults(tests: Test[], results: Results): void
}

/** Looks for a preset's file as Jest does. */
async function sequencerOfPreset({ name, root }: { name: string; root: string }): Promise<string | undefined> {
  const require = createRequire(path.join(root, 'index.js'))
  const given = name.replace('<rootDir>', root)
  const stems = given.startsWith('.') ? [given, `${given}/jest-preset`] : [`${given}/jest-preset`, given]
  const names = stems.flatMap((stem) => ['', '.cjs', '.mjs'].map((extension) => stem + extension))
  const file = names.map((each) => attempt(() => require.resolve(each))).find(Boolean)
  const loaded = file && (file.endsWith('.json') ? require(file) : (await import(pathToFileURL(file).href)).default)
  const sequencer: string | undefined = (loaded?.default ?? loaded)?.testSequencer
  return sequencer && path.basename(sequencer) !== 'jest-sequencer.cjs' ? sequencer : undefined
}

export default class MemoSequencer implements Sequencer {
  readonly #options: unknown
  #inner: Sequencer | undefined
  #argv: Record<string, unknown> | undefined
  #found = 0

  constructor(options: unknown) {
    this.#options = options
  }

  /** For the `testmemo` command. */
  static locate = locate

  async sort(tests: Test[]): Promise<Test[]> {
    const { host, setupFiles } = registry()
    const projects = [...new Set(tests.map((test) => test.context.config))]
    locate(projects)
    // A project that is given as a path has a config of its own, which withMemo never saw.
    for (const { setupFilesAfterEnv: own } of projects) if (!own.includes(setupFiles[0]!)) own.unshift(...setupFiles)
    this.#found = Math.max(this.#found, tests.length)
    const argv = host.flags.prune ? await readCommandLine() : undefined
    // These filter before a sequencer is asked, and may be set in a config too.
    const { filter, onlyChanged, changedSince, lastCommit, shard } = Object(Object(this.#options).globalConfig)
    const configured = Object.entries({ filter, onlyChanged, changedSince, lastCommit, shard }).filter(
      ([, value]) => value,
    )
    this.#argv = argv && { ...argv, ...Object.fromEntries(configured) }
    host.start()
    // Jest says nothing of the end of a run that has no tests.
    registry().watchMode?.[tests.length > 0 ? 'runStarted' : 'runEnded']()
    return (await this.#load(tests)).sort(tests)
  }

  async shard(tests: Test[], options: unknown): Promise<Test[]> {
    this.#found = tests.length
    return (await this.#load(tests)).shard(tests, options)
  }

  async allFailedTests(tests: Test[]): Promise<Test[]> {
    return (await this.#load(tests)).allFailedTests(tests)
  }

  cacheResults(tests: Test[], results: Results): void {
    this.#inner?.cacheResults(tests, results)
    const { host, watchMode } = registry()
    const incomplete = whyIncomplete(this.#argv, results, this.#found)
    const failures = { tests: failedIn(results), command: ['jest', '--runTestsByPath'] }
    const hasDrift = host.conclude({ incomplete, skipped: notPassedIn(results), whole: wholeIn(results), failures })
    watchMode?.runEnded()
    if (hasDrift) results.success = false
  }

  async #load(tests: Test[]): Promise<Sequencer> {
    if (this.#inner) return this.#inner
    const root = tests[0]?.context.config.rootDir ?? process.cwd()
    const { sequencer, preset } = registry()
    const own = (sequencer ?? (preset && (await sequencerOfPreset(preset))))?.replace('<rootDir>', preset?.root ?? root)
    const file = own
      ? createRequire(path.join(root, 'index.js')).resolve(own)
      : jestModule('jest-config')!.resolve('@jest/test-sequencer')
    const loaded = (await import(pathToFileURL(file).href)).default
    this.#inner = new (loaded.default ?? loaded)(this.#options) as Sequencer
    return this.#inner
  }
}
