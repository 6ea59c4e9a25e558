// Finds every loaded copy of each driver, and hooks it.

import { createRequire } from 'node:module'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { findUp, readJson } from '../base/disk.ts'
import { getOrMake } from '../base/maps.ts'
import { type Session, warn } from '../call/session.ts'
import type { Driver } from './driver.ts'
import { ethers } from './ethers.ts'
import { hookNodeHttp } from './http/node-http.ts'
import { watchServers } from './http/own-server.ts'
import { hookBuiltInUndici, undici } from './http/undici.ts'
import { type Loaded, onEachLoad } from './loading.ts'
import { mongodb } from './mongodb.ts'
import { mysql2 } from './mysql2.ts'
import { pg, pgPool } from './pg.ts'
import { postgres } from './postgres-js.ts'
import { currentSession } from './scope.ts'
import { watchHttp2, watchSockets } from './sockets.ts'
import type { TestFile } from './test-file.ts'

const DRIVERS = [pg, pgPool, postgres, mysql2, mongodb, undici, ethers]

/** A driver's package, as it is installed in one place. */
interface Installed {
  driver: Driver
  dir: string
  version: string
}

interface Watch {
  /** Whether its loader tells of each module. */
  isTold: boolean
  /** The test files in which a call has searched it. */
  files: WeakSet<TestFile>
  /** The folders that were searched for ES modules. */
  folders: Set<string>
}

const watches = new WeakMap<object, Watch>()
const installedByFile = new Map<string, Installed | null>()
const hookedFiles = new WeakSet<object>()

function installedAround(file: string, driver: Driver): Installed | null {
  const dir = file === path.dirname(file) ? undefined : findUp(path.dirname(file), 'package.json')
  if (!dir) return null
  const { name, version } = readJson<{ name?: string; version?: string }>(path.join(dir, 'package.json')) ?? {}
  // One with no version only says what kind of modules a folder has.
  if (!version) return installedAround(dir, driver)
  return name === driver.name ? { driver, dir: dir + path.sep, version } : null
}

/** Null for any file but the one by which a driver is known. */
function installedWith(file: string): Installed | null {
  return getOrMake(installedByFile, file, () => {
    const driver = DRIVERS.find((each) => each.file.test(file))
    return driver ? installedAround(file, driver) : null
  })
}

function hook({ driver, version }: Installed, file: string, use: Loaded['use']): void {
  const exports: object | undefined = use(file)
  // In a circle of imports it may be only half loaded.
  if (!exports || hookedFiles.has(exports) || (typeof exports !== 'function' && Object.keys(exports).length === 0)) {
    return
  }
  hookedFiles.add(exports)
  const tryHook = () => [driver.hook((other) => use(other ? path.resolve(path.dirname(file), other) : file), version)]
  if (driver.versions.test(version) && attempt(tryHook)) return
  const text = `Replay has no hook that fits ${driver.name} ${version}, so its requests go out, and its writes are not seen.`
  warn(currentSession()!, text, text)
}

/** A pool must be hooked before it opens its first connection, which a hit does without. */
function hookAsLoaded(session: Session): boolean {
  const waiting = new Map<Loaded, Installed>()
  return onEachLoad(session, (loaded) => {
    const found = installedWith(loaded.file)
    if (found) waiting.set(loaded, found)
    for (const [each, installed] of waiting) {
      // A hook needs the package's other files too.
      if (loaded.importers.some((file) => file.startsWith(installed.dir))) continue
      waiting.delete(each)
      hook(installed, each.file, each.use)
    }
  })
}

function search(session: Session): void {
  const modules = session.requireCache()
  for (const file of Object.keys(modules)) {
    const installed = installedWith(file)
    if (installed) attempt(() => hook(installed, file, (each) => modules[each]?.exports))
  }

  // Jest loads ES modules apart from Node.
  const { folders } = watches.get(session.globals)!
  const from = session.testFile() ?? path.join(session.root, 'index.js')
  if (session.globals !== globalThis || folders.size === folders.add(path.dirname(from)).size) return
  const load = createRequire(from)
  for (const driver of DRIVERS) {
    const name = driver.esmFile && path.join('node_modules', driver.name, driver.esmFile)
    const dir = name && findUp(path.dirname(from), name)
    const file = dir && attempt(() => load.resolve(path.join(dir, name)))
    const installed = file && installedAround(file, driver)
    if (installed) attempt(() => hook(installed, file, load))
  }
}

function searchAgain(): void {
  watchHttp2()
  search(currentSession()!)
}

/** `file` is given for a call, which comes after its file's imports. Those may go past the loader that is watched. */
export function watchDrivers(session: Session, file?: TestFile): void {
  watchServers()
  hookNodeHttp()
  hookBuiltInUndici()
  watchHttp2()
  const start = () => ({ isTold: hookAsLoaded(session), files: new WeakSet(), folders: new Set<string>() })
  const { isTold, files } = getOrMake(watches, session.globals, start)
  if (!isTold || !file || !files.has(file)) search(session)
  if (file) files.add(file)
  // One that is not found as it loads connects before it asks anything.
  watchSockets(() => attempt(searchAgain))
}
