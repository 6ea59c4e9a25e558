// A test may load a driver anew, and each copy has to be found.
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { isMatrix, REPO, wideRunners } from '../support/runners.ts'
import { lacksMariadb, lacksPostgres, startApi, startMariadb, startPostgres } from '../support/servers.ts'

/** By the name to load, what makes a query and an end of its exports and a URL. */
const DRIVERS = {
  pg: `(pg, url) => { const pool = new pg.Pool({ connectionString: url }); return [async (text) => (await pool.query(text)).rows, () => pool.end()] }`,
  postgres: `(postgres, url) => { const own = postgres(url); return [async (text) => [...(await own.unsafe(text))], () => own.end()] }`,
  'mysql2/promise': `(mysql, url) => { const pool = mysql.createPool(url); return [async (text) => (await pool.query(text))[0], () => pool.end()] }`,
}

const LOADERS = {
  jest: {
    resetModules: '(name) => { jest.resetModules(); return require(name) }',
    isolateModules: '(name) => { let copy; jest.isolateModules(() => { copy = require(name) }); return copy }',
    requireActual:
      '(name) => { let copy; jest.isolateModules(() => { copy = jest.requireActual(name) }); return copy }',
  },
  vitest: {
    cache: `(name) => {
      for (const file in require.cache) if (/node_modules.(pg|pg-pool|postgres|mysql2|undici)\\//.test(file)) delete require.cache[file]
      return require(name)
    }`,
  },
}

describe.skipIf(lacksPostgres || lacksMariadb)('a driver that is loaded anew', () => {
  let postgres
  let mariadb
  let api
  let databases = 0
  beforeAll(async () => {
    ;[postgres, mariadb, api] = await Promise.all([startPostgres(), startMariadb(), startApi()])
  })
  afterAll(() => Promise.all([postgres.stop(), mariadb.stop(), api.stop()]))

  async function newDatabase(driver) {
    const [server, name] = [driver.startsWith('mysql') ? mariadb : postgres, `d${databases++}`]
    await server.sql(`create database ${name}`)
    await server.sql('create table glazes (n int)', name)
    return server.urlOf(name)
  }

  const opening = async (driver, load) =>
    `opened((${DRIVERS[driver]})((${load})('${driver}'), '${await newDatabase(driver)}'))`

  const chosen = wideRunners.filter(({ name }) => isMatrix || name !== 'vitest5')
  test.each(chosen)('is replayed, and its writes are seen, in $id', async (runner) => {
    const [reads, writes] = [[], []]
    for (const [loader, load] of Object.entries(LOADERS[runner.kind])) {
      for (const driver of Object.keys(DRIVERS)) {
        reads.push(`test('${driver} from ${loader}', async () =>
          void note((await cached.replay.info(${await opening(driver, load)}, 'select 1')).status))`)
        writes.push(`test('${driver} from ${loader}', async () => {
          const open = () => ${await opening(driver, load)}
          const [read, , write] = [open(), await cached.replay(() => {}), open()]
          const count = async () => (await cached.replay(read, 'select n from glazes')).length
          expect(await count()).toBe(0)
          await write('insert into glazes values (1)')
          expect(await count()).toBe(1)
        })`)
      }
      reads.push(`test('undici from ${loader}', async () => {
        const pool = new ((${load})('undici').Pool)('${api.url}')
        const ask = async () => (await pool.request({ method: 'GET', path: '/${loader}' })).body.text()
        note((await cached.replay.info(ask)).status)
        await pool.close()
      })`)
    }
    const names = `test('a hook looks like its method', () => {
      const { name, length } = require('pg').Client.prototype.query
      expect([name, length]).toEqual(['query', 3])
    })`
    const head = `${PRELUDE} const ends = [], opened = ([sql, end]) => (ends.push(end), sql)
      afterAll(() => Promise.all(ends.map((end) => end())))`
    const project = createProject(
      {
        // Jest cannot require version 4, which has only ES modules.
        'node_modules/postgres': { linkTo: path.join(REPO, 'test/node_modules/postgres3') },
        'reads.test.js': [head, ...reads, names].join('\n'),
        'writes.test.js': [head, ...writes].join('\n'),
      },
      { runner },
    )
    expect((await project.run()).notes).toEqual(reads.map(() => 'miss'))
    expect((await project.run('reads')).notes).toEqual(reads.map(() => 'hit'))
  })
})
