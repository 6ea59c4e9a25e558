// What a test file's own writes, a schema's functions and a password do to its replayed reads.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'
import { freePort, lacksPostgres, PASSWORD, startPostgres } from '../support/servers.ts'

const CLIENTS = {
  pg: `import pg from 'pg'
    const open = (url) => { const pool = new pg.Pool({ connectionString: url }); return [async (text) => (await pool.query(text)).rows, () => pool.end()] }`,
  postgres: `import postgres from 'postgres'
    const open = (url) => { const own = postgres(url); return [async (text) => [...(await own.unsafe(text))], () => own.end()] }`,
}

describe.skipIf(lacksPostgres)('PostgreSQL', () => {
  let server
  let databases = 0
  beforeAll(async () => {
    server = await startPostgres()
  })
  afterAll(() => server.stop())

  async function setUp(schema, sources, { client = 'pg', ...config } = {}) {
    const name = `d${databases++}`
    await server.sql(`create database ${name}`)
    await server.sql(schema, name)
    const head = `${PRELUDE} ${CLIENTS[client]}; const URL = '${server.urlOf(name)}', [sql, end] = open(URL); afterAll(end);`
    const files = Object.entries(sources).map(([file, source]) => [file, `${head}\n${source}`])
    return { project: createProject(Object.fromEntries(files), config), sql: (text) => server.sql(text, name) }
  }
  const hosts = () => `{ replayHosts: ['${new URL(server.url).host}'] }`

  test.each(runners)(
    'a check before an insert goes out, and another file keeps its entries, in $id',
    async (runner) => {
      const { project } = await setUp(
        'create table glazes (name text primary key)',
        {
          'a.test.js': `const ensure = async () => (await sql('select name from glazes'))[0] ?? (await sql("insert into glazes values ('matte') returning name"))[0]
          test('exists', async () => expect(await cached.replay(ensure)).toEqual({ name: 'matte' }))`,
          'b.test.js': "test('reads', async () => note((await cached.replay.info(sql, 'select 1')).status))",
        },
        { runner },
      )
      const runs = [await project.run(), await project.run(), await project.run()]
      expect(runs.flatMap(({ notes }) => notes)).toEqual(['miss', 'hit', 'hit'])
      expect(runs[2].output).toContain('select from glazes is not replayed: this test file writes to its database')
      expect((await project.run('--frozen-memo')).output).toContain('was served only because the run is frozen')
    },
  )

  test('knex migrates a database that outlives the run', async () => {
    const source = `import knex from 'knex'; const db = knex({ client: 'pg', connection: URL })
      beforeAll(() => db.migrate.latest()); afterAll(() => db.destroy())
      test('has its table', async () => expect(await db('glazes')).toEqual([]))`
    const { project } = await setUp('select', { 'a.test.js': source }, { settings: hosts() })
    project.write({
      'migrations/1.cjs':
        "exports.up = (db) => db.schema.createTable('glazes', (table) => table.text('name')); exports.down = () => {}",
    })
    for (let i = 0; i < 3; i++) expect((await project.run()).output).toMatch(/Tests +1 passed/)
  })

  test("the settings' version hides no write, and a frozen run gets the reads in their order", async () => {
    const source = `const list = () => cached.replay(sql, 'select name from glazes')
      test('adds', async () => { note(await list()); await sql("insert into glazes values ('matte')"); note(await list()) })`
    const { project, sql } = await setUp(
      'create table glazes (name text)',
      { 'a.test.js': source },
      { settings: '{ version: 2 }' },
    )
    for (const flags of [[], [], ['--frozen-memo']]) {
      expect((await project.run(...flags)).notes).toEqual([[], [{ name: 'matte' }]])
      await sql('delete from glazes')
    }
  })

  test('a read in a repeatable read transaction sees its snapshot', async () => {
    const source = `test('t', async () => {
      const client = new pg.Client(URL); await client.connect()
      const count = async (more) => (await cached.replay.with({ version: 1 })(() => client.query('select count(*)::int from glazes' + more))).rows[0].count
      await client.query('begin isolation level repeatable read')
      const first = await count('')
      await sql("insert into glazes values ('matte')")
      expect(await count(' limit ' + process.env.LIMIT)).toBe(first)
      await client.end()
    })`
    const { project } = await setUp('create table glazes (name text)', { 'a.test.js': source })
    await project.run({ env: { LIMIT: '1' } })
    expect((await project.run({ env: { LIMIT: '2' } })).output).toContain('its transaction reads from one snapshot')
  })

  describe.each(Object.keys(CLIENTS))('%s', (client) => {
    test("a function that has a built-in's name and writes is run each time", async () => {
      const schema = `create table audit (message text);
        create function log(message text) returns void language sql as 'insert into audit values (message)'`
      const source = `test('t', async () => { for (const text of ['select abs(-1)', "select log('fired')"]) note((await cached.replay.with({ version: 1 }).info(sql, text)).status) })`
      const { project, sql } = await setUp(schema, { 'a.test.js': source }, { client })
      await project.run()
      expect((await project.run()).notes).toEqual(['hit', 'miss'])
      expect((await sql('table audit')).rows).toHaveLength(2)
    })

    test('a wrong password is turned away, and a frozen run serves only one that was not seen to be', async () => {
      const source = `test('t', async () => {
        for (const password of process.env.PASSWORDS.split(' ')) {
          const [ask, close] = open(URL.replace('${PASSWORD}', password))
          note(await cached.replay.info(ask, 'select current_user').then(({ status }) => status, ({ code }) => code))
          await close()
        }
      })`
      const { project } = await setUp('select', { 'a.test.js': source }, { client })
      const env = { PASSWORDS: `${PASSWORD} wrong` }
      expect((await project.run({ env })).notes).toEqual(['miss', '28P01'])
      expect((await project.run({ env })).notes).toEqual(['hit', '28P01'])
      const frozen = await project.run('--frozen-memo', { env: { PASSWORDS: 'dummy wrong' } })
      expect(frozen.notes).toEqual(['hit', 'TESTMEMO_FROZEN_MISS'])
    })

    test('concurrent reads are concurrent on the server', async () => {
      // The first waits for a lock that is released only once the second has been answered.
      const source = `import { Client } from 'pg'
        test('t', async () => {
          const holder = new Client(URL); await holder.connect(); await holder.query('begin; lock glazes')
          note(await cached.replay.with({ version: 1 })(() => Promise.all([sql('table glazes'), sql('select 1').then(() => holder.end())])).then(() => 'both'))
        })`
      const { project } = await setUp('create table glazes (name text)', { 'a.test.js': source }, { client })
      expect((await project.run()).notes).toEqual(['both'])
    })
  })

  test.each(runners)(
    'replayHosts needs no server for a pool in a suite that never imports testmemo, in $id',
    async (runner) => {
      const source = `import pg from 'pg'; const pool = new pg.Pool({ connectionString: process.env.DATABASE })
      const loading = pool.query("select 'matte' as name")
      afterAll(() => pool.end())
      test('lists', async () => expect((await loading).rows).toEqual([{ name: 'matte' }]))`
      const project = createProject(
        { 'a.test.js': source },
        { runner, settings: "{ replayHosts: ['127.0.0.1'], ignore: 'port' }" },
      )
      await project.run({ env: { DATABASE: server.url } })
      const DATABASE = server.url.replace(/:\d+\//, `:${await freePort()}/`)
      expect((await project.run('--frozen-memo', { env: { DATABASE } })).summary).toBe('1 hit, 0 misses')
    },
  )
})
