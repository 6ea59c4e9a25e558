// Real clients against servers on loopback. Each is used captured and as an argument, in a fresh process each time.
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { isMatrix, runners } from '../support/runners.ts'
import { lacksPostgres, lacksRedis, startApi, startPostgres, startRedis } from '../support/servers.ts'

// `T` is the target (one or two) and `Q` the query. Each `ask` answers with both.
const CLIENTS = {
  'pg Pool': [
    `import pg from 'pg'; const client = new pg.Pool({ connectionString: PG + T })`,
    `(await client.query(SQL)).rows[0].said`,
    'client.end()',
  ],
  'pg Pool from PGDATABASE': [
    `import pg from 'pg'; const { username, password, port } = new URL(PG); const client = new pg.Pool({ host: '127.0.0.1', user: username, password, port })`,
    '(await client.query(SQL)).rows[0].said',
    'client.end()',
  ],
  'pg Client': [
    `import pg from 'pg'; const client = new pg.Client(PG + T); beforeAll(async () => { await client.connect() })`,
    '(await client.query(SQL)).rows[0].said',
    'client.end()',
  ],
  knex: [
    `import knex from 'knex'; const client = knex({ client: 'pg', connection: PG + T })`,
    `(await client('answers').where({ q: Q }))[0].said`,
    'client.destroy()',
  ],
  'a knex query': [
    `import knex from 'knex'; const db = knex({ client: 'pg', connection: PG + T }); const client = db('answers').where({ q: Q })`,
    '(await client)[0].said',
    'db.destroy()',
  ],
  Kysely: [
    `import pg from 'pg'; import { Kysely, PostgresDialect } from 'kysely'; const client = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: PG + T }) }) })`,
    `(await client.selectFrom('answers').selectAll().where('q', '=', Q).executeTakeFirst()).said`,
    'client.destroy()',
  ],
  'a Kysely query': [
    `import pg from 'pg'; import { Kysely, PostgresDialect } from 'kysely'; const db = new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: PG + T }) }) })
     const client = db.selectFrom('answers').selectAll().where('q', '=', Q)`,
    '(await client.executeTakeFirst()).said',
    'db.destroy()',
  ],
  Drizzle: [
    `import { eq } from 'drizzle-orm'; import { drizzle } from 'drizzle-orm/node-postgres'; import { pgTable, text } from 'drizzle-orm/pg-core'
     const answers = pgTable('answers', { q: text(), said: text() }); const client = drizzle(PG + T, { schema: { answers }, casing: 'snake_case' })`,
    '(await client.select().from(answers).where(eq(answers.q, Q)))[0].said',
    'client.$client.end()',
  ],
  'a Drizzle query': [
    `import { eq } from 'drizzle-orm'; import { drizzle } from 'drizzle-orm/node-postgres'; import { pgTable, text } from 'drizzle-orm/pg-core'
     const answers = pgTable('answers', { q: text(), said: text() }); const db = drizzle(PG + T); const client = db.select().from(answers).where(eq(answers.q, Q))`,
    '(await client)[0].said',
    'db.$client.end()',
  ],
  axios: [
    `import axios from 'axios'; const client = axios.create({ baseURL: API, proxy: false })`,
    `said((await client.get('/' + Q)).data)`,
  ],
  'node-redis': [
    `import { createClient } from 'redis'; const client = createClient({ url: REDIS }); beforeAll(async () => { await client.connect() })`,
    'await client.get(Q)',
    'client.close()',
  ],
  ioredis: [`import Redis from 'ioredis'; const client = new Redis(REDIS)`, 'await client.get(Q)', 'client.quit()'],
  'supertest with a URL': [
    `import request from 'supertest'; const client = request(API)`,
    `said((await client.get('/' + Q)).body)`,
  ],
  'supertest with an Express app': [
    `import express from 'express'; import request from 'supertest'; const client = express(); client.get('/:q', (req, res) => res.json(T + ' ' + req.params.q))`,
    `(await request(client).get('/' + Q)).body`,
  ],
  'tRPC, which is a Proxy': [
    `import { createTRPCClient, httpLink } from '@trpc/client'; const client = createTRPCClient({ links: [httpLink({ url: API + '/trpc' })] })`,
    'said(await client[Q].query())',
  ],
}

const source = (name, [setUp, ask, close = '']) => `${PRELUDE}
  const { PG, T, Q, API, REDIS, USED } = process.env
  const SQL = "select said from answers where q = '" + Q + "'"
  const said = ({ name, path }) => name + ' ' + path.at(-1)
  ${setUp}
  afterAll(async () => { await (${close || 0}) })
  test('client', async () => {
    const captured = async () => ${ask}
    const passed = async (client) => ${ask}
    if (USED) await captured()
    const both = [await cached.info(captured), await cached.info(passed, client)]
    note([${JSON.stringify(name)}, both.map(({ status, value, reason }) => [status, value, reason])])
  })`

describe.skipIf(lacksPostgres || lacksRedis)('clients of PostgreSQL, Redis and HTTP', () => {
  let servers
  beforeAll(async () => {
    const [postgres, redis, one, two] = await Promise.all([
      startPostgres(),
      startRedis(),
      startApi('one'),
      startApi('two'),
    ])
    servers = { postgres, redis, one, two }
    const { default: Redis } = await import('ioredis')
    for (const [i, name] of ['one', 'two'].entries()) {
      await postgres.sql(`create database ${name}`)
      await postgres.sql(
        `create table answers as select q, '${name} ' || q as said from unnest(array['a', 'b']) q`,
        name,
      )
      const client = new Redis(`${redis.url}/${i}`)
      await client.mset('a', `${name} a`, 'b', `${name} b`).finally(() => client.quit())
    }
  })
  afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())))

  describe.each(isMatrix ? runners : runners.slice(0, 1))('$id', (runner) => {
    const runs = {}
    beforeAll(async () => {
      const project = createProject(
        Object.fromEntries(Object.entries(CLIENTS).map(([name, client], i) => [`${i}.test.js`, source(name, client)])),
        {
          runner,
          config: runner.kind === 'jest' ? "transformIgnorePatterns: ['/node_modules/']" : '',
        },
      )
      const run = async (T, Q, USED = '') => {
        const env = {
          T,
          Q,
          USED,
          PGDATABASE: T,
          PG: servers.postgres.urlOf(''),
          API: servers[T].url,
          REDIS: `${servers.redis.url}/${T === 'one' ? 0 : 1}`,
        }
        return Object.fromEntries((await project.run('--maxWorkers=2', { env })).notes)
      }
      Object.assign(runs, {
        cold: await run('one', 'a'),
        warm: await run('one', 'a'),
        used: await run('one', 'a', '1'),
        query: await run('one', 'b'),
        target: await run('two', 'a'),
      })
    }, 300_000)

    test.each(Object.keys(CLIENTS))(
      '%s hits on the second run, used or not, and misses when the query or target changes',
      (name) => {
        const twice = (...outcome) => [outcome, outcome]
        expect(runs.cold[name]).toEqual(twice('miss', 'one a', expect.any(String)))
        expect(runs.warm[name]).toEqual(twice('hit', 'one a', null))
        expect(runs.used[name]).toEqual(twice('hit', 'one a', null))
        expect(runs.query[name]).toEqual(twice('miss', 'one b', expect.any(String)))
        expect(runs.target[name]).toEqual(twice('miss', 'two a', expect.any(String)))
      },
    )
  })

  test('making a key starts no query in a thenable builder', async () => {
    const script = `${PRELUDE} import knex from 'knex'
      const db = knex({ client: 'pg', connection: process.env.PG }).on('query', () => note('query'))
      const query = db('answers')
      await memoize((given) => [given, query]).key(query)
      await sleep(200)
      note((await query).length)
      await db.destroy()`
    expect(
      (await createProject({ 'main.mjs': script }).node('main.mjs', { env: { PG: servers.postgres.urlOf('one') } }))
        .notes,
    ).toEqual(['query', 2])
  })
})
