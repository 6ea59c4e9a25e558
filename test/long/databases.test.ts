import fs from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { HEAD, kindsOn, newServer } from '../support/databases.ts'
import { until } from '../support/process.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'
import { freePort, lacksPostgres, PASSWORD, startPostgres } from '../support/servers.ts'

const migration = (sql) => `exports.up = (knex) => knex.raw(\`${sql}\`); exports.down = () => {}`
const MIGRATIONS = {
  'migrations/001.cjs': migration(`create table orders (id serial, by text); insert into orders (by) values ('seed')`),
}
const IN_PROCESS = `${PRELUDE} import knex from 'knex'
  export async function migrate(url) {
    note('built')
    const db = knex({ client: 'pg', connection: url })
    const [, names] = await db.migrate.latest({ directory: 'migrations' })
    await db.destroy()
    return names.length
  }`

describe.skipIf(lacksPostgres).each(runners)('$id', (runner) => {
  test('four workers build once, see only their own writes, and leave nothing but a template', async () => {
    // The pool is still open when the file ends.
    const source = (name) => `${HEAD}; import { migrate } from './migrate.js'
      let db, pool
      beforeAll(async () => { db = await cachedDatabase(SERVER, migrate); pool = new pg.Pool({ connectionString: db.url }) }, 60_000)
      afterAll(() => pool.query('select 1'))
      test('t', async () => {
        await pool.query("insert into orders (by) values ('${name}')")
        if (process.env.HANG) await sleep(60_000, note('hanging'))
        note(db.value + ' ' + (await pool.query('select by from orders order by id')).rows.map(({ by }) => by))
      }, 90_000)`
    const tests = Object.fromEntries([...'abcd'].map((name) => [`${name}.test.js`, source(name)]))
    const project = createProject({ ...tests, ...MIGRATIONS, 'migrate.js': IN_PROCESS }, { runner })
    const [first, fresh] = [await newServer(), await newServer()]
    const run = async (server, ...flags) => {
      const { notes, output } = await project.run('--maxWorkers=4', ...flags, { env: { SERVER: server.url } })
      expect(await kindsOn(server)).toEqual(['template'])
      expect(output).not.toContain('warning')
      return { notes: notes.sort(), output }
    }
    const seen = (count) => [...'abcd'].map((name) => `${count} seed,${name}`)
    expect((await run(first)).notes).toEqual([...seen(1), 'built'])
    expect((await run(first, '--prune-memo')).notes).toEqual(seen(1))
    expect((await run(fresh, '--frozen-memo')).notes).toEqual(seen(1))

    project.write({ 'migrations/002.cjs': migration('alter table orders add at date') })
    const { notes, output } = await run(first, '--explain-memo')
    expect(notes).toEqual([...seen(2), 'built'])
    expect(output).toContain('migrate: miss, file migrations/002.cjs added')

    const killed = project.runDirectly('a.test.js', {
      env: { SERVER: first.url, HANG: '1' },
      fails: true,
      detached: true,
    })
    await until(() => killed.notesSoFar().includes('hanging'))
    process.kill(-killed.child.pid, 'SIGKILL')
    await killed
    expect(await kindsOn(first)).toEqual([expect.stringContaining('copy'), 'template'])
    expect((await run(first)).notes).toEqual(seen(2))
  })

  // Postgres.js 4 is an ES module only.
  test.skipIf(runner.kind === 'jest')(
    "a database that the URL's query names is left alone, in every client",
    async () => {
      const source = `${HEAD}; import postgres from 'postgres'; import postgres3 from 'postgres3'
      import { execFileSync } from 'node:child_process'
      const through = (connect) => async (url, sql) => { const db = connect(url); await db.unsafe(sql); await db.end() }
      const clients = { pg: ask, postgres: through(postgres), postgres3: through(postgres3), psql: (url, sql) => void execFileSync('psql', [url, '-c', sql]) }
      test.each([
        ['pg', 'dbname=shop&database=shop'], ['postgres', 'dbname=shop'], ['postgres', 'application_name=a&database=shop'],
        ['postgres3', 'database=shop'], ['psql', 'dbname=shop'], ['psql', 'db%6Eame=shop&application_name=a'],
      ])('%s with %s', async (name, query) => {
        const send = clients[name]
        const db = await cachedDatabase(SERVER + '?' + query, (url) => send(url, "drop table if exists orders; create table orders as select 'seeded' as item"))
        await send(db.url, "insert into orders values ('tested')")
        expect(await ask(db.url, 'table orders')).toEqual([{ item: 'seeded' }, { item: 'tested' }])
      }, 60_000)`
      const server = await newServer()
      await server.sql('create database shop')
      await server.sql("create table orders as select 'my own' as item", 'shop')
      const project = createProject({ 'a.test.js': source }, { runner })
      for (const flags of [['--no-memo'], [], []]) {
        await project.run(...flags, { env: { SERVER: server.urlOf('shop') } })
        expect((await server.sql('table orders', 'shop')).rows).toEqual([{ item: 'my own' }])
      }
    },
  )

  test('a migration tool that runs as a child process', async () => {
    const source = `${HEAD}; import { execFileSync } from 'node:child_process'
      function migrate(url) {
        note('built')
        execFileSync(process.execPath, ['../node_modules/knex/bin/cli.js', 'migrate:latest', '--knexfile', 'knexfile.cjs'], { env: { URL: url } })
      }
      test('t', async () => {
        const db = await cachedDatabase(SERVER, migrate, { files: 'migrations' })
        note((await ask(db.url, 'select by from orders')).length)
      }, 60_000)`
    const knexfile = `module.exports = { client: 'pg', connection: process.env.URL }`
    const project = createProject({ 'a.test.js': source, 'knexfile.cjs': knexfile, ...MIGRATIONS }, { runner })
    const env = { SERVER: (await newServer()).url }
    const said = [await project.run({ env }), await project.run({ env })]
    project.write({ 'migrations/002.cjs': migration(`insert into orders (by) values ('more')`) })
    said.push(await project.run({ env }))
    expect(said.map(({ notes }) => notes)).toEqual([['built', 1], [1], ['built', 2]])
  })
})

test.each(runners)(
  "cachedPGlite runs Drizzle's migrations once, and gives each caller its own, in $id",
  async (runner) => {
    const source = `${HEAD}; import { drizzle } from 'drizzle-orm/pglite'; import { migrate } from 'drizzle-orm/pglite/migrator'
    import { citext } from '@electric-sql/pglite/contrib/citext'
    async function setUp(db) { await migrate(drizzle(db), { migrationsFolder: 'drizzle' }); return note('built') }
    test('t', async () => {
      const open = () => cachedPGlite(setUp, { pglite: { extensions: { citext } } })
      const [mine, other] = [await open(), await open()]
      const before = await contentKey(mine)
      await mine.exec("insert into names values ('mine')")
      expect([await contentKey(other), await contentKey(mine)].map((key) => key === before)).toEqual([true, false])
      note([other.value, (await other.query("select count(*)::int n from names where name <> 'SEED'")).rows[0].n])
    }, 120_000)`
    const files = {
      'a.test.js': source,
      'drizzle/meta/_journal.json': JSON.stringify({ entries: [{ idx: 0, when: 1, tag: '0000', breakpoints: true }] }),
      'drizzle/0000.sql': [
        'create extension citext',
        'create table names (name citext)',
        "insert into names values ('seed')",
      ].join(';--> statement-breakpoint\n'),
    }
    const project = createProject(files, { runner })
    const env = runner.kind === 'jest' ? { NODE_OPTIONS: '--experimental-vm-modules' } : {}
    const said = [await project.run({ env }), await project.run({ env })]
    project.edit('drizzle/0000.sql', 'seed', 'other')
    said.push(await project.run({ env }))
    expect(said.map(({ notes }) => notes)).toEqual([['built', ['built', 0]], [['built', 0]], ['built', ['built', 1]]])
  },
)

describe.skipIf(lacksPostgres)('on a server', () => {
  let server
  beforeAll(async () => {
    server = await startPostgres()
  })
  afterAll(() => server.stop())

  const SET_UP = `${HEAD}; const how = process.argv[2]
    const made = cachedDatabase(SERVER, async (url) => {
      note('built')
      await ask(url, 'create schema "a b"; create table "a b".t as select 1 n')
      await ask(url, 'alter database "' + new URL(url).pathname.slice(1) + '" set search_path = "a b", public')
      if (how === 'throws') throw new Error('no schema')
      if (how === 'hangs') await sleep(60_000, note('hanging'))
      if (how === 'leaves a pool') await new pg.Pool({ connectionString: url }).query('select 1')
      return { url }
    }, { name: 'seed' })
    note(await made.then(async (db) => (await ask(db.value.url, 'select n from t'))[0].n, (error) => error.message))`

  test("a set-up that throws or is killed leaves nothing, and another's databases are never dropped", async () => {
    const own = await newServer()
    const theirs = ['testmemo_copy_0123456789abcdef_0_01234567', 'testmemo_x"; drop']
    for (const name of theirs) await own.sql(`create database "${name.replace('"', '""')}"`)
    const project = createProject({ 'main.mjs': SET_UP })
    const env = { SERVER: own.url }
    expect((await project.node('main.mjs', 'throws', { env })).notes).toEqual(['built', 'no schema'])
    expect(await kindsOn(own)).toEqual(theirs)
    const killed = project.node('main.mjs', 'hangs', { env, fails: true })
    await until(() => killed.notesSoFar().includes('hanging'))
    killed.child.kill('SIGKILL')
    await killed
    expect((await project.node('main.mjs', 'leaves a pool', { env })).notes).toEqual(['built', 1])
    expect((await project.node('main.mjs', 'throws', { env })).notes).toEqual([1])
    expect(await kindsOn(own)).toEqual([theirs[0], 'template', theirs[1]])
    expect(project.entries().filter((file) => fs.readFileSync(file).includes(PASSWORD))).toEqual([])
  })

  test('a server that is down and a role without CREATEDB get an error that names the cause, without the password', async () => {
    await server.sql(`create role "plain user" login password '${PASSWORD}'`)
    const project = createProject({ 'main.mjs': SET_UP })
    const said = async (SERVER) => (await project.node('main.mjs', { env: { SERVER } })).notes.join()
    const messages = [
      await said(server.url.replace(/:\d+\//, `:${await freePort()}/`)),
      await said(server.url.replace('tester', 'plain%20user')),
      await said(`mysql://a:${PASSWORD}@127.0.0.1/a`),
    ]
    expect(messages).toEqual([
      expect.stringMatching(/^TESTMEMO_DATABASE .* cannot be reached: connect ECONNREFUSED/),
      expect.stringContaining('Give it CREATEDB: alter role "plain user" createdb'),
      expect.stringContaining('TESTMEMO_INVALID_OPTION'),
    ])
    expect(messages.join()).not.toContain(PASSWORD)
  })

  test('a dump that does not fit is a rebuild that names the cause, and no tool has the password on its command line', async () => {
    const refusal = 'pg_restore: error: unsupported version (1.99) in file header'
    const project = createProject({
      'main.mjs': SET_UP,
      'bin/pg_restore': `#!/bin/sh\necho "$@" > args; echo '${refusal}' >&2; exit 1`,
    })
    fs.chmodSync(project.at('bin/pg_restore'), 0o755)
    await project.node('main.mjs', { env: { SERVER: server.url } })
    const env = { SERVER: (await newServer()).url, PATH: project.at('bin'), TESTMEMO: 'explain' }
    const { notes, stderr } = await project.node('main.mjs', { env })
    expect(notes).toEqual(['built', 1])
    expect(stderr).toContain(`miss, the server lacks its template, and its dump cannot be restored: ${refusal}`)
    expect(stderr).toContain(
      'no dump was kept, so another server will run the set-up again: pg_dump is not on the PATH',
    )
    expect(project.read('args')).toMatch(/^--exit-on-error --dbname=\w+ --no-password\n$/)
  })

  test('contentKey changes with any row, duplicate or column, and not with the server, the zone or the order', async () => {
    const source = `${HEAD}
      const client = new pg.Client(SERVER); await client.connect()
      await client.query(process.env.SESSION)
      await client.query(\`begin; create type mood as enum ('glad'); create table other (n int);
        create table "Order ""Items""" (t timestamptz, d date, i interval, f float8, b bytea, m mood, s text default 'x')\`)
      const rows = ["('2031-03-04T05:00Z', '2031-03-04', '1 day', 0.1::float8 + 0.2, 'ab', 'glad', '')", '(null, null, null, null, null, null, null)']
      await client.query('insert into "Order ""Items""" values ' + (process.env.SESSION ? rows : rows.reverse()))
      const settings = async () => JSON.stringify((await client.query("select current_setting('timezone'), current_setting('search_path') p")).rows)
      const before = await settings()
      const keys = [await contentKey(client), await contentKey(client, ['Order "Items"'])]
      for (const edit of process.argv.slice(2)) {
        await client.query(edit.replaceAll('ITEMS', '"Order ""Items"""'))
        keys.push(await contentKey(client, 'public."Order ""Items"""'))
      }
      note({ keys, isUntouched: before === await settings(), error: await contentKey(client, ['othr; drop']).catch(({ message }) => message) })
      await client.end()`
    const edits = [
      'insert into other values (1)',
      `update ITEMS set s = null where s = ''`,
      'update ITEMS set f = 0.3 where f > 0',
      'insert into ITEMS select * from ITEMS',
      'insert into ITEMS select * from ITEMS',
      'delete from ITEMS',
      'alter table ITEMS add more int',
      'alter table ITEMS rename more to less',
      'alter table ITEMS alter less type bigint',
      'alter table ITEMS add unique (less)',
    ]
    const project = createProject({ 'main.mjs': source })
    const SESSION = `set timezone = 'Asia/Tokyo'; set datestyle = 'German'; set intervalstyle = iso_8601; set extra_float_digits = -3; set bytea_output = escape`
    const [here] = (await project.node('main.mjs', ...edits, { env: { SERVER: server.url, SESSION: '' } })).notes
    const [there] = (await project.node('main.mjs', ...edits, { env: { SERVER: (await newServer()).url, SESSION } }))
      .notes
    expect(there).toEqual(here)
    expect([here.keys[2], new Set(here.keys).size, here.isUntouched]).toEqual([here.keys[1], edits.length + 1, true])
    expect(here.error).toContain('contentKey finds no table "othr; drop"')
  })

  test.each(runners)(
    'contentKey tells apart two tests that ask one query of different rows, in $id',
    async (runner) => {
      const source = `${HEAD}
      const create = (url) => ask(url, 'create table orders (n int)')
      test.each([1, 2])('%i', async (n) => {
        const db = await cachedDatabase(SERVER, create)
        const pool = new pg.Pool({ connectionString: db.url })
        await pool.query('insert into orders values ($1)', [n])
        const total = async () => (await pool.query('select sum(n)::int from orders')).rows[0].sum
        const versioned = cached.with({ version: await contentKey(pool, ['orders']) })
        for (const { status, value } of [await versioned.info(total), await versioned.replay.info(total)]) note(status + ' ' + value)
        await pool.end()
        await db.drop()
      }, 60_000)`
      const project = createProject({ 'a.test.js': source }, { runner })
      for (const status of ['miss', 'hit']) {
        const { notes } = await project.run({ env: { SERVER: server.url } })
        expect(notes).toEqual([1, 1, 2, 2].map((n) => `${status} ${n}`))
      }
    },
  )
})
