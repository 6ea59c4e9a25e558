import fs from 'node:fs'
import fc from 'fast-check'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { lacksMariadb, lacksPostgres, startMariadb, startMongo, startPostgres } from '../support/servers.ts'

const servers = {}
let databases = 0

async function setUp(
  driver,
  script,
  seed = 'create table t (id int primary key, n int); insert into t values (1, 1), (2, 2)',
) {
  const server = driver.startsWith('mysql') ? servers.mariadb : servers.postgres
  const name = `d${databases++}`
  await server.sql(`create database ${name}`)
  const sql = async (text) => (await server.sql(text, name)).rows
  await sql(seed)
  const project = createProject({
    ...(driver === 'postgres3' && { 'node_modules/postgres': { linkTo: '../../node_modules/postgres3' } }),
    'drivers.mjs': fs.readFileSync(new URL('../fixtures/sql-drivers.mjs', import.meta.url)),
    'files.mjs': 'if (process.env.AS_FILES) globalThis.__vitest_worker__ = {}',
    'main.mjs': `import './files.mjs'; ${PRELUDE} import { open } from './drivers.mjs'
      const early = () => cached.replay(() => {}); if (!process.env.LATE) await early()
      const db = await open(); const { DATABASE, STEP } = process.env
      ${script}
      await db.end()`,
  })
  return {
    sql,
    project,
    run: (env) => project.node('main.mjs', { env: { DRIVER: driver, DATABASE: server.urlOf(name), ...env } }),
  }
}

const step = fc.record({
  kind: fc.constantFrom('read', 'read', 'read', 'add', 'copy', 'lock'),
  id: fc.integer({ min: 1, max: 2 }),
})
const block = fc.record({
  isReplayed: fc.boolean(),
  ending: fc.constantFrom(null, null, 'commit', 'rollback'),
  isBegunOutside: fc.boolean(),
  steps: fc.array(step, { minLength: 1, maxLength: 4 }),
})

describe.skipIf(lacksPostgres || lacksMariadb)('SQL', () => {
  beforeAll(async () => {
    ;[servers.postgres, servers.mariadb] = await Promise.all([startPostgres(), startMariadb()])
  })
  afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())))

  describe.each(['pg', 'pg-old', 'postgres', 'postgres3', 'mysql2', 'mysql2-old'])('%s', (driver) => {
    const isMysql = driver.startsWith('mysql')

    test('any mix of reads, writes and transactions reads and leaves what it does with the cache off', async () => {
      // Each program is a test file of its own, on a table that starts the same. What `copy` writes depends on what was read.
      const script = `let hits = 0
        for (const [i, blocks] of JSON.parse(read('programs.json')).entries()) {
          globalThis.__vitest_worker__ = { filepath: process.cwd() + '/' + i }
          const t = 't' + i, seen = []
          const run = async (on, steps) => {
            for (const { kind, id } of steps) {
              if (kind === 'add') await on.query('update ' + t + ' set n = n + 1 where id = ' + id)
              else if (kind === 'copy') await on.query('update ' + t + ' set n = $1 where id = $2', [(seen.at(-1) ?? 0) * 2 % 97, id])
              else seen.push((await on.query('select n from ' + t + ' where id = $1' + (kind === 'lock' ? ' for update' : ''), [id]))[0].n)
            }
          }
          for (const { isReplayed, ending, isBegunOutside, steps } of blocks) {
            const own = ending && (await db.lease())
            if (own && isBegunOutside) await own.query('begin')
            const body = async () => {
              if (own && !isBegunOutside) await own.query('begin')
              await run(own || db, steps)
              await own?.query(ending)
            }
            hits += isReplayed ? (await cached.replay.info(body)).status === 'hit' : (await body(), 0)
            own?.release()
          }
          note([seen, await db.query('select n from ' + t + ' order by id')])
        }
        note(hits)`
      const programs = fc.sample(fc.array(block, { minLength: 1, maxLength: 4 }), { seed: 20_261_220, numRuns: 60 })
      const reset = programs
        .map(
          (_, i) =>
            `drop table if exists t${i}; create table t${i} (id int primary key, n int); insert into t${i} values (1, 1), (2, 2)`,
        )
        .join(';')
      const { sql, project, run } = await setUp(driver, script, reset)
      project.write({ 'programs.json': JSON.stringify(programs) })
      const outcomes = []
      for (const env of [{ TESTMEMO: 'off' }, {}, {}]) {
        outcomes.push((await run({ ...env, AS_FILES: '1' }).finally(() => sql(reset))).notes)
      }
      const [off, cold, warm] = outcomes.map((notes) => notes.slice(0, -1))
      expect(cold).toEqual(off)
      expect(warm).toEqual(off)
      expect(outcomes[2].at(-1)).toBeGreaterThan(0)
    })

    test("fifty concurrent calls, replayed and not, on a pool of two never get each other's answers", async () => {
      const script = `const ask = async (i) => [...(await db.query('select n + ' + (i % 10) + ' as n from t where id = 1')), ...(await db.query('select n from t where id = $1', [2]))].map(({ n }) => Number(n))
        note(await Promise.all(Array.from({ length: 50 }, (_, i) => (i % 3 ? cached.replay(ask, i) : ask(i)))))`
      const { sql, run } = await setUp(driver, script)
      const expected = (more) => [
        Array.from({ length: 50 }, (_, i) => [1 + (i % 10), 2].map((n) => n + (i % 3 ? 0 : more))),
      ]
      expect((await run()).notes).toEqual(expected(0))
      await sql('update t set n = n + 100')
      expect((await run()).notes).toEqual(expected(100))
    })

    test('whatever might write reaches the server each time', async () => {
      const doubtful = isMysql
        ? [
            'select nextval(s)',
            'select next value for s',
            'select 1; update t set n = n + 1',
            "select get_lock('a', 0)",
          ]
        : [
            "select nextval('s')",
            'with a as (update t set n = n + 1 returning n) select * from a',
            'select 1; update t set n = n + 1',
            'select bump()',
          ]
      const bump = isMysql
        ? 'do 0'
        : 'create function bump() returns int language sql as $$ update t set n = n + 1 returning 1 $$'
      const script = `for (const sql of ${JSON.stringify(doubtful)}) note((await cached.replay.with({ version: 1 }).info(() => db.query(sql))).status)`
      const { sql, run } = await setUp(
        driver,
        script,
        `create table t (n int); insert into t values (0); create sequence s; ${bump}`,
      )
      expect([...(await run()).notes, ...(await run()).notes]).toEqual(Array(8).fill('miss'))
      const [{ n, s }] = await sql(`select n, nextval(${isMysql ? 's' : "'s'"}) as s from t`)
      expect([n, Number(s)]).toEqual(isMysql ? [2, 5] : [6, 3])
    })

    test('after a write in the file, a read is replayed only with a version, and never in the call that wrote', async () => {
      const script = `const ask = () => db.query('select n from t where id = 1'), write = () => db.query('update t set n = n + 1')
        await write()
        const versioned = cached.replay.with({ version: 1 })
        for (const info of [await cached.replay.info(ask), await versioned.info(ask), await versioned.info(() => write().then(ask))]) note([info.status, info.value[0].n])`
      const { run } = await setUp(driver, script)
      await run()
      const { notes, output } = await run()
      expect(notes).toEqual([
        ['miss', 4],
        ['hit', 2],
        ['miss', 5],
      ])
      expect(output).toContain('select from t is not replayed: this test file has written to its database')
    })

    test.runIf(!driver.startsWith('postgres')).each(['', '1'])(
      "a session's settings and transaction count, where watching began late: '%s'",
      async (LATE) => {
        const set = isMysql ? `"set time_zone = '+0" + STEP + ":00'"` : `"set time zone '" + STEP + "'"`
        const ask = isMysql
          ? 'select hour(from_unixtime(0)) as n'
          : 'select extract(hour from to_timestamp(0))::int as n'
        const script = `const own = await db.lease(), ask = async (sql) => { const { status, value } = await cached.replay.with({ version: 1 }).info(() => own.query(sql)); note([status, value[0].n]) }
        await own.query(${set}); await own.query('begin'); await own.query('update t set n = ' + STEP + ' + ' + process.env.MORE)
        await ask('select n from t where id = 1')
        await own.query('rollback')
        await ask('${ask}')
        own.release()`
        const { run } = await setUp(driver, script)
        expect((await run({ LATE, STEP: '1', MORE: '0' })).notes).toEqual([
          ['miss', 1],
          ['miss', 1],
        ])
        expect((await run({ LATE, STEP: '1', MORE: '5' })).notes).toEqual([
          ['miss', 6],
          ['hit', 1],
        ])
        expect((await run({ LATE, STEP: '2', MORE: '0' })).notes).toEqual([
          ['miss', 2],
          ['miss', 2],
        ])
      },
    )

    test('a hit has the types that the driver would give, and an error is not stored', async () => {
      const select = isMysql
        ? "select date '2031-03-04' a, x'00ff' b, null c, 1.50 d, 9007199254740993 e, json_object('k', 'é') f, $1 g"
        : "select date '2031-03-04' a, '\\x00ff'::bytea b, null c, 1.50 d, array['a', null] e, '{\"k\": \"é\"}'::jsonb f, $1::int g, 1 a2, 2 a2, array['x']::mood[] h"
      const script = `const { inspect } = await import('node:util')
        const { status, value } = await cached.replay.info(() => db.query(${JSON.stringify(select)}, [5]))
        note([status, inspect(value, { depth: 5 }), await cached.replay(() => db.query('select * from absent')).catch(({ code }) => code)])`
      const { run, project } = await setUp(driver, script, isMysql ? 'do 0' : "create type mood as enum ('x')")
      const [[, ...direct]] = (await run({ TESTMEMO: 'off' })).notes
      expect([...(await run()).notes, ...(await run()).notes]).toEqual([
        ['miss', ...direct],
        ['hit', ...direct],
      ])
      expect(project.entries()).toHaveLength(1)
    })
  })

  test('a cursor, and a read in a transaction that has failed, go to the server', async () => {
    const script = `const { default: pg } = await import('pg'), { default: Cursor } = await import('pg-cursor')
      const client = new pg.Client(DATABASE); await client.connect()
      note(await cached.replay(() => client.query(new Cursor('select n from t order by id')).read(5)))
      const ask = () => cached.replay(() => client.query({ name: 'one', text: 'select 1 as n' })).then(({ rows }) => rows, ({ code }) => code)
      note([await ask(), (await client.query({ name: 'one' })).rows])
      await client.query('begin'); await client.query('select 1 / 0').catch(() => {})
      note(await ask())
      await client.end()`
    const { sql, run } = await setUp('pg', script)
    await run()
    await sql('update t set n = 7')
    expect((await run()).notes).toEqual([[{ n: 7 }, { n: 7 }], [[{ n: 1 }], [{ n: 1 }]], '25P02'])
  })
})

test('MongoDB replays whole answers, and sends writes, $out and what follows them', async () => {
  const server = await startMongo()
  const script = `${PRELUDE} import { MongoClient } from 'mongodb'
    const client = await new MongoClient('${server.url}').connect(), items = client.db('replay').collection('items')
    if (process.env.SEED) await items.insertMany(Array.from({ length: 300 }, (_, n) => ({ n })))
    else for (const fn of [
      () => items.find().toArray(),
      () => items.find().batchSize(100).toArray(),
      () => items.aggregate([{ $match: { n: 1 } }]).toArray(),
      () => items.aggregate([{ $match: { n: 1 } }, { $out: 'copy' }]).toArray().catch(() => []),
      () => items.find({ n: 1 }).toArray(),
      () => items.insertOne({ n: 1 }).then(() => []),
    ]) { const { status, value } = await cached.replay.info(fn); note([status, value.length]) }
    await client.close()`
  const project = createProject({ 'main.mjs': script })
  try {
    await project.node('main.mjs', { env: { SEED: '1' } })
    await project.node('main.mjs')
    expect((await project.node('main.mjs')).notes).toEqual([
      ['hit', 300],
      ['miss', 301],
      ['hit', 1],
      ['miss', 0],
      ['miss', 2],
      ['miss', 0],
    ])
  } finally {
    await server.stop()
  }
})

test.skipIf(lacksPostgres)('many hits on a pool that never connects print nothing', async () => {
  const server = await startPostgres()
  onTestFinished(server.stop)
  const project = createProject({
    'main.mjs': `${PRELUDE} import pg from 'pg'; const pool = new pg.Pool({ connectionString: '${server.url}' })
      for (let i = 0; i < 15; i++) note((await cached.replay.info(() => pool.query('select 1'))).status)
      await pool.end()`,
  })
  await project.node('main.mjs')
  expect(await project.node('main.mjs')).toMatchObject({ notes: Array(15).fill('hit'), stderr: '' })
})
