// Finds every loaded copy of each driver, and hooks it.

import Module, { createRequire } from 'node:module'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { findUp, readJson } from '../base/disk.ts'
import { getOrMake } from '../base/maps.ts'
import { type Session, warn } from '../call/session.ts'
import { jestRuntime } from '../libraries/jest.ts'
import { type Driver, type Exports, patch } from './driver.ts'
import { ethers } from './ethers.ts'
import { hookNodeHttp } from './http/node-http.ts'
import { watchServers } from './http/own-server.ts'
import { hookBuiltInUndici, undici } from './http/undici.ts'
import { mongodb } from './mongodb.ts'
import { mysql2 } from './mysql2.ts'
import { pg, pgPool } from './pg.ts'
import { postgres } from './postgres-js.ts'
import { currentSession } from './scope.ts'
import { watchHttp2, watchSockets } from './sockets.ts'

const DRIVERS = [pg, pgPool, postgres, mysql2, mongodb, undici, ethers]

/** For each realm, how many modules it had when it was last searched, and the folders searched for ES modules. */
const searched = new WeakMap<object, { count: number; folders: Set<string> }>()
const hookedFiles = new WeakSet<object>()

function hook(driver: Driver, file: string, use: (file: string) => Exports, session: Session): void {
  const exports: object = use(file)
  // In a circle of imports it may be only half loaded.
  if (hookedFiles.has(exports) || (typeof exports !== 'function' && Object.keys(exports).length === 0)) return
  let manifest: { name?: string; version?: string } | undefined
  for (let dir: string | undefined = file; dir && !manifest?.version; dir = findUp(path.dirname(dir), 'package.json')) {
    manifest = readJson(path.join(dir, 'package.json'))
  }
  hookedFiles.add(exports)
  if (manifest?.name !== driver.name) return
  const version = manifest.version!
  const tryHook = () => [driver.hook((other) => use(other ? path.resolve(path.dirname(file), other) : file), version)]
  if (driver.versions.test(version) && attempt(tryHook)) return
  const text = `Replay has no hook that fits ${driver.name} ${version}, so its requests go out, and its writes are not seen.`
  warn(session, text, text)
}

function search(session: Session): void {
  watchHttp2()
  const last = getOrMake(searched, session.globals, () => ({ count: 0, folders: new Set<string>() }))
  const modules = session.requireCache()
  const files = Object.keys(modules)
  for (const file of files.length === last.count ? [] : files) {
    const driver = DRIVERS.find((each) => each.file.test(file))
    if (driver) attempt(() => hook(driver, file, (each) => modules[each]?.exports, session))
  }
  last.count = files.length

  // Jest loads ES modules apart from Node.
  const from = session.testFile() ?? path.join(session.root, 'index.js')
  if (session.globals !== globalThis || last.folders.size === last.folders.add(path.dirname(from)).size) return
  const load = createRequire(from)
  for (const driver of DRIVERS) {
    const file = driver.esmFile && path.join('node_modules', driver.name, driver.esmFile)
    const dir = file && findUp(path.dirname(from), file)
    if (dir) attempt(() => hook(driver, load.resolve(path.join(dir, file)), load, session))
  }
}

const searchAgain = () => attempt(() => search(currentSession()!))

let isLoadingWatched = false

/** A pool must be hooked before it opens its first connection, which a hit does without. */
function watchLoading(): void {
  if (isLoadingWatched) return
  isLoadingWatched = true
  const loaders = [
    [Module.prototype, 'load'],
    [jestRuntime(Reflect.get(Module, '_cache')), 'requireModuleOrMock'],
  ] as const
  for (const [prototype, method] of loaders) {
    patch(prototype ?? {}, method, (_, original, args: unknown[]) => {
      const exports: unknown = original(...args)
      // Node is given a file, and Jest a name.
      if (args[1] === pgPool.name || (args.length === 1 && pgPool.file.test(String(args[0])))) searchAgain()
      return exports
    })
  }
}

export function watchDrivers(session: Session): void {
  watchServers()
  hookNodeHttp()
  hookBuiltInUndici()
  search(session)
  watchLoading()
  // One that is not found as it loads connects before it asks anything.
  watchSockets(searchAgain)
}
