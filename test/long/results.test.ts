import fs from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { clientResults } from '../fixtures/result-cases.ts'
import { createProject, filesUnder, PRELUDE } from '../support/project.ts'
import { checkResults } from '../support/result-table.ts'
import { runners } from '../support/runners.ts'
import { lacksMariadb, lacksPostgres, startApi, startMariadb, startMongo, startPostgres } from '../support/servers.ts'

describe.skipIf(lacksPostgres || lacksMariadb)("real clients' results", () => {
  let servers
  let env
  beforeAll(async () => {
    servers = await Promise.all([startPostgres(), startMariadb(), startMongo(), startApi()])
    const [postgres, mariadb, mongo, api] = servers
    for (const server of [postgres, mariadb]) {
      await server.sql('create database pottery')
      await server.sql(
        `create table kilns (id int primary key, name text); insert into kilns values (1, 'old')`,
        'pottery',
      )
    }
    await postgres.sql(`create table firings as select 1 id, 1 kiln, 900 heat, interval '9 hours' took`, 'pottery')
    const { MongoClient } = await import('mongodb')
    const client = new MongoClient(mongo.url)
    await client
      .db()
      .collection('kilns')
      .insertOne({ key: Buffer.from('ab') })
    await client.close()
    env = {
      PG: postgres.urlOf('pottery'),
      MYSQL: mariadb.urlOf('pottery'),
      MONGO: mongo.url,
      WEB: api.url,
      TOKEN: 'made-up-token',
    }
  })
  afterAll(() => Promise.all(servers.map((server) => server.stop())))

  test.each(runners)("come back as themselves, without their requests' credentials, in $id", async (runner) => {
    const project = await checkResults(clientResults, runner, { isArgument: false, env })
    const files = filesUnder(project.at('.cache'))
    expect(files.length).toBeGreaterThan(5)
    expect(files.filter((file) => fs.readFileSync(file).includes(env.TOKEN))).toEqual([])
  })

  test.each(runners)('an entity that holds its connection is refused, and the remedy works, in $id', async (runner) => {
    const source = `${PRELUDE} import mongoose from 'mongoose'; import { DataTypes, Model, Sequelize } from 'sequelize'
      const sequelize = new Sequelize(process.env.PG, { logging: false }); class Kiln extends Model {}
      Kiln.init({ name: DataTypes.TEXT }, { sequelize, tableName: 'kilns', timestamps: false })
      const Doc = mongoose.model('kiln', new mongoose.Schema({ key: Buffer }))
      beforeAll(async () => { await mongoose.connect(process.env.MONGO) })
      afterAll(() => Promise.all([sequelize.close(), mongoose.disconnect()]))
      test('t', async () => {
        for (const load of [() => Kiln.findByPk(1), () => Doc.findOne()]) {
          await expect(cached(load)).rejects.toThrow(/an entity that is tied to its connection\\.\\nUse cached\\.replay/)
          note(typeof (await cached.replay(load)).save)
        }
      }, 60_000)`
    expect((await createProject({ 'a.test.js': source }, { runner }).run({ env })).notes).toEqual([
      'function',
      'function',
    ])
  })
})

test('a result may hold more text than one string can', async () => {
  const project = createProject({
    'main.mjs': `${PRELUDE} const pages = (n) => Array.from({ length: n }, (_, i) => String(i).padEnd(1 << 20, 'x'))
      const { status, value } = await createMemo({ maxEntrySize: '1GB' }).cached.info(pages, 520)
      note([status, value.length, value[519].slice(0, 4)])`,
  })
  for (const status of ['miss', 'hit']) expect((await project.node('main.mjs')).notes).toEqual([[status, 520, '519x']])
  project.write({ 'node_modules/.cache': null })
})
