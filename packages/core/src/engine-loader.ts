// Vitest gives each test file a new process, where compiling the engine costs more than a hit does. So the first one
// leaves V8's compiled form in the run's private temporary folder. Never in the cache folder, which may come from
// somewhere else and must hold nothing that runs.
import { hash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import { attempt } from './base/attempt.ts'

const filename = path.join(__dirname, 'engine-core.cjs')

function loadCompiled(folder: string): typeof import('./engine.ts') {
  const { renameSync, writeFileSync } = fs
  const source = fs.readFileSync(filename, 'utf8')
  // V8 checks only the source's length, and a monorepo may have two copies of testmemo.
  const file = path.join(folder, `compiled-${hash('sha1', filename)}`)
  const cachedData = fs.existsSync(file) ? fs.readFileSync(file) : undefined
  const script = new vm.Script(`(function (exports, require, __filename, __dirname) {${source}\n})`, {
    filename,
    cachedData,
  })
  const engine = {} as typeof import('./engine.ts')
  script.runInThisContext()(engine, createRequire(filename), filename, __dirname)
  if (cachedData) return engine

  let isSaved = false
  const callCached: typeof engine.callCached = (...args) => {
    const result = engine.callCached(...args)
    // After a call, so that the functions on its path are compiled too.
    if (!isSaved) {
      isSaved = true
      const temp = `${file}.${randomUUID()}`
      attempt(() => [writeFileSync(temp, script.createCachedData()), renameSync(temp, file)])
    }
    return result
  }
  return { ...engine, callCached }
}

const folder = process.env.VITEST_WORKER_ID && attempt(() => JSON.parse(process.env.TESTMEMO_RUN!).folder)

export default (folder && attempt(() => loadCompiled(folder))) || createRequire(filename)(filename)
