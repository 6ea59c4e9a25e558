// A copy is what its set-up would have left, for this URL and on this server.
import { describe, expect, onTestFinished, test } from 'vitest'
import { HEAD, kindsOn, newServer } from '../support/databases.ts'
import { createProject } from '../support/project.ts'
import { lacksPgbouncer, lacksPostgres, PASSWORD, startPgbouncer } from '../support/servers.ts'

/** A project whose set-up runs `sql`. Each run gives what `questions` were answered, and why it missed. */
function seeding(sql, questions, options = '{}') {
  const project = createProject({
    'main.mjs': `${HEAD}
      try {
        const db = await cachedDatabase(SERVER, function seed(url) { return ask(url, ${JSON.stringify(sql)}).then(() => {}) }, ${options})
        for (const [question, user] of ${JSON.stringify(questions.map((each) => [each].flat()))}) {
          const client = new pg.Client(user ? db.url.replace('tester', user) : db.url)
          await client.connect()
          note(await client.query(question).then((all) => Object.values([all].flat().at(-1).rows[0] ?? {}).join(), ({ message }) => message))
          await client.end()
        }
      } catch (error) { note(error.message) }`,
  })
  return async (SERVER, flags = '', env = {}) => {
    const { notes, stderr } = await project.node('main.mjs', { env: { SERVER, TESTMEMO: `explain,${flags}`, ...env } })
    return { notes, status: /seed: (hit|miss.*|bypass)/.exec(stderr)?.[1], warning: /warning: (.*)/.exec(stderr)?.[1] }
  }
}

const ifAbsent = (role) => `do $$ begin create role ${role}; exception when duplicate_object then null; end $$`

describe.skipIf(lacksPostgres)('cachedDatabase', () => {
  test("the URL's role and options count, and how it connects does not", async () => {
    const server = await newServer()
    await server.sql(`create role potter login createdb password '${PASSWORD}'`)
    const run = seeding('create schema north; create schema south; create table orders ()', [
      "select tableowner, schemaname from pg_tables where tablename = 'orders'",
    ])
    const inSchema = (name) => `${server.url}?options=-c%20search_path%3D${name}`
    expect([
      await run(server.url.replace('tester', 'potter')),
      await run(server.url),
      await run(inSchema('north')),
      await run(server.url, '', { PGOPTIONS: '-c search_path=south' }),
      await run(`${inSchema('north')}&application_name=other&connect_timeout=9`),
      await run(server.tlsUrl.replace('tester', 'potter')),
    ]).toMatchObject([
      { notes: ['potter,public'] },
      { notes: ['tester,public'], status: "miss, the URL's role changed" },
      { notes: ['tester,north'], status: "miss, the URL's options changed" },
      { notes: ['tester,south'], status: "miss, the URL's options changed" },
      { notes: ['tester,north'], status: 'hit' },
      { notes: ['potter,public'], status: 'hit' },
    ])
    expect(await kindsOn(server)).toEqual(Array(4).fill('template'))
  })

  test("a database's own grants, settings and comment are in a clone and in a restored dump", async () => {
    const [first, second] = [await newServer(), await newServer()]
    for (const server of [first, second]) await server.sql(`create role app login password '${PASSWORD}'`)
    await first.sql('create role unrelated')
    const statements = [
      'grant create on database %I to app',
      'revoke temporary on database %I from public',
      'alter role app in database %I set statement_timeout = 7000',
      `alter database %I set app.motto = 'it''s; "hot"'`,
      `comment on database %I is 'a kiln'`,
    ].map((each) => `execute format($s$${each}$s$, current_database());`)
    const run = seeding(`do $$ begin ${statements.join(' ')} end $$`, [
      ['create schema reports', 'app'],
      ['create temporary table scratch ()', 'app'],
      ['show statement_timeout', 'app'],
      "select current_setting('app.motto'), shobj_description(oid, 'pg_database') from pg_database where datname = current_database()",
    ])
    const notes = ['', expect.stringContaining('permission denied'), '7s', `it's; "hot",a kiln`]
    expect([
      await run(first.url, 'off'),
      await run(first.url),
      await run(first.url),
      await run(second.url),
    ]).toMatchObject([{ notes, status: 'bypass' }, { notes }, { notes, status: 'hit' }, { notes, status: 'hit' }])
  })

  test('where a dump cannot give what the set-up left, that runs, and a frozen run restores the dump and warns', async () => {
    const [first, second] = [await newServer(), await newServer()]
    const view = 'create table orders as select 1 as id; create materialized view totals as select count(*) from orders'
    const runs = {
      current: seeding(view, ['table totals']),
      behind: seeding(`${view}; insert into orders values (2)`, ['table totals']),
      unnamed: seeding(`${view}; ${ifAbsent('analyst')}; grant pg_read_all_data to analyst`, [
        'set role analyst; table orders',
      ]),
      named: seeding(`${view}; ${ifAbsent('clerk')}; grant select on orders to clerk`, ['table orders']),
    }
    // A set-up needs its role even where it finds that there.
    await first.sql('create role analyst; grant pg_read_all_data to analyst')
    for (const run of Object.values(runs)) expect((await run(first.url)).notes).toEqual(['1'])
    const frozen = (text) => ({
      status: 'hit',
      warning: expect.stringMatching(`only because the run is frozen: .*${text}`),
    })
    expect(await runs.behind(second.url, 'frozen')).toMatchObject({
      notes: ['2'],
      ...frozen('its dump does not give all'),
    })
    expect(await runs.named(second.url, 'frozen')).toMatchObject({ notes: ['1'], ...frozen('lacks the role clerk') })
    expect(await runs.current(second.url)).toEqual({ notes: ['1'], status: 'hit' })
    expect(await runs.behind(second.url)).toEqual({
      notes: ['1'],
      status: expect.stringContaining('a materialized view'),
    })
    expect(await runs.unnamed(second.url)).toEqual({
      notes: ['1'],
      status: expect.stringContaining('lacks the role analyst'),
    })
    expect(await runs.unnamed(second.url)).toEqual({ notes: ['1'], status: 'hit' })
  })

  test('a set-up starts from template1 or from its template, and what that holds counts on any server', async () => {
    const [first, second] = [await newServer(), await newServer()]
    const name = 'Base "one"; --'
    for (const server of [first, second]) {
      // So that the two give their objects other ids.
      if (server === second) await server.sql('create table filler (a text)')
      await server.sql('create extension citext', 'template1')
      await server.sql(`create database "${name.replaceAll('"', '""')}" template template0 encoding 'LATIN1'`)
      await server.sql(
        "create table rates as select 1 as n; create function heat() returns int language sql as 'select 900'",
        name,
      )
    }
    const plain = seeding("create table potters as select 'Ada'::citext as name", ["table potters except select 'ADA'"])
    expect([await plain(first.url), await plain(second.url)]).toMatchObject([
      { notes: [''] },
      { notes: [''], status: 'hit' },
    ])
    const named = seeding(
      'create table own as select n, heat() from rates',
      ['table own', 'show server_encoding'],
      JSON.stringify({ template: name }),
    )
    const seen = [await named(first.url), await named(second.url)]
    await first.sql('update rates set n = 2', name)
    seen.push(await named(first.url))
    await first.sql("create or replace function heat() returns int language sql as 'select 950'", name)
    await first.sql(`alter database "${name.replaceAll('"', '""')}" allow_connections false`)
    seen.push(await named(first.url), await named(first.url))
    const changed = 'miss, what its template holds changed'
    expect(seen).toMatchObject([
      { notes: ['1,900', 'LATIN1'] },
      { notes: ['1,900', 'LATIN1'], status: 'hit' },
      { notes: ['2,900', 'LATIN1'], status: changed },
      { notes: ['2,950', 'LATIN1'], status: changed },
      { notes: ['2,950', 'LATIN1'], status: 'hit' },
    ])
  })

  test("set-ups with one name keep their templates, and an edited one's old template goes", async () => {
    const server = await newServer()
    const asking = (table) => `test('${table}', async () => {
      const seed = (url) => ask(url, 'create table ${table} ()').then(() => void note('built'))
      await ask((await open(seed)).url, 'table ${table}')
    })`
    const head = `${HEAD}; import { open } from './open.js';`
    const project = createProject({
      'open.js': `${HEAD}; export const open = (seed) => cachedDatabase(SERVER, seed)`,
      'a.test.js': `${head} ${asking('orders')}\n${asking('kilns')}`,
      'b.test.js': `${head} ${asking('glazes')}`,
    })
    // With no pg_dump, a template that was dropped would show as a rebuild.
    const run = async (...args) => (await project.run(...args, { env: { SERVER: server.url, PATH: 'no-tools' } })).notes
    const said = [
      await run('a.test', '-t', 'orders'),
      await run('a.test', '-t', 'kilns'),
      await run('b.test'),
      await run(),
    ]
    project.edit('b.test.js', 'glazes ()', 'glazes (id int)')
    expect([...said, await run()]).toEqual([['built'], ['built'], ['built'], [], ['built']])
    expect(await kindsOn(server)).toEqual(Array(3).fill('template'))
  })

  test('a template that is missing, or not ours to copy, gets an error that names the fix, and leaves nothing', async () => {
    const server = await newServer()
    await server.sql('create database seeded')
    await server.sql(`create role potter login createdb password '${PASSWORD}'`)
    const said = async (options, url = server.url) => (await seeding('select', [], options)(url)).notes.join()
    expect(await said("{ template: 'seded' }")).toMatch(
      /has no database "seded" to start from\.\nDid you mean "?seeded/,
    )
    expect(await said("{ template: 'seeded' }", server.url.replace('tester', 'potter'))).toContain(
      'alter database "seeded" is_template true',
    )
    expect(await said('{ template: 5 }')).toContain("template cannot be 5.\nGive a database's name.")
    expect(await said("{ scope: 'suite' }")).toContain("Give 'test', 'file' or 'worker'.")
    expect(await kindsOn(server)).toEqual(['seeded'])
    // PostgreSQL copies no database that someone is connected to.
    expect(await seeding('create table t as select 1', ['table t'])(server.urlOf('template1'))).toMatchObject({
      notes: ['1'],
    })
  })

  test.skipIf(lacksPgbouncer).each(['session', 'transaction'])('so does a pooler in %s mode', async (mode) => {
    const server = await newServer()
    const pooler = await startPgbouncer(server, mode)
    onTestFinished(pooler.stop)
    const [message] = (await seeding('select', [])(pooler.url)).notes
    expect(message).toMatch(/is a connection pooler.*\nGive cachedDatabase the URL of the server itself/)
    expect(message).not.toContain(PASSWORD)
    expect(await kindsOn(server)).toEqual([])
  })
})
