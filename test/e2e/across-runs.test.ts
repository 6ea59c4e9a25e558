import fs from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners, wideRunners } from '../support/runners.ts'
import { lacksPostgres, startApi, startPostgres } from '../support/servers.ts'

const story = `${PRELUDE}
async function query(sql) { note('ran'); await sleep(120); return [{ sql, total: 42 }] }
test('revenue', async () => {
  const options = { invalidate: process.env.AGAIN === '1', refreshKey: process.env.KEY }
  const { value, status, reason } = await cached.info(query, 'select 1', options)
  expect(value).toStrictEqual([{ sql: 'select 1', total: 42 }])
  note(reason ? status + ', ' + reason : status)
})`

describe.each(wideRunners)('$id', (runner) => {
  test('a call misses, then hits, and invalidate runs it again', async () => {
    const project = createProject({ 'a.test.js': story }, { runner })
    const cold = await project.runDirectly()
    expect(cold.notes).toEqual(['ran', 'miss, no earlier entry'])
    expect(cold.output).toContain('testmemo  0 hits, 1 miss, 0.0s saved')
    const warm = await project.runDirectly()
    expect(warm.notes).toEqual(['hit'])
    expect(warm.output.trim().split('\n').at(-1)).toMatch(/^testmemo {2}1 hit, 0 misses, \d+\.\ds (saved|lost)$/)
    expect((await project.run({ env: { AGAIN: '1' } })).notes).toEqual(['ran', 'miss, invalidate is set'])
    expect(project.entries()).toHaveLength(1)
  })

  test('refreshKey A, B, A runs three times, and A again hits', async () => {
    const project = createProject({ 'a.test.js': story }, { runner })
    const outcomes = []
    for (const KEY of 'ABAA') outcomes.push((await project.run({ env: { KEY } })).notes.at(-1))
    expect(outcomes).toEqual(['miss, no earlier entry', 'miss, refreshKey changed', 'miss, refreshKey changed', 'hit'])
  })

  test('cached(fetch, url) works as written, and a 503 is not stored', async () => {
    const api = await startApi()
    onTestFinished(api.stop)
    const source = `${PRELUDE}
      test('api', async () => {
        const response = await cached(fetch, '${api.url}/users')
        expect(response).toBeInstanceOf(Response)
        note([response.status, response.clone().url, response.headers.getSetCookie(), (await response.json()).request])
      })`
    const project = createProject({ 'a.test.js': source }, { runner })
    api.status = 503
    expect((await project.run()).notes[0][0]).toBe(503)
    api.status = 200
    for (const summary of ['0 hits, 1 miss', '1 hit, 0 misses']) {
      expect(await project.run()).toMatchObject({ summary, notes: [[200, `${api.url}/users`, ['a=1', 'b=2'], 2]] })
    }
  })
})

describe.each(runners)('$id', (runner) => {
  test.skipIf(lacksPostgres)('cached(() => pool.query(sql)) works as written on PostgreSQL', async () => {
    const server = await startPostgres()
    onTestFinished(server.stop)
    const source = `${PRELUDE}
      import pg from 'pg'
      const pool = new pg.Pool({ connectionString: '${server.url}' })
      afterAll(() => pool.end())
      test('query', async () => {
        const sql = "select 7 as n, timestamptz '2024-01-02 03:04:05Z' as at, '\\\\x01'::bytea as bytes, random() as r"
        const result = await cached(() => pool.query(sql))
        expect(result.rows[0]).toStrictEqual({ n: 7, at: new Date('2024-01-02T03:04:05Z'), bytes: Buffer.from([1]), r: expect.any(Number) })
        note([Object.keys(result), result.command, result.rowCount, result.fields[0].name, result.rows[0].r])
      })`
    const project = createProject({ 'a.test.js': source }, { runner })
    const cold = await project.run()
    expect(cold.notes[0].slice(0, 4)).toEqual([['rows', 'rowCount', 'command', 'fields'], 'SELECT', 1, 'n'])
    server.halt()
    expect(await project.run()).toMatchObject({ summary: '1 hit, 0 misses', notes: cold.notes })
  })

  test('with no config at all, calls hit, and TESTMEMO=clear clears once for all workers', async () => {
    const project = createProject(
      { 'a.test.js': story, 'b.test.js': story, 'c.test.js': story },
      { runner, plugin: false },
    )
    const ran = async (env) =>
      (await project.runDirectly('--maxWorkers=2', { env })).notes.filter((each) => each === 'ran').length
    expect([await ran(), await ran(), await ran({ TESTMEMO: 'clear' }), await ran({ TESTMEMO: 'refresh' })]).toEqual([
      1, 0, 1, 1,
    ])
    expect((await project.run('--clear-memo')).summary).toBe('2 hits, 1 miss')
  })

  test('the summary totals every worker', async () => {
    const file = (i) =>
      `${PRELUDE} test('t', async () => { await cached((n) => n, ${i}); await cached((n) => n, ${i}) })`
    const project = createProject(Object.fromEntries([1, 2, 3, 4].map((i) => [`${i}.test.js`, file(i)])), { runner })
    expect((await project.run('--maxWorkers=2')).summary).toBe('4 hits, 4 misses')
    expect((await project.run('--maxWorkers=2')).summary).toBe('8 hits, 0 misses')
  })

  test('a run that never uses the cache says nothing and writes nothing', async () => {
    const project = createProject({ 'a.test.js': `test('t', () => expect(1).toBe(1))` }, { runner })
    expect((await project.run()).output).not.toContain('testmemo  ')
    expect(fs.existsSync(project.cacheDir)).toBe(false)
  })

  test("verbose prints the caller's line, and errors belong to the test's realm", async () => {
    const source = `${PRELUDE}
      interface Padding {
        a: 1
      }
      test('t', async () => {
        await cached.with({ verbose: true })(function load() { return 1 })
        const failure = new TypeError('mine')
        await expect(cached.with({ name: 'fails' })(() => Promise.reject(failure))).rejects.toBe(failure)
        const error = await cached(42).catch((each) => each)
        note([error instanceof Error, error.code, cached(() => 1) instanceof Promise])
      })`
    const { output, notes } = await createProject({ 'a.test.ts': source }, { runner }).run()
    expect(output).toContain('testmemo  a.test.ts:6 load: miss, no earlier entry')
    expect(notes).toEqual([[true, 'TESTMEMO_NOT_A_FUNCTION', true]])
  })
})

test('the ESM and CommonJS builds share one state', async () => {
  const script = `${PRELUDE}
    import { createRequire } from 'node:module'
    const required = createRequire(import.meta.url)('testmemo')
    class Money { cents = 5 }
    required.registerType(Money)
    const load = async () => { note('ran'); await sleep(20); return new Money() }
    const both = await Promise.all([cached(load), required.cached(load)])
    note([required.cached === cached, ...both.map((each) => each instanceof Money)])`
  const { notes } = await createProject({ 'main.mjs': script }).node('main.mjs', { env: { TESTMEMO_STORE: 'memory' } })
  expect(notes).toEqual(['ran', [false, true, true]])
})
