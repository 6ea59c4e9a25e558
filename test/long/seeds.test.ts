// A plain cached query depends on what its test file wrote before it, with each driver.
import { expect, onTestFinished, test } from 'vitest'
import { createProject } from '../support/project.ts'
import { lacksMariadb, lacksPostgres, startMariadb, startMongo, startPostgres } from '../support/servers.ts'

const TABLE = 'create table if not exists kilns (heat int)'

/** `seed` writes HEAT as a parameter, `other` only reads, and `query` gives the heat. */
const DRIVERS = {
  pg: {
    open: `const pool = new (await import('pg')).default.Pool({ connectionString: URL }), close = () => pool.end()`,
    seed: `await pool.query('${TABLE}; truncate kilns'); await pool.query({ name: 'add', text: 'insert into kilns values ($1)', values: [HEAT] })`,
    other: `pool.query('select $1::int', [Date.now() % 1e6])`,
    query: `(await pool.query('table kilns')).rows[0].heat`,
  },
  'Postgres.js': {
    open: `const sql = (await import('postgres')).default(URL, { onnotice() {} }), close = () => sql.end()`,
    seed: `await sql.unsafe('${TABLE}; truncate kilns'); await sql\`insert into kilns values (\${HEAT})\``,
    other: 'sql`select ${Date.now() % 1e6}::int`',
    query: '(await sql`table kilns`)[0].heat',
  },
  mysql2: {
    open: `const pool = (await import('mysql2/promise')).createPool(URL), close = () => pool.end()`,
    seed: `await pool.query('${TABLE}'); await pool.query('truncate kilns'); await pool.execute('insert into kilns values (?)', [HEAT])`,
    other: `pool.execute('select ?', [Date.now()])`,
    query: `(await pool.query('select heat from kilns'))[0][0].heat`,
  },
  mongodb: {
    open: `const client = new (await import('mongodb')).MongoClient(URL), kilns = client.db().collection('kilns'), close = () => client.close()`,
    seed: `await kilns.deleteMany({}); await kilns.insertOne({ _id: 1, heat: HEAT })`,
    other: `kilns.findOne({ at: Date.now() })`,
    query: `(await kilns.findOne({})).heat`,
  },
}

async function check(server, URL, names) {
  onTestFinished(server.stop)
  for (const name of names) {
    const { open, seed, other, query } = DRIVERS[name]
    const project = createProject({
      'main.mjs': `import { cached } from 'testmemo'; const URL = process.env.URL, HEAT = +process.argv[2]
        ${open}; ${seed}; await ${other}
        const { value, status } = await cached.with({ name: 'heat' }).info(async () => ${query})
        console.log(status, value); await close()`,
    })
    const said = []
    for (const heat of ['900', '900', '1200']) {
      said.push((await project.node('main.mjs', heat, { env: { URL } })).stdout)
    }
    expect(said.join(''), name).toBe('miss 900\nhit 900\nmiss 1200\n')
  }
}

test.skipIf(lacksPostgres)('PostgreSQL', async () => {
  const server = await startPostgres()
  await check(server, server.url, ['pg', 'Postgres.js'])
})

test.skipIf(lacksMariadb)('MariaDB', async () => {
  const server = await startMariadb()
  await server.sql('create database shop')
  await check(server, server.urlOf('shop'), ['mysql2'])
})

test('MongoDB', async () => {
  const server = await startMongo()
  await check(server, server.url, ['mongodb'])
})
