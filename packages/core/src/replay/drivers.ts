// Finds every loaded copy of each driver, and hooks it.

import { createRequire } from 'node:module'
import path from 'node:path'
import { attempt } from '../base/attempt.ts'
import { findUp, readJson } from '../base/disk.ts'
import { getOrMake } from '../base/maps.ts'
import type { Session } from '../call/session.ts'
import type { Driver, Exports } from './driver.ts'
import { ethers } from './ethers.ts'
import { hookNodeHttp } from './http/node-http.ts'
import { hookBuiltInUndici, undici } from './http/undici.ts'
import { mongodb } from './mongodb.ts'
import { mysql2 } from './mysql2.ts'
import { pg, pgPool } from './pg.ts'
import { postgres } from './postgres.ts'
import { currentSession } from './scope.ts'
import { watchSockets } from './sockets.ts'

const DRIVERS = [pg, pgPool, postgres, mysql2, mongodb, undici, ethers]

/** For each realm, how many modules it had when it was last searched, and the folders searched for ES modules. */
const searched = new WeakMap<object, { count: number; folders: Set<string> }>()
const hookedFiles = new WeakSet<object>()

function hook(driver: Driver, file: string, use: (file: string) => Exports): void {
  const exports: object = use(file)
  // In a circle of imports it may be only half loaded.
  if (hookedFiles.has(exports) || (typeof exports !== 'function' && Object.keys(exports).length === 0)) return
  let manifest: { name?: string; version?: string } | undefined
  for (let dir: string | undefined = file; dir && !manifest?.version; dir = findUp(path.dirname(dir), 'package.json')) {
    manifest = readJson(path.join(dir, 'package.json'))
  }
  if (manifest?.name === driver.name && driver.versions.test(manifest.version!)) {
    driver.hook((other) => use(other ? path.resolve(path.dirname(file), other) : file), manifest.version!)
  }
  hookedFiles.add(exports)
}

function search(session: Session): void {
  const last = getOrMake(searched, session.globals, () => ({ count: 0, folders: new Set<string>() }))
  const modules = session.requireCache()
  const files = Object.keys(modules)
  for (const file of files.length === last.count ? [] : files) {
    const driver = DRIVERS.find((each) => each.file.test(file))
    if (driver) attempt(() => hook(driver, file, (each) => modules[each]?.exports))
  }
  last.count = files.length

  // Jest loads ES modules apart from Node.
  const from = session.testFile() ?? path.join(session.root, 'index.js')
  if (session.globals !== globalThis || last.folders.size === last.folders.add(path.dirname(from)).size) return
  const load = createRequire(from)
  for (const { name, esmFile, ...rest } of DRIVERS) {
    const dir = esmFile && findUp(path.dirname(from), path.join('node_modules', name, esmFile))
    if (dir) attempt(() => hook({ name, ...rest }, load.resolve(path.join(dir, 'node_modules', name, esmFile)), load))
  }
}

export function watchDrivers(session: Session): void {
  hookNodeHttp()
  hookBuiltInUndici()
  search(session)
  // A driver that is loaded later connects before it asks anything.
  watchSockets(() => attempt(() => search(currentSession()!)))
}
