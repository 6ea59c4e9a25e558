// What testmemo costs the code that it does not cache. Each is timed inside a Vitest test, for its depth of stack.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { median, row } from './measure.mjs'
import { createProject } from './project.mjs'

/** `compare` gives the microseconds of each contender, in each of many short rounds. */
const HEAD = `import fs from 'node:fs'; import { expect, test } from 'vitest'
  async function compare(contenders, count) {
    const rounds = []
    for (let round = 0; round < 41; round++) {
      const times = {}
      for (const name of round % 2 ? Object.keys(contenders) : Object.keys(contenders).reverse()) {
        const startedAt = performance.now()
        await contenders[name]()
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

const FILES = 50
const PASSES = 10

function* reads() {
  const folders = { "the project's files": ['data', 3], 'other files': ['node_modules/data', 1.3] }
  const files = Object.values(folders).flatMap(([folder]) =>
    Array.from({ length: FILES }, (_, i) => [`${folder}/${i}.json`, JSON.stringify({ i, text: 'jug '.repeat(200) })]),
  )
  const source = `${HEAD}
    const binding = process.binding('fs')
    const functions = () => Object.fromEntries(Object.entries(binding).filter(([, each]) => typeof each === 'function'))
    test('t', async () => {
      const before = functions()
      await import('testmemo')
      const [after, times] = [functions(), {}]
      expect(after.open).not.toBe(before.open)
      for (const [folder] of ${JSON.stringify(Object.values(folders))}) {
        const files = Array.from({ length: ${FILES} }, (_, i) => import.meta.dirname + '/' + folder + '/' + i + '.json')
        const load = (file) => fs.existsSync(file) && fs.readFileSync(file, 'utf8')
        const reading = (hooks) => () => {
          Object.assign(binding, hooks)
          let found = 0
          for (let i = 0; i < ${PASSES}; i++) found += files.filter(load).length
          expect(found).toBe(${FILES * PASSES})
        }
        times[folder] = await compare({ testmemo: reading(after), other: reading(before) }, ${FILES * PASSES})
      }
      fs.writeFileSync('times.json', JSON.stringify(times))
    })`
  const times = run(createProject({ ...CONFIG, ...Object.fromEntries(files), 'a.test.js': source }))
  for (const [what, [folder, target]] of Object.entries(folders)) {
    yield rowOf(
      `\`existsSync\` and \`readFileSync\` outside any call, ${what}`,
      times[folder],
      'before the import',
      target,
    )
  }
  // The first round also warms the hooks up. After the tenth, each file has been read 100 times, and needs no stack.
  yield rowOf(
    "The same, for the first 100 reads of each of the project's files",
    times.data.slice(1, 10),
    'before the import',
    3,
  )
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
