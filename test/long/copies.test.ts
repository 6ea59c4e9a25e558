// A clone, a restored dump and a reset copy of random schemas. The oracle is a database on which the set-up has just run.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { HEAD, kindsOn } from '../support/databases.ts'
import { createProject } from '../support/project.ts'
import { randomSchema } from '../support/random-schemas.ts'
import { isMatrix } from '../support/runners.ts'
import { lacksPostgres, PASSWORD, startPostgres } from '../support/servers.ts'

const SEED = Number(process.env.E2E_SEED ?? 20_261_224)
const COUNT = Number(process.env.E2E_CASES ?? (isMatrix ? 20 : 5))

const schemasFrom = (first, length) =>
  Array.from({ length }, (_, i) => ({ seed: first + i, ...randomSchema(first + i) }))

const ON_A_SERVER = `${HEAD}; import { execFileSync } from 'node:child_process'
  const dumpOf = (url) => String(execFileSync('pg_dump', ['--exclude-schema=testmemo', url])).split('\\n')
    .filter((line) => !/testmemo_changed|^(--|\\\\(un)?restrict|$)/.test(line)).join('\\n')
  for (const schema of JSON.parse(read('schemas.json'))) await check(schema)
  async function check({ seed, sql, rounds }) {
    const db = await cachedDatabase(SERVER, (url) => ask(url, sql).then(() => note({ seed, what: 'built' })), { ignore: 'env.SERVER' })
    note({ seed, what: 'copy', dump: dumpOf(db.url) })
    if (process.argv[2] === 'only copies') return
    await ask(SERVER, 'create database oracle')
    await ask(SERVER.replace(/postgres$/, 'oracle'), sql)
    note({ seed, what: 'oracle', dump: dumpOf(SERVER.replace(/postgres$/, 'oracle')) })
    await ask(SERVER, 'drop database oracle')
    const pool = new pg.Pool({ connectionString: db.url, max: 1 })
    const session = async () => (await pool.query('select pg_backend_pid() as pid')).rows[0].pid
    for (const [round, changes] of rounds.entries()) {
      const done = []
      for (const change of changes) await pool.query(change).then(() => done.push(change), () => {})
      const before = await session()
      await db.reset()
      note({ seed, what: 'reset', round, done, isInPlace: before === await session(), dump: dumpOf(db.url) })
    }
    await pool.end()
    await db.drop()
  }`

describe.skipIf(lacksPostgres)('on a server', () => {
  let servers
  beforeAll(async () => {
    servers = [await startPostgres(), await startPostgres()]
    for (const server of servers) {
      await server.sql(`create role reader; create role maker login createdb password '${PASSWORD}'`)
    }
  })
  afterAll(() => Promise.all(servers.map((server) => server.stop())))

  test.each([
    ['a superuser', 'tester', SEED],
    ['a role that has only CREATEDB', 'maker', SEED + 1000],
  ])(
    'each has the same pg_dump, for %s',
    async (_, role, first) => {
      const project = createProject({
        'main.mjs': ON_A_SERVER,
        'schemas.json': JSON.stringify(schemasFrom(first, COUNT)),
      })
      const run = async (server, ...args) => {
        const env = { SERVER: server.url.replace('tester', role), TESTMEMO: 'explain' }
        const { notes, stderr } = await project.node('main.mjs', ...args, { env })
        if (args.length > 0) expect(stderr).not.toContain('miss')
        expect(new Set(await kindsOn(server))).toEqual(new Set(['template']))
        return notes
      }
      const [here, restored] = [await run(servers[0]), await run(servers[1], 'only copies')]
      expect(restored.map(({ what }) => what)).toEqual(Array(COUNT).fill('copy'))
      const oracleOf = (seed) => here.find((each) => each.seed === seed && each.what === 'oracle').dump
      for (const { dump, ...facts } of [...here, ...restored].filter(({ what }) => what !== 'built')) {
        expect(dump, JSON.stringify(facts)).toBe(oracleOf(facts.seed))
      }
      // Turning triggers off and on again may leave them in another state, which is a change of schema.
      const ofData = here.filter(
        ({ what, round, done }) => what === 'reset' && round !== 3 && !/disable trigger/.test(done),
      )
      expect(ofData.filter(({ isInPlace }) => !isInPlace).map(({ seed, done }) => [seed, done])).toEqual([])
      expect(ofData.flatMap(({ done }) => done).length).toBeGreaterThan(5 * COUNT)
      expect(here.some(({ isInPlace }) => isInPlace === false)).toBe(true)
    },
    1_200_000,
  )
})

test('a copy of a PGlite, and a reset one, have the rows and sequences of one on which the set-up has just run', async () => {
  const source = `${HEAD}; import { PGlite } from '@electric-sql/pglite'
    async function contentOf(db) {
      const { rows } = await db.query("select oid::regclass::text as name, relkind from pg_class where relkind in ('r', 'S') and oid > 16383 and relnamespace::regnamespace::text !~ '^(pg_|testmemo)' order by 1")
      const all = await db.exec(rows.map(({ name, relkind }) => 'select ' + (relkind === 'S' ? 'last_value, is_called' : '*') + ' from ' + name).join(';'))
      return JSON.stringify([await contentKey(db), all.map(({ rows }) => rows), (await db.query('select oid, lo_get(oid)::text, lomacl::text from pg_largeobject_metadata order by 1')).rows])
    }
    for (const { seed, sql, rounds } of JSON.parse(read('schemas.json'))) {
      const setUp = async (db) => void await db.exec("create role reader; create type mood as enum ('glad'); create table moods as select '{glad}'::mood[];" + sql)
      const [oracle, db] = [await PGlite.create(), await cachedPGlite(setUp, { bypass: seed % 2 === 1 })]
      await setUp(oracle)
      const expected = await contentOf(oracle)
      await oracle.close()
      note([seed, 'copy', await contentOf(db) === expected])
      for (const [round, changes] of rounds.entries()) {
        for (const change of changes) await db.exec(change).catch(() => db.exec('rollback'))
        await db.reset()
        note([seed, round, await contentOf(db) === expected])
      }
      await db.close()
    }`
  const schemas = schemasFrom(SEED + 2000, Math.max(2, COUNT >> 2))
  const { notes } = await createProject({ 'main.mjs': source, 'schemas.json': JSON.stringify(schemas) }).node(
    'main.mjs',
  )
  expect(notes).toEqual(schemas.flatMap(({ seed }) => ['copy', 0, 1, 2, 3, 4].map((step) => [seed, step, true])))
}, 1_200_000)
