import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { clients } from '../fixtures/replay-clients.ts'
import { generatePrisma } from '../support/prisma.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { firstRunner } from '../support/runners.ts'
import { lacksMariadb, lacksPostgres, startMariadb, startMongo, startPostgres } from '../support/servers.ts'
import { startWeb } from '../support/web.ts'

// A cache for each, since two clients may send the very same request. This server changes nothing, whatever it is sent.
const source = (name, [setUp, ask, close = 0], i) => `${PRELUDE} const { WEB, PG, MYSQL, MONGO, Q, USED } = process.env
  ${setUp}
  afterAll(async () => { await (${close}) })
  const ask = async (q) => ${ask}
  test('client', async () => {
    if (USED) await ask('c')
    const { status, value, reason } = await createMemo({ dir: '.cache/${i}', questions: ['POST 127.0.0.1/upload', 'POST 127.0.0.1/v1/customers'] }).cached.replay.info(ask, Q)
    note([${JSON.stringify(name)}, { status, value, reason, direct: await ask(Q) }])
  }, 60_000)`

describe.skipIf(lacksPostgres || lacksMariadb)('replay through real clients', () => {
  const servers = {}
  const urls = {}
  beforeAll(async () => {
    const [postgres, mariadb, mongo] = await Promise.all([startPostgres(), startMariadb(), startMongo()])
    Object.assign(servers, { postgres, mariadb, mongo })
    const { MongoClient } = await import('mongodb')
    for (const name of ['one', 'other']) {
      const web = (servers[name] = await startWeb({ name, isSecure: name === 'one' }))
      const rows = [...'abc'].map((q) => ({ q, said: `${name} ${q}` }))
      const values = rows.map(({ q, said }) => `('${q}', '${said}')`)
      for (const server of [postgres, mariadb]) {
        await server.sql(`create database ${name}`)
        await server.sql(
          `create table answers (q varchar(9) primary key, said text); insert into answers values ${values}`,
          name,
        )
      }
      urls[name] = {
        WEB: web.url,
        PG: postgres.urlOf(name),
        MYSQL: mariadb.urlOf(name),
        MONGO: mongo.url.replace(/\/\w*\?/, `/${name}?`),
      }
      const client = new MongoClient(urls[name].MONGO)
      await client
        .db()
        .collection('answers')
        .insertMany(rows)
        .finally(() => client.close())
    }
  })
  afterAll(() => Promise.all(Object.values(servers).map((server) => server.stop())))

  describe.each(firstRunner)('$id', (runner) => {
    const rows = Object.entries(clients).filter(([, [, , , jest]]) => (runner.kind === 'jest' ? jest : jest !== 'jest'))
    const runs = {}
    beforeAll(async () => {
      const project = createProject(
        Object.fromEntries(rows.map(([name, client], i) => [`${i}.test.js`, source(name, client, i)])),
        { runner },
      )
      if (runner.kind === 'vitest') await generatePrisma(project.dir)
      const run = async (target, Q, USED = '') => {
        const env = {
          ...urls[target],
          Q,
          USED,
          NODE_EXTRA_CA_CERTS: servers.one.cert,
          AWS_EC2_METADATA_DISABLED: 'true',
        }
        return Object.fromEntries((await project.runDirectly('--maxWorkers=2', { env })).notes)
      }
      Object.assign(runs, {
        cold: await run('one', 'a'),
        warm: await run('one', 'a'),
        used: await run('one', 'a', '1'),
      })
      Object.assign(runs, { query: await run('one', 'b'), target: await run('other', 'a') })
    }, 300_000)

    test.each(rows.map(([name]) => name))(
      '%s hits, used or not, and misses when the query or the target changes',
      (name) => {
        const outcomes = Object.values(runs).map((run) => run[name])
        expect(
          outcomes.map(({ status }) => status),
          JSON.stringify(outcomes),
        ).toEqual(['miss', 'hit', 'hit', 'miss', 'miss'])
        expect(outcomes.map(({ value }) => value)).toEqual(outcomes.map(({ direct }) => direct))
        expect(new Set(outcomes.map(({ value }) => value)).size).toBe(3)
      },
    )
  })
})
