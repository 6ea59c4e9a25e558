// A database of 200 migrations and 100,000 rows. It needs PostgreSQL installed, and starts a server of its own.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { setTimeout } from 'node:timers/promises'
import { pathToFileURL } from 'node:url'
import { importSupport, inTurns, newDir, race, row } from './measure.mjs'
import { createProject } from './project.mjs'

const MIGRATE = `import fs from 'node:fs'; import pg from 'pg'
  export async function migrate(db) {
    for (const name of fs.readdirSync(import.meta.dirname + '/migrations')) await db.query(fs.readFileSync(import.meta.dirname + '/migrations/' + name, 'utf8'))
  }
  export async function using(url, work) {
    const client = new pg.Client(url)
    await client.connect()
    return work(client).finally(() => client.end())
  }
  export const setUp = (url) => using(url, migrate)
  export const count = async (db) => (await db.query('select count(*)::int from t0')).rows[0].count`

const SEED = `insert into t0 (name, cents) select md5(n::text), n % 9000 from generate_series(1, 100000) n`
const migration = (i) =>
  `create table t${i} (id serial primary key, name text unique, cents int, at timestamptz default now())`

const FILES = {
  ...Object.fromEntries(Array.from({ length: 200 }, (_, i) => [`migrations/${1000 + i}.sql`, migration(i)])),
  'migrations/9999.sql': SEED,
  'migrate.js': MIGRATE,
  'all.js': `export * from './migrate.js'; export * from 'testmemo/postgres'; export { PGlite } from '@electric-sql/pglite'; export { default as pg } from 'pg'`,
}

async function* suite({ dir, write }, url) {
  const bodies = {
    cached: `const { url } = await (await import('testmemo/postgres')).cachedDatabase(SERVER, setUp)`,
    plain: `const name = 'plain' + process.pid, url = SERVER.replace(/\\w+$/, name)
      await using(SERVER, (db) => db.query('create database ' + name)); await setUp(url)
      onTestFinished(() => using(SERVER, (db) => db.query('drop database ' + name)))`,
  }
  const contender = (how) => {
    for (let i = 0; i < 20; i++) {
      const head = `import { expect, onTestFinished, test } from 'vitest'; import { count, setUp, using } from '../migrate.js'; const { SERVER } = process.env`
      write(
        `${how}/${i}.test.js`,
        `${head}\ntest('t', async () => { ${bodies[how]}\nexpect(await using(url, count)).toBe(100000) }, 60_000)`,
      )
    }
    const options = { cwd: dir, encoding: 'utf8', env: { ...process.env, SERVER: url, NO_COLOR: '1' } }
    return {
      run: () => spawnSync(process.execPath, ['node_modules/vitest/vitest.mjs', 'run', `${how}/`], options),
      check: ({ stdout, stderr }) => assert.match(stdout, /20 passed \(20\)/, stdout + stderr),
    }
  }
  const contenders = { testmemo: contender('cached'), 'migrating in each file': contender('plain') }
  yield row(
    'A warm Vitest suite of 20 files',
    await race(contenders, { rounds: 3, iterations: 1, time: 0, warmup: false }),
  )
}

export async function* fixtures() {
  const project = createProject(FILES)
  process.env.TESTMEMO_DIR = newDir()
  const { cachedDatabase, cachedPGlite, count, migrate, PGlite, pg, setUp, using } = await import(
    pathToFileURL(path.join(project.dir, 'all.js'))
  )
  const { startPostgres } = await importSupport('servers.ts')
  const server = await startPostgres()
  try {
    await server.sql('create database bare')
    await setUp(server.urlOf('bare'))
    const admin = new pg.Client(server.url)
    await admin.connect()
    const check = async ({ url, drop }) => {
      assert.equal(await using(url, count), 100_000)
      await drop()
      // A clone or a drop in the background must not slow the other contender.
      await setTimeout(500)
    }
    const clone = async () => {
      await admin.query('create database clone template bare')
      return { url: server.urlOf('clone'), drop: () => admin.query('drop database clone') }
    }
    const times = await inTurns(
      {
        testmemo: { run: () => cachedDatabase(server.url, setUp), check },
        '`create database … template`': { run: clone, check },
      },
      31,
    )
    yield row('A warm `cachedDatabase`', times, 1.2)
    await admin.end()
    delete process.env.TESTMEMO_DIR
    yield* suite(project, server.url)
  } finally {
    await server.stop()
  }

  process.env.TESTMEMO_DIR = newDir()
  const source = await PGlite.create()
  await migrate(source)
  await source.exec('checkpoint')
  const file = path.join(project.dir, 'data.tar')
  fs.writeFileSync(file, new Uint8Array(await (await source.dumpDataDir('none')).arrayBuffer()))
  await source.close()
  const check = async (db) => {
    assert.equal(await count(db), 100_000)
    await db.close()
  }
  const bare = () => PGlite.create({ loadDataDir: new Blob([fs.readFileSync(file)]) })
  const times = await inTurns(
    { testmemo: { run: () => cachedPGlite(migrate), check }, '`loadDataDir`, not zipped': { run: bare, check } },
    9,
  )
  yield row('A warm `cachedPGlite`', times, 1.2)
  delete process.env.TESTMEMO_DIR
}
