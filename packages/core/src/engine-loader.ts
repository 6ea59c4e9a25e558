// Vitest gives each test file a new process, where compiling a bundle costs more than a hit does. So the first one
// leaves V8's compiled form in the run's private temporary folder. Never in the cache folder, which may come from
// somewhere else and must hold nothing that runs.
import { hash, randomUUID } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import vm from 'node:vm'
import { attempt } from './base/attempt.ts'

type Engine = typeof import('./engine.ts')

const { existsSync, readFileSync, renameSync, writeFileSync } = fs
const folder = process.env.VITEST_WORKER_ID && attempt(() => JSON.parse(process.env.TESTMEMO_RUN!).folder)
const [HEAD, TAIL] = [Buffer.from('(function (exports, require, __filename, __dirname) {'), Buffer.from('\n})')]

/** V8 compiles a function as it first runs. So a form that is taken after a call holds more than one taken at once. */
const unused = new Map<string, vm.Script>()

function keep(file: string, script: vm.Script): void {
  const temp = `${file}.${randomUUID()}`
  attempt(() => existsSync(file) || [writeFileSync(temp, script.createCachedData()), renameSync(temp, file)])
}

function loadCompiled(filename: string): object {
  // The build leaves only ASCII in it.
  const source = Buffer.concat([HEAD, readFileSync(filename), TAIL]).toString('latin1')
  // V8 checks only the source's length, and a monorepo may have two copies of testmemo.
  const loaded = path.join(folder, `compiled-${hash('sha1', filename)}`)
  const used = `${loaded}-used`
  const best = [used, loaded].find((file) => existsSync(file))
  const script = new vm.Script(source, { filename, cachedData: best ? readFileSync(best) : undefined })
  const exports = {}
  script.runInThisContext()(exports, createRequire(filename), filename, __dirname)
  if (!best) keep(loaded, script)
  if (best !== used) unused.set(used, script)
  return exports
}

function load(name: string): unknown {
  const filename = path.join(__dirname, name)
  return (folder && attempt(() => loadCompiled(filename))) || createRequire(filename)(filename)
}

function noteUse(): void {
  for (const [file, script] of unused) keep(file, script)
  unused.clear()
}

const engine = load('engine-core.cjs') as Engine
engine.useLoader({ load, noteUse })

export default engine
