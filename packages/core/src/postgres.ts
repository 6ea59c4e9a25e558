// testmemo/postgres
import 'testmemo'
import vm from 'node:vm'
import type { PGlite, PGliteInterfaceExtensions, PGliteOptions } from '@electric-sql/pglite'
import { type Engine, loadEngine } from './api/load-engine.ts'
import { disposable, shellOf } from './api/shell.ts'
import type { Disposing, FixtureOptions } from './api/types.ts'
import type { Realm } from './run/worker/realm.ts'

/** A private copy of the database that a set-up filled. */
export interface CachedDatabase<Value> extends Disposing {
  url: string
  /** What the set-up returned. */
  value: Value
  /** Puts it back as the set-up left it. Its URL stays, and an open pool goes on working. */
  reset(): Promise<void>
  /** It is dropped when its `scope` ends at the latest. Whoever is still connected is cut off. */
  drop(): Promise<void>
}

export type DatabaseOptions<Value> = FixtureOptions<Value> & {
  /** The database to start from. The default is the one that a plain `create database` copies. */
  template?: string
}

/** What a copy has beside PGlite's own members. */
export interface CachedPGlite<Value> {
  /** What the set-up returned. */
  value: Value
  /** Puts it back as the set-up left it. */
  reset(): Promise<void>
}

type Extended<Options extends PGliteOptions> = PGlite & PGliteInterfaceExtensions<Options['extensions']>

const engine: Engine = loadEngine()
const { later, own } = shellOf(engine)
const session = () => (Reflect.get(globalThis, Symbol.for('testmemo.realm')) as Realm).defaultMemo()

function requestFor(caller: string, of: 'fixture' | 'database', fn: unknown, options: unknown = {}) {
  engine.assertFunction(fn, caller)
  return { fn, args: [], options: engine.parseOptions(options, of) }
}

/** Runs a set-up that fills a new database on the server once, and gives each caller a copy. */
export function cachedDatabase<Result>(
  serverUrl: string | URL,
  setUp: (url: string) => Result,
  options?: NoInfer<DatabaseOptions<Awaited<Result>>>,
): Promise<CachedDatabase<Awaited<Result>>> {
  return later(
    () =>
      engine.fixtures().cachedDatabase(session(), requestFor('cachedDatabase', 'database', setUp, options), serverUrl),
    ({ url, value, reset, drop }) =>
      disposable({ url, value: value as Awaited<Result>, reset: () => later(reset, () => {}), drop }, drop),
  )
}

/** Jest's sandbox can run PGlite only under --experimental-vm-modules. Without that, Node itself loads it. */
const canImport = () => vm.runInThisContext('globalThis') === globalThis || 'SourceTextModule' in vm

/** Runs a set-up that fills a new PGlite once, and gives each caller a copy, with what the set-up returned as `value`. */
export function cachedPGlite<Result, Options extends Omit<PGliteOptions, 'dataDir' | 'fs'> = object>(
  setUp: (db: NoInfer<Extended<Options>>) => Result,
  options: NoInfer<FixtureOptions<Awaited<Result>>> & { pglite?: Options } = {},
): Promise<Extended<Options> & CachedPGlite<Awaited<Result>>> {
  const ask = async () => {
    const { pglite = {}, ...rest } = options
    const request = requestFor('cachedPGlite', 'fixture', setUp, rest)
    const load = canImport() ? async () => import('@electric-sql/pglite') : undefined
    return engine.fixtures().cachedPGlite(session(), request, load, pglite)
  }
  return later(
    ask,
    ({ instance, value, reset }) => Object.assign(instance, { value, reset: () => later(reset, () => {}) }) as never,
  )
}

/** A digest of the definitions and rows of `tables`, or of all. It is the same on any server with the same data. */
export function contentKey(
  client: { query(sql: string): PromiseLike<unknown> },
  tables?: string | readonly string[],
): Promise<string> {
  return later(() => engine.fixtures().contentKey(client, tables), String)
}

for (const fn of [cachedDatabase, cachedPGlite, contentKey]) own(fn as never)
