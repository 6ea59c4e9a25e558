// A copy lasts as long as its scope, and no longer than its run.
import fs from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { HEAD, kindsOn, newServer } from '../support/databases.ts'
import { createProject } from '../support/project.ts'
import { everyRunner } from '../support/runners.ts'
import { lacksPostgres, startPostgres } from '../support/servers.ts'

const MIGRATE = `const migrate = (url) => ask(url, 'create table orders (id serial)').then(() => {})`
const COUNT = `const count = (url) => ask(url, 'select count(*)::int from orders').then(([{ count }]) => count, ({ code }) => code)`
const GONE = '3D000'
const notTemplates = async (server) => (await kindsOn(server)).filter((kind) => kind !== 'template')

describe.skipIf(lacksPostgres)('a copy', () => {
  let server
  beforeAll(async () => {
    server = await startPostgres()
  })
  afterAll(() => server.stop())

  test.each(everyRunner)('of a database or a folder is removed as its scope ends, in $id', async (runner) => {
    const support = `${HEAD}; import fs from 'node:fs'; ${MIGRATE}; ${COUNT}
      export const open = async (scope) => ({ ...await cachedDatabase(SERVER, migrate, { scope }), ...await cached.dir(() => {}, { scope }) })
      export const look = async ({ url, path }) => [await count(url), exists(path)]
      export const earlier = (copies) => { const before = exists('copies') && JSON.parse(read('copies')); fs.writeFileSync('copies', JSON.stringify(copies)); return before }`
    const source = `${HEAD}; import { earlier, look, open } from './support.js'
      const copies = {}
      beforeAll(() => expect(open('test')).rejects.toThrow("Give 'file' or 'worker'"))
      afterEach(async () => { note(await look(copies.test)) })
      test('makes', async () => { for (const scope of ['test', 'file', 'worker']) copies[scope] = await open(scope) }, 30_000)
      test('looks', async () => {
        const before = earlier(copies)
        if (before) note({ file: await look(before.file), worker: await look(before.worker) })
      })`
    const config = runner.kind === 'vitest' ? 'isolate: false, maxWorkers: 1, minWorkers: 1' : 'maxWorkers: 1'
    const project = createProject(
      { 'support.js': support, 'a.test.js': source, 'b.test.js': source },
      { runner, config },
    )
    const [there, gone] = [
      [0, true],
      [GONE, false],
    ]
    const { notes } = await project.run({ env: { SERVER: server.url } })
    expect(notes).toEqual([there, gone, there, { file: gone, worker: there }, gone])
    expect(await notTemplates(server)).toEqual([])
    expect(fs.existsSync(JSON.parse(project.read('copies')).worker.path)).toBe(false)
  })

  test.each(everyRunner.filter(({ kind }) => kind === 'vitest'))(
    "lasts as long as the module or the worker's fixture that made it, in $id",
    async (runner) => {
      const support = `${HEAD}; ${MIGRATE}; ${COUNT}; export { count }
        export const [db, site] = [await cachedDatabase(SERVER, migrate), await cached.dir(() => {})]
        let lazy
        export const whenAsked = () => (lazy ??= cachedDatabase(SERVER, migrate))`
      const shared = `${HEAD}; import { count, db, site, whenAsked } from './support.js'
        test('t', async () => { note([await count(db.url), exists(site.path), await count((await whenAsked()).url)]) })`
      const fixture = `${HEAD}; ${MIGRATE}; ${COUNT}
        const withCopy = test.extend({ db: [async ({}, use) => {
          const db = await cachedDatabase(SERVER, migrate)
          await use(db)
          await sleep(100)
          note(await count(db.url))
        }, { scope: 'worker' }] })
        withCopy('t', ({ db }) => ask(db.url, 'insert into orders default values'))`
      const files = { 'support.js': support, 'a.test.js': shared, 'b.test.js': shared, 'c.test.js': fixture }
      const project = createProject(files, { runner, config: 'isolate: false, maxWorkers: 1, minWorkers: 1' })
      const { notes } = await project.run({ env: { SERVER: server.url } })
      expect(notes).toEqual([[0, true, 0], [0, true, 0], 1])
      expect(await notTemplates(server)).toEqual([])
    },
  )

  test('that a set-up file asks for and resets is one for the worker', async () => {
    const setUp = `${HEAD}; ${MIGRATE}; ${COUNT}
      beforeAll(async () => { globalThis.db = await cachedDatabase(SERVER, migrate, { scope: 'worker' }) })
      afterEach(() => db.reset())
      afterAll(async () => { await ask(db.url, 'insert into orders default values') })`
    const source = `${HEAD}; ${COUNT}; test('t', async () => { note([db.url, await count(db.url)]) })`
    const runner = everyRunner[0]
    const config =
      runner.kind === 'jest'
        ? "maxWorkers: 1, setupFilesAfterEnv: ['./set-up.js']"
        : "isolate: false, maxWorkers: 1, minWorkers: 1, setupFiles: './set-up.js'"
    const project = createProject({ 'set-up.js': setUp, 'a.test.js': source, 'b.test.js': source }, { runner, config })
    const { notes } = await project.run({ env: { SERVER: server.url } })
    expect(notes).toEqual([
      [notes[0][0], 0],
      [notes[0][0], 0],
    ])
    expect(await notTemplates(server)).toEqual([])
  })

  test('is cloned ahead, and an open pool or client never fails the run, over TLS or a socket either', async () => {
    const source = `${HEAD}; ${MIGRATE}
      const spares = () => ask(SERVER, "select oid from pg_database where datname like 'testmemo_spare%'")
      let [ready, asked] = [[], 0]
      test.each(JSON.parse(process.env.URLS))('%#', async (url) => {
        const db = await cachedDatabase(url, migrate)
        const [pool, client] = [new pg.Pool({ connectionString: db.url, allowExitOnIdle: true }), new pg.Client(db.url)]
        await client.connect()
        const [{ oid }] = (await pool.query('select oid from pg_database where datname = current_database()')).rows
        note(ready.some((spare) => spare.oid === oid))
        await db.drop()
        expect(await ask(SERVER, 'select from pg_database where datname = ' + pg.escapeLiteral(db.url.match(/testmemo_copy\\w+/)[0]))).toEqual([])
        if (++asked > 1) while ((ready = await spares()).length === 0) await sleep(25)
      }, 30_000)`
    const URLS = JSON.stringify([server.url, server.url, server.tlsUrl, server.socketUrl])
    const { notes } = await createProject({ 'a.test.js': source }).run({ env: { SERVER: server.url, URLS } })
    expect(notes).toEqual([false, false, true, true])
    expect(await notTemplates(server)).toEqual([])
  })

  test('is not dropped while its process lives, though the server closes its connections', async () => {
    const own = await newServer()
    await own.sql("alter role all set idle_session_timeout = '1500ms'")
    const project = createProject({
      'other.mjs': `${HEAD}; await ask(SERVER, "select pg_terminate_backend(pid, 500) from pg_stat_activity where application_name like 'testmemo%'")
        await (await cachedDatabase(SERVER, () => {})).drop()`,
      'main.mjs': `${HEAD}; import { execFileSync } from 'node:child_process'; ${MIGRATE}; ${COUNT}
        const db = await cachedDatabase(SERVER, migrate)
        await db.reset()
        await ask(db.url, 'insert into orders default values')
        await sleep(2000)
        note((await ask(SERVER, "select from pg_stat_activity where application_name ~ '^testmemo [0-9a-f]+$'")).length)
        execFileSync(process.execPath, ['other.mjs'])
        note(await count(db.url))
        await db.reset()
        note(await count(db.url))`,
    })
    expect((await project.node('main.mjs', { env: { SERVER: own.url } })).notes).toEqual([1, 1, 0])
    expect(await notTemplates(own)).toEqual([])
  })

  test('that is being cloned, reset or dropped when its run is killed is removed by the next, and its template is whole', async () => {
    const own = await newServer()
    const source = `${HEAD}; import net from 'node:net'; ${COUNT}
      const { write } = net.Socket.prototype
      net.Socket.prototype.write = function (...args) {
        const result = write.apply(this, args)
        if (process.argv[2] && new RegExp(process.argv[2]).test(args[0])) process.kill(process.pid, 'SIGKILL')
        return result
      }
      const seed = (url) => ask(url, 'create table orders as select generate_series(1, 3) as id').then(() => void note('built'))
      for (const change of ['delete from orders', 'drop table orders', 'select']) {
        const db = await cachedDatabase(SERVER, seed, { name: 'seed', track: false })
        await ask(db.url, change)
        await db.reset()
        note(await count(db.url))
        await db.drop()
      }`
    const project = createProject({ 'main.mjs': source })
    const env = { SERVER: own.url, PATH: 'no-tools' }
    expect((await project.node('main.mjs', { env })).notes).toEqual(['built', 3, 3, 3])
    for (const statement of [
      'create database "testmemo_copy',
      'create database "testmemo_spare',
      'overriding system value',
      'allow_connections false',
      'rename to "testmemo_dropped.*\\n.*rename to',
      'drop database',
    ]) {
      expect((await project.node('main.mjs', statement, { env, fails: true })).signal, statement).toBe('SIGKILL')
      expect((await project.node('main.mjs', { env })).notes, statement).toEqual([3, 3, 3])
      expect(await kindsOn(own), statement).toEqual(['template'])
    }
  })
})
