// Real clients change as they are used. That is no change to the test's data, and no sequence that it draws on.
import { expect, onTestFinished, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { vitests } from '../support/runners.ts'
import { lacksPostgres, startApi, startPostgres } from '../support/servers.ts'

const CLIENTS = {
  pg: ["import pg from 'pg'", 'new pg.Pool({ connectionString: PG })', "(await client.query('select 1 as n')).rows"],
  knex: [
    "import knex from 'knex'",
    "knex({ client: 'pg', connection: PG })",
    "(await client.raw('select 1 as n')).rows",
  ],
  kysely: [
    "import pg from 'pg'; import { Kysely, PostgresDialect, sql } from 'kysely'",
    'new Kysely({ dialect: new PostgresDialect({ pool: new pg.Pool({ connectionString: PG }) }) })',
    '(await sql`select 1 as n`.execute(client)).rows',
  ],
  drizzle: [
    "import { drizzle } from 'drizzle-orm/node-postgres'",
    'drizzle(PG)',
    "(await client.execute('select 1 as n')).rows",
  ],
  sequelize: [
    "import { Sequelize } from 'sequelize'",
    'new Sequelize(PG, { logging: false })',
    "(await client.query('select 1 as n'))[0]",
  ],
  typeorm: [
    "import { DataSource } from 'typeorm'",
    "await new DataSource({ type: 'postgres', url: PG }).initialize()",
    "client.query('select 1 as n')",
  ],
  got: ["import got from 'got'", 'got.extend({ prefixUrl: API })', "(await client('a').json()).path"],
  ky: ["import ky from 'ky'", 'ky.create({ prefixUrl: API })', "(await client('a').json()).path"],
  openai: [
    "import OpenAI from 'openai'",
    "new OpenAI({ baseURL: API, apiKey: 'none' })",
    "(await client.models.retrieve('a')).path",
  ],
  octokit: [
    "import { Octokit } from '@octokit/rest'",
    'new Octokit({ baseUrl: API })',
    '(await client.rest.meta.get()).data.path',
  ],
  stripe: [
    "import Stripe from 'stripe'",
    "new Stripe('sk_test_none', { host: '127.0.0.1', port: new URL(API).port, protocol: 'http' })",
    "(await client.customers.retrieve('a')).path",
  ],
}

test.skipIf(lacksPostgres).each(vitests)(
  '$id: a client that is passed in or captured hits, with no warning',
  async (runner) => {
    const [server, api] = [await startPostgres(), await startApi()]
    onTestFinished(() => Promise.all([server.stop(), api.stop()]))
    const files = Object.entries(CLIENTS).map(([name, [top, make, use]]) => [
      `${name}.js`,
      `${PRELUDE} ${top}; const { PG, API } = process.env
    test('${name}', async () => {
      const [given, client] = [${make}, ${make}]
      note(['${name}', (await cached.info(async (client) => ${use}, given)).status, (await cached.info(async () => ${use})).status].join(' '))
    }, 60_000)`,
    ])
    const all = files.map(([name]) => `import './${name}'`).join('\n')
    const project = createProject({ ...Object.fromEntries(files), 'all.test.js': all }, { runner })
    const env = { PG: server.url, API: api.url }
    expect.soft((await project.run('--explain-memo', { env })).output.match(/warning: .*/g)).toBeNull()
    expect((await project.run({ env })).notes).toEqual(Object.keys(CLIENTS).map((name) => `${name} hit hit`))
  },
)
