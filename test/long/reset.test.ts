// What reset() does beside putting rows back, which copies.test.ts checks.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { HEAD } from '../support/databases.ts'
import { createProject } from '../support/project.ts'
import { bothRunners } from '../support/runners.ts'
import { lacksPostgres, PASSWORD, startPostgres } from '../support/servers.ts'

const messageOf = `const outcome = (promise) => promise.then(() => 'done', (error) => (error instanceof Error ? error.message : error))`

describe.skipIf(lacksPostgres)('on a server', () => {
  let server
  beforeAll(async () => {
    server = await startPostgres()
    await server.sql(`create role maker login createdb password '${PASSWORD}'`)
  })
  afterAll(() => server.stop())
  const notesOf = async (source, env) =>
    (
      await createProject({ 'main.mjs': `${HEAD}; ${messageOf}\n${source}` }).node('main.mjs', {
        env: { SERVER: server.url, ...env },
      })
    ).notes

  test.each(['', 'off'])(
    'open pools go on working, also after a change of schema, with TESTMEMO=%s',
    async (TESTMEMO) => {
      const source = `import postgres from 'postgres'; import postgres3 from 'postgres3'; import knex from 'knex'
      const db = await cachedDatabase(SERVER, (url) => ask(url, 'create table orders as select gen_random_uuid() as id').then(() => {}))
      const [pool, builder, ...others] = [new pg.Pool({ connectionString: db.url }), knex({ client: 'pg', connection: db.url }), postgres(db.url), postgres3(db.url)]
      const look = async () => new Set([(await pool.query('table orders')).rows, await builder('orders'), ...await Promise.all(others.map((sql) => sql\`table orders\`))].map((rows) => JSON.stringify([...rows])))
      const [before] = await look()
      for (const change of ['delete from orders', 'alter table orders add more int', 'insert into orders default values']) {
        await pool.query(change)
        await Promise.all([db.reset(), db.reset()])
        note([...await look()].join() === before)
      }
      await Promise.all([pool.end(), builder.destroy(), ...others.map((sql) => sql.end())])`
      expect(await notesOf(source, { TESTMEMO, PGDATABASE: 'postgres' })).toEqual([true, true, true])
    },
  )

  test('it says so when a transaction is in its way, and after drop()', async () => {
    const source = `const db = await cachedDatabase(SERVER, (url) => ask(url, 'create table orders (id int)').then(() => {}))
      const client = new pg.Client(db.url)
      await client.connect()
      for (const statements of ['begin; table orders', 'insert into orders values (1)', 'commit']) {
        await client.query(statements)
        note(await outcome(db.reset()))
      }
      note((await client.query('table orders')).rows)
      await db.drop()
      note(await outcome(db.reset()))`
    expect(await notesOf(source)).toEqual([
      'done',
      expect.stringMatching(
        /an open transaction is in its way: .*"insert into orders values \(1\)".\nCommit it or roll it back/,
      ),
      'done',
      [],
      expect.stringContaining('reset() cannot be called after drop()'),
    ])
  })

  test.each(['tester', 'maker'])(
    'it keeps the order of rows and contentKey, and sees past what hides a write, for %s',
    async (role) => {
      const source = `const SEED = \`create table small as select generate_series(1, 20) as id; create table large as select generate_series(1, 2000) as id;
        create table secret as select 1 as id; alter table secret enable row level security, force row level security;
        create policy hidden on secret for select using (id > 1); create policy any_row on secret for insert with check (true);
        create table fixed as select 1 as id; create rule kept as on delete to fixed do instead nothing;
        create materialized view total as select count(*) from small; create unique index on total (count)\`
      const db = await cachedDatabase(SERVER, (url) => ask(url, SEED).then(() => {}))
      const pool = new pg.Pool({ connectionString: db.url, max: 1 })
      const first = async (sql) => Object.values((await pool.query(sql)).rows[0]).join()
      const look = async () => await contentKey(pool) + await first('select array_agg(id) from small')
      const [before, pid] = [await look(), await first('select pg_backend_pid()')]
      note(await first("select count(*) from pg_namespace where nspname = 'testmemo'"))
      for (const changes of [
        ['insert into secret values (2)', 'insert into fixed values (2)', 'delete from large where id = 5'],
        ['update large set id = 0 where id = 9', 'delete from testmemo.changed'],
        ['drop schema testmemo cascade', 'delete from large where id = 5'],
        ['insert into large values (1)', 'delete from small where id % 3 = 0', 'vacuum small'],
        ...Array.from({ length: 50 }, () => ['update small set id = -id where id < 4']),
        ['delete from small', 'refresh materialized view concurrently total'],
      ]) {
        if (pid !== await first('select pg_backend_pid()')) note('was replaced')
        await pool.query('insert into small values (21)')
        if (!(await first('select array_agg(id) from small')).endsWith('20,21')) note('a new row is not the last')
        for (const change of changes) await pool.query(change)
        await db.reset()
        if (await look() !== before) note(changes)
      }
      await pool.end()`
      expect(await notesOf(source, { SERVER: server.url.replace('tester', role) })).toEqual(['0'])
    },
  )
})

describe('in PGlite', () => {
  test('the session is as the set-up left it, and an instance that is left open lets the process end', async () => {
    const source = `${HEAD}; ${messageOf}; import { drizzle } from 'drizzle-orm/pglite'
      const db = await cachedPGlite(async (db) => {
        note('built')
        await db.exec(\`create unlogged table notes (author text, tenant text); insert into notes values ('ada', 'a'), ('ada', 'b'), ('bo', 'a');
          create role ada; grant all on notes to ada; alter table notes enable row level security;
          create policy own on notes using (author = current_user and tenant = current_setting('app.tenant'));
          set timezone = 'Asia/Tokyo'; set statement_timeout = '1h'; set role ada\`)
        await db.query('select set_config($1, $2, false)', ['app.tenant', 'b'])
      })
      const orm = drizzle(db)
      const look = async () => note(Object.values((await orm.execute("select string_agg(author || tenant, ' '), current_setting('timezone') a, current_setting('session_replication_role') b from notes")).rows[0]).join())
      await look()
      for (const change of ['delete from notes; reset role; reset all', 'reset role; drop table notes']) {
        await db.exec(change)
        await db.reset()
        await look()
      }
      await db.exec('begin')
      note(await outcome(db.reset()))
      await db.exec('rollback')
      if (process.argv[2]) note(await outcome(db.close().then(() => db.reset())))`
    const project = createProject({ 'main.mjs': source })
    const notes = [
      ...Array(3).fill('adab,Asia/Tokyo,origin'),
      expect.stringContaining('an open transaction is in its way'),
    ]
    expect((await project.node('main.mjs')).notes).toEqual(['built', ...notes])
    expect((await project.node('main.mjs', 'closes')).notes).toEqual([
      ...notes,
      expect.stringContaining('after close()'),
    ])
  })

  test.each(bothRunners)(
    'Dates and bytes go in and out, and a copy is closed and freed as its scope ends, in $id',
    async (runner) => {
      const source = `${HEAD}
      const seed = async (db) => { await db.exec('create table firings (at timestamptz, log bytea)'); await db.query('insert into firings values ($1, $2)', [new Date(1e12), new Uint8Array([7])]) }
      let db, memory
      test('asks', async () => {
        db = await cachedPGlite(seed, { scope: 'test' })
        memory = [new WeakRef(db.Module.HEAPU8.buffer)]
        await db.exec('drop table firings').then(db.reset).then(() => db.exec('delete from firings')).then(db.reset)
        memory.push(new WeakRef(db.Module.HEAPU8.buffer))
        const { rows } = await db.transaction((tx) => tx.sql\`select *, array[at] as all from firings where at = \${new Date(1e12)}\`)
        expect(rows).toStrictEqual([{ at: new Date(1e12), log: new Uint8Array([7]), all: [new Date(1e12)] }])
        expect((await db.query('table firings')).rows[0].at).toBeInstanceOf(Date)
      }, 120_000)
      test('has let go', async () => {
        process.getBuiltinModule('v8').setFlagsFromString('--expose-gc')
        for (let i = 0; i < 3; i++) await sleep(20).then(process.getBuiltinModule('vm').runInNewContext('gc').bind(null, undefined))
        note([db.closed, memory.every((each) => !each.deref())])
      })`
      expect((await createProject({ 'a.test.js': source }, { runner }).run()).notes).toEqual([[true, true]])
    },
  )
})
