// A clean database for each test: 60 tables, of which a test changes two. It needs PostgreSQL installed.
import assert from 'node:assert/strict'
import { spawnSync } from 'node:child_process'
import path from 'node:path'
import { pathToFileURL } from 'node:url'
import { importSupport, inTurns, newDir, race, row } from './measure.mjs'
import { createProject } from './project.mjs'

const SUPPORT = `import pg from 'pg'
  export const NAMES = Array.from({ length: 60 }, (_, i) => 't' + i)
  const schema = NAMES.map((name, i) => 'create table ' + name + ' (id serial primary key, name text unique, cents int, at timestamptz default now(), parent int'
    + (i % 3 ? ' references t' + (i - 1) : '') + ')').join(';')
  export const seed = (others = 200) => NAMES.map((name, i) => 'insert into ' + name + ' (name, cents) select md5(n::text), n from generate_series(1, ' + (i < 2 ? 200 : others) + ') n').join(';')
  export const build = (others) => schema + ';' + seed(others)
  export const CHANGE = "update t0 set cents = 0 where id < 9; delete from t1 where id = 7; insert into t1 (name) values ('new')"
  export const LOOK = 'select ((select sum(cents) from t0) + (select sum(id) from t1))::int as sum'
  export const CLEAN = [{ sum: 40200 }]
  export async function ask(url, sql) {
    const client = new pg.Client(url)
    await client.connect()
    return client.query(sql).finally(() => client.end())
  }
  export const setUp = (url) => ask(url, build()).then(() => {})`

const HOOKS = {
  testmemo: `import { cachedDatabase } from 'testmemo/postgres'
    const db = await cachedDatabase(SERVER, setUp), pool = new pg.Pool({ connectionString: db.url })
    afterEach(() => db.reset()); afterAll(() => pool.end())`,
  'a clone and a drop for each test': `const admin = new pg.Pool({ connectionString: SERVER }), name = 'own' + process.pid
    let pool
    beforeEach(async () => { await admin.query('create database ' + name + ' template bare'); pool = new pg.Pool({ connectionString: SERVER.replace(/\\w+$/, name) }) })
    afterEach(async () => { await pool.end(); await admin.query('drop database ' + name) }); afterAll(() => admin.end())`,
  'truncating and seeding': `const pool = new pg.Pool({ connectionString: SERVER.replace(/\\w+$/, 'worker' + process.env.VITEST_POOL_ID) })
    beforeEach(() => pool.query('truncate ' + NAMES + ' restart identity;' + seed())); afterAll(() => pool.end())`,
}

async function* suites({ dir, write }, server, flag) {
  const contender = ([name, hooks], folder) => {
    const source = `import pg from 'pg'; import { afterAll, afterEach, beforeEach, expect, test } from 'vitest'
      import { CHANGE, CLEAN, LOOK, NAMES, seed, setUp } from '../support.js'; const { SERVER } = process.env\n${hooks}
      for (let i = 0; i < 10; i++) test('t' + i, async () => { expect((await pool.query(LOOK)).rows).toEqual(CLEAN); await pool.query(CHANGE) })`
    for (let i = 0; i < 20; i++) write(`suite${folder}/${i}.test.js`, source)
    const config =
      name === 'testmemo'
        ? "import { testmemo } from 'testmemo/vitest/config'; export default { plugins: [testmemo()] }"
        : 'export default {}'
    write(`${folder}.config.js`, config)
    const args = [
      'node_modules/vitest/vitest.mjs',
      'run',
      `suite${folder}/`,
      '--maxWorkers=2',
      flag,
      '-c',
      `${folder}.config.js`,
    ]
    const options = { cwd: dir, encoding: 'utf8', env: { ...process.env, SERVER: server.url, NO_COLOR: '1' } }
    const check = ({ stdout, stderr }) => assert.match(stdout, /200 passed \(200\)/, stdout + stderr)
    return [name, { run: () => spawnSync(process.execPath, args, options), check }]
  }
  const contenders = Object.fromEntries(Object.entries(HOOKS).map(contender))
  const { testmemo, ...others } = await race(contenders, { rounds: 3, iterations: 1, time: 0, warmup: false })
  for (const [i, [name, time]] of Object.entries(others).entries()) {
    yield row(`20 files of 10 tests with \`reset()\`, \`${flag}\``, { testmemo, [name]: time }, i === 0 ? 0.5 : 1)
  }
}

export async function* resets() {
  const all = `export * from './support.js'; export * from 'testmemo/postgres'; export { default as pg } from 'pg'`
  const project = createProject({ 'support.js': SUPPORT, 'all.js': all })
  process.env.TESTMEMO_DIR = newDir()
  const { ask, build, CHANGE, CLEAN, cachedDatabase, cachedPGlite, LOOK, pg } = await import(
    pathToFileURL(path.join(project.dir, 'all.js'))
  )
  /** Each check leaves the change that the next reset is to undo. */
  const resetting = async (db, client, change) => {
    await change()
    const check = async () => {
      assert.deepEqual((await client.query(LOOK)).rows, CLEAN)
      await change()
    }
    return { run: db.reset, check }
  }
  function* rowsOf(where, { small, large, ...other }, target) {
    yield row(`\`reset()\` ${where}`, { testmemo: small, ...other }, target)
    yield row(
      `The same, with ten times the rows in the unchanged tables`,
      { testmemo: large, 'with 200 rows': small },
      2,
    )
  }

  const server = await (await importSupport('servers.ts')).startPostgres()
  try {
    await server.sql('create database bare')
    await ask(server.urlOf('bare'), build())
    const admin = new pg.Pool({ connectionString: server.url })
    const opened = []
    const onServer = async (rows) => {
      const db = await cachedDatabase(server.url, (url) => ask(url, build(rows)).then(() => {}))
      const pool = new pg.Pool({ connectionString: db.url })
      opened.push(() => pool.end().then(db.drop))
      return resetting(db, pool, () => pool.query(CHANGE))
    }
    const clone = {
      run: () => admin.query('create database clone template bare'),
      check: () => admin.query('drop database clone'),
    }
    yield* rowsOf(
      'on a server',
      await inTurns(
        { small: await onServer(200), large: await onServer(2000), '`create database … template`': clone },
        7,
        10,
      ),
      0.25,
    )
    await Promise.all([admin.end(), ...opened.map((close) => close())])
    for (const worker of [1, 2]) await server.sql(`create database worker${worker} template bare`)
    for (const flag of ['--no-isolate', '--isolate']) yield* suites(project, server, flag)
  } finally {
    await server.stop()
  }

  const open = (rows) => cachedPGlite((db) => db.exec(build(rows)).then(() => {}))
  const [small, large] = [await open(200), await open(2000)]
  const inPGlite = (db) => resetting(db, db, () => db.exec(CHANGE))
  const copy = { run: () => open(200), check: (db) => db.close() }
  yield* rowsOf(
    'in PGlite',
    await inTurns({ small: await inPGlite(small), large: await inPGlite(large), 'a new copy': copy }, 3, 5),
    0.05,
  )
  await Promise.all([small.close(), large.close()])
  delete process.env.TESTMEMO_DIR
}
