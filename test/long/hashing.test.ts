// Reading a function must work on any code, and leave the program as it was.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import { describe, expect, test } from 'vitest'
import { analyze } from '../../packages/core/src/key/syntax/analyze.ts'
import { until } from '../support/process.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'

function textsReachedFrom(exports) {
  const reached = new Set([exports])
  for (const object of reached) {
    for (const key of Reflect.ownKeys(object)) {
      const { value, get, set } = Object.getOwnPropertyDescriptor(object, key)
      const forwarded = get && (object === exports || object.__esModule) ? object[key] : undefined
      for (const each of [value, get, set, forwarded]) if (Object(each) === each) reached.add(each)
    }
  }
  const texts = [...reached]
    .filter((each) => typeof each === 'function')
    .map((each) => Function.prototype.toString.call(each))
  return [...new Set(texts)].filter((text) => !text.endsWith('{ [native code] }'))
}

test.each([
  ['typescript', 4000],
  ['lodash', 200],
  ['zod', 300],
  ['mongodb', 500],
  ['kysely', 1000],
  ['drizzle-orm/pg-core', 200],
])('the parser handles every function that %s exports', (name, atLeast) => {
  const texts = textsReachedFrom(createRequire(import.meta.url)(name))
  expect(texts.length).toBeGreaterThan(atLeast)
  expect(texts.filter((text) => analyze(text).digest.length !== 64)).toEqual([])
})

test('what libraries export and make has a key that holds after use, and follows what it was made from', async () => {
  const script = `${PRELUDE} import ts from 'typescript'; import _ from 'lodash'; import * as z from 'zod'; import { z as z3 } from 'zod/v3'
    const max = Number(process.env.MAX)
    const schemas = [
      z.object({ id: z.number().max(max), tags: z.array(z.string()).default([]) }),
      z.object({ id: z.number() }).refine(({ id }) => id < max),
      z.object({ id: z.number().superRefine((id, context) => id > max && context.addIssue('large')) }),
      z.object({ id: z.lazy(() => z.number().transform((id) => id * max)) }),
      z.object({ id: z.number().default(() => max) }),
      z3.object({ id: z3.number().max(max) }),
    ]
    if (process.env.USE) [schemas.map((each) => each.parse({ id: 1 })), _.uniqueId(), ts.transpile('1')]
    const { key } = memoize(() => 0)
    note(await Promise.all([ts.createProgram, ts.transpile, _, z.string].map((each) => key(each))))
    const parsers = schemas.map((schema) => (row) => schema.parse(row))
    note(await Promise.all([...parsers, _.partial(_.add, max), _.memoize(() => max)].map((each) => key(each))))`
  const project = createProject({ 'main.mjs': script })
  const run = async (env) => (await project.node('main.mjs', { env })).notes
  const [first, used, changed] = [await run({ MAX: '5' }), await run({ MAX: '5', USE: '1' }), await run({ MAX: '6' })]
  expect(used).toEqual(first)
  expect(changed[0]).toEqual(first[0])
  expect(changed[1].map((key, i) => key === first[1][i])).toEqual(Array(8).fill(false))
})

describe.each(runners)('$id', (runner) => {
  const providers =
    runner.kind === 'vitest'
      ? ['v8', 'istanbul'].map((name) => [
          '--coverage.enabled',
          `--coverage.provider=${name}`,
          '--coverage.reporter=json',
        ])
      : ['v8', 'babel'].map((name) => ['--coverage', `--coverageProvider=${name}`, '--coverageReporters=json'])

  test.each(providers)('making a key changes no coverage count: %s %s', async (...args) => {
    const project = createProject(
      {
        'lib.js': `export const config = { get url() { return 1 } }
          export function pick(n) { if (n > 0) { return 'up' } return config.url }
          export class Unused { #n = 1; get() { return this.#n } }`,
        'a.test.js': `${PRELUDE} import { config, pick, Unused } from './lib.js'
          test('t', async () => {
            pick(1)
            if (process.env.HASH) note(await memoize(() => [pick(0), config.url, Unused]).key())
            pick(1)
          })`,
      },
      { runner },
    )
    const counts = async (env) => {
      const { notes } = await project.run(...args, { env })
      const { s, f, b } = JSON.parse(fs.readFileSync(project.at('coverage/coverage-final.json'), 'utf8'))[
        project.at('lib.js')
      ]
      return { keys: notes.length, s, f, b }
    }
    const without = await counts({})
    expect(Object.values(without.f)).toEqual(expect.arrayContaining([0, 2]))
    expect(await counts({ HASH: '1' })).toEqual({ ...without, keys: 1 })
  })
})

test.each(runners)(
  'a warm run in $id loads no parser and starts no debugger, also where it reaches libraries',
  async (runner) => {
    const spy = `const { note } = require('probe'); const { Session } = require('inspector'); const { post } = Session.prototype
    Session.prototype.post = function (method, ...rest) { if (method === 'Debugger.enable') note('debugger'); return post.call(this, method, ...rest) }
    const Module = require('module'); const { _load } = Module
    Module._load = (name, parent, ...rest) => { if (name === 'acorn' && parent.filename.includes('testmemo/dist')) note('parser'); return _load(name, parent, ...rest) }`
    const source = `${PRELUDE} import pg from 'pg'; import path from 'node:path'; import { sql } from 'kysely'
    const pool = new pg.Pool()
    const helper = () => path.join(typeof sql, typeof fetch)
    test('t', () => cached((given) => helper() + pg.escapeIdentifier(typeof given) + typeof sql\`a\`, pool))`
    const project = createProject({ 'a.test.js': source, 'spy.cjs': spy }, { runner })
    const run = () => project.runDirectly({ env: { NODE_OPTIONS: `--require ${project.at('spy.cjs')}` } })
    expect(new Set((await run()).notes)).toEqual(new Set(['debugger', 'parser']))
    expect(await run()).toMatchObject({ summary: '1 hit, 0 misses', notes: [] })
  },
)

test.each(runners)(
  "in $id, a setup file's mock of a module imported inside the function is never stored",
  async (runner) => {
    const files = {
      'user.js': "export const user = 'real'",
      'setup.js': `${runner.kind === 'vitest' ? 'vi' : 'jest'}.mock('./user.js', () => ({ user: 'fake' }))`,
      'a.test.js': `${PRELUDE} test('t', async () => { note(await cached(async () => (await import('./user.js')).user)) })`,
    }
    const project = createProject(files, { runner, config: "setupFiles: ['./setup.js']" })
    expect((await project.run()).notes).toEqual(['fake'])
    project.write({ 'setup.js': '' })
    expect((await project.run()).notes).toEqual(['real'])
  },
)

test('an attached debugger keeps its pauses, and a debugger statement with none attached does not stop', async () => {
  const script = `${PRELUDE} const n = 1
    await cached(() => n)
    debugger
    note((await cached.info(() => n)).status)`
  const project = createProject({
    'main.mjs': script,
    'attach.mjs': `
    const socket = new WebSocket(process.argv[2])
    const send = (method) => socket.send(JSON.stringify({ id: 1, method }))
    socket.onopen = () => ['Debugger.enable', 'NodeRuntime.enable', 'Runtime.enable', 'Runtime.runIfWaitingForDebugger'].forEach(send)
    socket.onmessage = ({ data }) => {
      const { method, params } = JSON.parse(data)
      if (method === 'Debugger.paused') console.log(params.callFrames[0].location.lineNumber + 1), send('Debugger.resume')
      if (method === 'Runtime.executionContextDestroyed' && params.executionContextId === 1) socket.close()
    }`,
  })
  const debugged = project.node('--inspect-wait=127.0.0.1:0', 'main.mjs')
  await until(() => debugged.seen.stderr.includes('For help'))
  const attached = await project.node('--experimental-websocket', 'attach.mjs', /ws:\S+/.exec(debugged.seen.stderr)[0])
  expect([attached.stdout, (await debugged).notes]).toEqual(['3\n', ['hit']])
  expect((await project.node('main.mjs', { env: { TESTMEMO: 'clear' } })).notes).toEqual(['hit'])
})

test('100,000 calls with fresh closures keep nothing alive', async () => {
  const script = `${PRELUDE}
    class Id { #n = 1; get() { return this.#n } }
    const make = (box) => () => box.n
    const refs = []
    const heap = async () => { await sleep(0); gc(); gc(); return process.memoryUsage().heapUsed }
    async function calls(count) {
      for (let i = 0; i < count; i++) {
        const [fn, id] = [make({ n: 1 }), new Id()]
        if (i % 1000 === 0) refs.push(new WeakRef(fn), new WeakRef(id))
        await cached(fn, i % 10 ? 0 : id)
      }
    }
    await calls(5000)
    const before = await heap()
    await calls(100_000)
    note({ bytesPerCall: ((await heap()) - before) / 100_000, alive: refs.filter((ref) => ref.deref()).length })`
  const [{ bytesPerCall, alive }] = (await createProject({ 'main.mjs': script }).node('--expose-gc', 'main.mjs')).notes
  expect(alive).toBe(0)
  // Less than the smallest object.
  expect(bytesPerCall).toBeLessThan(16)
})

test('without an inspector the call is refused, and name gets round it', async () => {
  const script = `${PRELUDE}
    process.getBuiltinModule('inspector').Session.prototype.connect = () => { throw new Error('denied') }
    note(await cached(function query() { return 1 }).catch((error) => error.message))
    note(await cached.with({ name: 'query' })(() => 1))`
  expect((await createProject({ 'main.mjs': script }).node('main.mjs')).notes).toEqual([
    expect.stringMatching(
      /TESTMEMO_UNREADABLE_INPUT.*query is hidden, because Node's inspector is not available.\n.*onRefusal/,
    ),
    1,
  ])
})
