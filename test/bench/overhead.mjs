// What testmemo costs the code that it does not cache. Each is timed inside a Vitest test, for its depth of stack.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { median, row } from './measure.mjs'
import { createProject } from './project.mjs'

const ROUNDS = 41

/** `compare` gives the microseconds of each contender, in each of many short rounds. */
const HEAD = `import fs from 'node:fs'; import { expect, test } from 'vitest'
  async function compare(contenders, count) {
    const rounds = []
    for (let round = 0; round < ${ROUNDS}; round++) {
      const times = {}
      for (const name of round % 2 ? Object.keys(contenders) : Object.keys(contenders).reverse()) {
        const startedAt = performance.now()
        await contenders[name](round)
        // What is left for the next turn counts too.
        await new Promise(setImmediate)
        times[name] = ((performance.now() - startedAt) * 1000) / count
      }
      rounds.push(times)
    }
    return rounds
  }`

function run({ dir }) {
  const { stdout, stderr } = spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run'], {
    cwd: dir,
    encoding: 'utf8',
    env: { ...process.env, NO_COLOR: '1' },
  })
  assert.match(stdout, /1 passed/, stdout + stderr)
  return { output: stdout + stderr, ...JSON.parse(fs.readFileSync(path.join(dir, 'times.json'))) }
}

const CONFIG = {
  'vitest.config.js': `import { testmemo } from 'testmemo/vitest/config'
    export default { plugins: [testmemo()], test: { testTimeout: 600_000 } }`,
}

function rowOf(work, rounds, other, target) {
  const base = median(rounds.map((times) => times.other))
  const testmemo = base * median(rounds.map((times) => times.testmemo / times.other))
  return row(work, { testmemo, [other]: base }, target, 'µs')
}

const READS = 500
const FEW = 50

/** Each has its folder, and how many files there are to take turns. */
const READ = {
  often: ['few', FEW],
  other: ['node_modules/few', FEW],
  once: ['many', ROUNDS * READS],
}

function* reads() {
  const text = JSON.stringify({ text: 'jug '.repeat(200) })
  const files = Object.values(READ).flatMap(([folder, length]) =>
    Array.from({ length }, (_, i) => [`${folder}/${i}.json`, text]),
  )
  const source = `${HEAD}
    const binding = process.binding('fs')
    const functions = () => Object.fromEntries(Object.entries(binding).filter(([, each]) => typeof each === 'function'))
    const load = (file) => fs.existsSync(file) && fs.readFileSync(file, 'utf8')
    // The least that tells whose read it is: the stack, each frame's file, and the line of each that is the project's.
    const asTheyAre = (_, sites) => sites
    const tracing = (original) => function (...args) {
      const { prepareStackTrace, stackTraceLimit } = Error
      Error.prepareStackTrace = asTheyAre
      Error.stackTraceLimit = 100
      const sites = new Error().stack
      Error.prepareStackTrace = prepareStackTrace
      Error.stackTraceLimit = stackTraceLimit
      for (const site of sites) if (site.getFileName() === import.meta.filename && site.getLineNumber()) lines++
      return Reflect.apply(original, this, args)
    }
    let lines = 0
    test('t', async () => {
      const before = functions()
      await import('testmemo')
      const [after, times] = [functions(), {}]
      expect(after.open).not.toBe(before.open)
      for (const [name, [folder, length]] of Object.entries(${JSON.stringify(READ)})) {
        const files = Array.from({ length: ${ROUNDS * READS} }, (_, i) => import.meta.dirname + '/' + folder + '/' + (i % length) + '.json')
        const reading = (hooks) => (round) => {
          Object.assign(binding, hooks)
          expect(files.slice(round * ${READS}, (round + 1) * ${READS}).filter(load)).toHaveLength(${READS})
        }
        const contenders = { testmemo: reading(after), other: reading(before) }
        const traced = { ...before, existsSync: tracing(before.existsSync), readFileUtf8: tracing(before.readFileUtf8) }
        if (name === 'once') contenders.stacks = reading(traced)
        times[name] = await compare(contenders, ${READS})
      }
      expect(lines).toBeGreaterThanOrEqual(2 * ${ROUNDS * READS})
      fs.writeFileSync('times.json', JSON.stringify(times))
    })`
  const { often, other, once } = run(createProject({ ...CONFIG, ...Object.fromEntries(files), 'a.test.js': source }))
  const [work, before] = ['`existsSync` and `readFileSync` outside any call', 'before the import']
  yield rowOf(`${work}, on a project's files that are read often`, often, before, 3)
  yield rowOf(`${work}, on a project's files that are read once`, once, before, 3)
  const bare = once.map(({ stacks, other }) => ({ testmemo: stacks, other }))
  yield rowOf('The same with no testmemo, and a hook that only takes a stack', bare, before)
  yield rowOf(`${work}, on other files`, other, before, 1.3)
}

function* losses(rows, target) {
  const source = `${HEAD}; import { cached } from 'testmemo'; import knex from 'knex'
    const db = knex({ client: 'pg' })
    const toSql = (size) => db('orders').insert(Array.from({ length: size }, (_, id) => ({ id, name: 'jug' }))).toString()
    const cache = cached.with({ onLoss: 'run' })
    test('t', async () => {
      const calling = (call) => async () => {
        for (let i = 0; i < 30; i++) expect(await call(${rows} + (i % 10))).toContain('insert')
      }
      const rounds = await compare({ testmemo: calling((size) => cache(toSql, size)), other: calling(toSql) }, 30)
      fs.writeFileSync('times.json', JSON.stringify({ rounds }))
    })`
  const project = createProject({ ...CONFIG, 'a.test.js': source })
  const [first, second] = [run(project), run(project)]
  assert.match(first.output, /toSql runs without the cache from now on/)
  yield rowOf(`Building an insert of ${rows} rows with knex, cached`, first.rounds, 'calling it directly')
  yield rowOf("The same with `onLoss: 'run'`, in the next run", second.rounds, 'calling it directly', target)
}

export function* overhead() {
  yield* reads()
  yield* losses(500, 1.25)
  yield* losses(100)
}
