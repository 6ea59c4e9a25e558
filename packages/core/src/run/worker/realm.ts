// A realm is a global object with its tests: the process in plain Node, one test file under Jest.

import path from 'node:path'
import { attempt } from '../../base/attempt.ts'
import { TestmemoError } from '../../base/errors.ts'
import { getOrMake } from '../../base/maps.ts'
import type { Globals } from '../../base/reflect.ts'
import { fs, startDir, waitAtMost } from '../../base/system.ts'
import { count, describe } from '../../base/text.ts'
import type { TypeCodec } from '../../base/type-codec.ts'
import { invalidOption } from '../../base/units.ts'
import { watchIfReplaying } from '../../call/bridges/replay.ts'
import type { Inside } from '../../call/session.ts'
import type { Types } from '../../codec/format.ts'
import { type VitestTask, vitestRoot, vitestWorker, watchVitestSuites } from '../../libraries/vitest.ts'
import { findRunner, type Runner } from '../../watch/effects/runner.ts'
import { follow } from '../../watch/start.ts'
import { combineFlags } from '../flags.ts'
import { type Handover, PROJECT_VARIABLE, RUN_VARIABLE, readHandover } from '../handover.ts'
import { runOf } from '../run-identity.ts'
import { type Env, type Project, parseSettings, rootAbove, toProject, withEnv } from '../settings.ts'
import { Keep, openFolder } from '../storage.ts'
import { afterCollection, afterFile } from './file-end.ts'
import { Memo, type MemoRealm } from './memo.ts'

const MAX_DRAIN = 30_000
const VARIABLES = [RUN_VARIABLE, PROJECT_VARIABLE, 'TESTMEMO', 'TESTMEMO_DIR', 'TESTMEMO_STORE', 'TESTMEMO_SECRET']

const realms = new WeakMap<Globals, Realm>()
const processWide = new Keep()
/** The last Jest test file that began in this process. */
let lastJestRealm: WeakRef<Realm> | undefined

export function realmOf(globals: Globals, inside: Inside): Realm {
  return getOrMake(realms, globals, () => {
    const realm = new Realm(globals, inside)
    if (globals !== globalThis) {
      // Without the preset nothing tells us that a test file has ended, except that the next one begins.
      lastJestRealm?.deref()?.endFile()
      lastJestRealm = new WeakRef(realm)
    }
    // The Jest setup file finds its realm here, and so costs nothing in a test file that never uses the cache.
    Object.defineProperty(globals, Symbol.for('testmemo.realm'), { value: realm, configurable: true })
    return realm
  })
}

export class Realm implements MemoRealm {
  readonly globals: Globals
  readonly inside: Inside
  readonly runner: Runner | undefined
  readonly types: Types = []
  readonly #background = new Map<Promise<unknown>, (text: string) => void>()
  readonly #atFileEnd = new Set<() => void>()
  #default: { memo: Memo; variables: (string | undefined)[] } | undefined

  constructor(globals: Globals, inside: Inside) {
    this.globals = globals
    this.inside = inside
    this.runner = findRunner(globals, inside)
  }

  get #env(): Env {
    return this.globals.process?.env ?? process.env
  }

  /** The memo behind `cached`. It follows the environment, which a test or its setup may change. */
  defaultMemo(): Memo {
    const env = this.#env
    if (this.#default?.variables.every((value, i) => value === env[VARIABLES[i]!])) return this.#default.memo
    const memo = this.#open(
      (handover) => this.#projectIn(handover) ?? toProject(parseSettings(), { root: this.#root(undefined) }),
      processWide,
    )
    this.#default = { memo, variables: VARIABLES.map((name) => env[name]) }
    return memo
  }

  /** Called as testmemo loads. A fault in the settings is left for the first call to report. */
  startWatching(): void {
    attempt(() => {
      const memo = this.defaultMemo()
      if (memo.defaults.track !== false && !memo.flags.off) follow(memo)
      watchIfReplaying(memo)
    })
  }

  createMemo(settings: unknown): Memo {
    const config = parseSettings(settings)
    const memo = this.#open(
      (handover) => toProject(config, { root: this.#root(handover), base: process.cwd() }),
      new Keep(),
    )
    // A missing driver is reported now rather than at the first call.
    memo.cache('main')
    if (config.replayHosts || config.defaults.replay) watchIfReplaying(memo)
    return memo
  }

  registerType(Class: unknown, codec?: TypeCodec): void {
    if (typeof Class !== 'function' || typeof Class.prototype !== 'object') {
      throw new TestmemoError(
        'TESTMEMO_NOT_A_FUNCTION',
        `registerType needs a class, and got ${describe(Class)}.`,
        'Pass the class itself: registerType(Decimal).',
      )
    }
    if (codec !== undefined && (typeof codec?.encode !== 'function' || typeof codec.decode !== 'function')) {
      throw invalidOption(`The codec of ${Class.name}`, codec, '{ encode: (value) => data, decode: (data) => value }')
    }
    const again = this.types.findIndex((type) => type.Class === Class)
    if (again >= 0) this.types.splice(again, 1)
    this.types.push({ name: codec?.name ?? Class.name, Class, prototype: Class.prototype, codec })
  }

  finishInBackground(work: Promise<unknown>, onGivenUp: (text: string) => void): void {
    this.#watch()
    afterCollection(this.globals, (file) => this.#watch(file))
    // For a file with no test left to wait for it, as in an afterAll hook.
    const cancel = vitestWorker(this.globals) && afterFile(this.globals, () => this.drain())
    this.#background.set(work, onGivenUp)
    work.then(() => {
      this.#background.delete(work)
      cancel?.()
    })
  }

  /** Waits, for a bounded time, for the refreshes that are under way. */
  async drain(): Promise<void> {
    if (this.#background.size === 0 || (await waitAtMost(MAX_DRAIN, Promise.all(this.#background.keys())))) return
    const text = `Gave up on ${count(this.#background.size, 'background refresh', 'background refreshes')} after ${MAX_DRAIN / 1000}s. The old values are kept.`
    for (const onGivenUp of this.#background.values()) onGivenUp(text)
    this.#background.clear()
  }

  untilFileEnds(action: () => void): () => void {
    this.#watch()
    this.#atFileEnd.add(action)
    return () => this.#atFileEnd.delete(action)
  }

  /** A computation that outlives its test file, as after a timeout, must not keep other workers waiting. */
  endFile(): void {
    const actions = [...this.#atFileEnd]
    this.#atFileEnd.clear()
    for (const action of actions) action()
  }

  #watch(collected?: VitestTask): void {
    const onEnd = async (isFileEnd: boolean) => {
      await this.drain()
      if (isFileEnd) this.endFile()
    }
    watchVitestSuites(this.globals, onEnd, collected)
  }

  #root(handover: Handover | undefined): string {
    return this.#projectIn(handover)?.root ?? vitestRoot(this.globals) ?? rootAbove(startDir)
  }

  #projectIn(handover: Handover | undefined): Project | undefined {
    const id = Reflect.get(this.globals, PROJECT_VARIABLE) ?? this.#env[PROJECT_VARIABLE]
    const file = path.resolve(this.runner?.testFile() ?? '/')
    // Jest projects that share a preset have one id, and differ by root.
    const named = handover?.projects.filter(([each]) => each === id).map(([, project]) => project) ?? []
    const nearest = named.filter(({ root }) => file.startsWith(root)).sort((a, b) => b.root.length - a.root.length)[0]
    const [firstId, first] = handover?.projects[0] ?? []
    // A Vitest project with no plugin must not take another project's defaults. The wrapper's are for everyone.
    return nearest ?? named[0] ?? (vitestRoot(this.globals) && firstId ? undefined : first)
  }

  #open(choose: (handover: Handover | undefined) => Project, keep: Keep): Memo {
    // A test may replace its whole environment; the run's own variable is then still in the process's.
    const env = this.#env
    const handover = readHandover(env[RUN_VARIABLE] ?? process.env[RUN_VARIABLE] ?? runAtLoad)
    const cwd = handover?.cwd ?? startDir
    const run = runOf(handover, env)
    const project = withEnv(choose(handover), env, cwd)
    const own = path.resolve(vitestRoot(this.globals) ?? project.root)
    return new Memo({
      project,
      // Its entries must be the same when its tests are run from its own folder.
      packageRoot: own !== project.root && fs.existsSync(path.join(own, 'package.json')) ? own : undefined,
      flags: combineFlags(handover?.flags ?? {}, env.TESTMEMO),
      run,
      realm: this,
      keep,
      isRunsOwn: ({ id }) =>
        run.journal !== undefined && handover!.projects.some(([, project]) => openFolder(project).id === id),
    })
  }
}

const runAtLoad = process.env[RUN_VARIABLE]
