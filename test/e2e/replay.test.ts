import fs from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createProject, filesUnder, PRELUDE } from '../support/project.ts'
import { runners, wideRunners } from '../support/runners.ts'
import { lacksPostgres, startPostgres } from '../support/servers.ts'
import { startWeb } from '../support/web.ts'

async function started(start) {
  const server = await start()
  onTestFinished(server.stop)
  return server
}
const onDisk = (project) =>
  filesUnder(project.cacheDir)
    .map((file) => fs.readFileSync(file, 'latin1'))
    .join()

describe.each(wideRunners)('$id', (runner) => {
  test.skipIf(lacksPostgres)('a function runs each time, and only the requests that changed go out', async () => {
    const [web, postgres] = [await started(startWeb), await started(startPostgres)]
    await postgres.sql('create table orders as select id, id * 10 as total from generate_series(1, 3) id')
    const source = `${PRELUDE} import pg from 'pg'
      const pool = new pg.Pool({ connectionString: '${postgres.url}' })
      afterAll(() => pool.end())
      async function report() {
        const { rows } = await pool.query("select total, date '2031-03-04' as day from orders where id < $1 and $2 <> '' order by id", [3, 'CANARY_parameter'])
        const headers = { 'content-type': 'application/json', 'x-token': 'CANARY_header' }
        const body = JSON.stringify({ model: 'm', messages: [{ content: 'hi' }] })
        const answer = await fetch('${web.url}/model/chat/completions?q=CANARY_query', { method: 'POST', headers, body }).then((each) => each.json(), () => undefined)
        return [rows.map(({ total }) => total * 1), rows[0].day.getDate(), answer?.choices[0].message.content]
      }
      test('report', async () => { const { status, value } = await cached.replay.info(report); note([status, ...value]) })`
    const project = createProject({ 'a.test.js': source }, { runner })
    expect(await project.run()).toMatchObject({
      summary: '0 hits, 2 misses',
      notes: [['miss', [10, 20], 4, 'web heard hi']],
    })
    expect(onDisk(project)).not.toContain('CANARY')

    project.edit('a.test.js', "'hi'", "'ho'")
    const edited = await project.run('--explain-memo')
    expect(edited.output).toContain(
      'a.test.js:11 POST 127.0.0.1/model/chat/completions: miss, body.messages[0].content changed',
    )
    expect(edited.output).toContain('postgres select from orders: hit')
    project.edit('a.test.js', '[3,', '[4,')
    expect((await project.run('--explain-memo')).output).toContain(
      'postgres select from orders: miss, parameters[0] changed',
    )
    expect(web.requests).toHaveLength(2)

    await postgres.sql('update orders set total = 0 where id = 2')
    web.name = 'other'
    const { output } = await project.run('--verify-memo', { fails: true })
    expect(output).toContain(
      'postgres select from orders no longer returns what is cached: result.rows[1].total differs',
    )
    expect(output).toContain('result.body.choices[0].message.content differs')

    web.stop()
    postgres.halt()
    project.edit('a.test.js', '* 1', '* 2')
    expect((await project.run('--frozen-memo')).notes).toEqual([['hit', [20, 40, 60], 4, 'web heard ho']])
    // The function catches this request's failure.
    project.edit('a.test.js', "'ho'", "'hu'")
    expect((await project.run('--frozen-memo', { fails: true })).output).toContain(
      'POST 127.0.0.1/model/chat/completions may not go out under --frozen-memo',
    )
  })

  test('replayHosts replays a suite that does not import testmemo, and no other host', async () => {
    const [web, other] = [await started(startWeb), await started(startWeb)]
    const source = `test('t', async () => {
      for (const url of ['${web.url}/' + process.env.ROUTE, '${other.url}/']) await fetch(url).then((each) => each.text(), () => {})
    })`
    const project = createProject(
      { 'a.test.js': source },
      { runner, settings: `{ replayHosts: ['127.0.0.1:${web.port}'] }` },
    )
    expect((await project.runDirectly({ env: { ROUTE: 'a' } })).summary).toBe('0 hits, 1 miss')
    expect((await project.runDirectly({ env: { ROUTE: 'a' } })).summary).toBe('1 hit, 0 misses')
    expect((await project.run('--frozen-memo', { env: { ROUTE: 'b' }, fails: true })).output).toContain(
      'TESTMEMO_FROZEN_MISS',
    )
    expect([web.requests.length, other.requests.length]).toEqual([1, 3])
  })
})

describe.each(runners)('$id', (runner) => {
  test('a redacted value is nowhere on disk, and each reader gets its own back', async () => {
    const web = await started(startWeb)
    const source = `${PRELUDE} const token = process.env.TOKEN
      const get = async (route, authorization) => (await fetch('${web.url}' + route, { headers: { authorization } })).text()
      test('t', async () => {
        const { status, value } = await cached.info((given) => [given, { url: '/?k=' + encodeURIComponent(token) }, Buffer.from(token), Array(200).fill({ token })], 'Bearer ' + token)
        expect(value).toStrictEqual(['Bearer ' + token, { url: '/?k=' + encodeURIComponent(token) }, Buffer.from(token), Array(200).fill({ token })])
        const replayed = await cached.replay.info(async () => [await get('/gzip', token), JSON.parse(await get('/' + encodeURIComponent(token), token)).said, await get('/empty', 'Basic ' + btoa('a:' + token))])
        expect(replayed.value).toEqual(['web GET /gzip ' + token, 'web GET /' + encodeURIComponent(token) + ' ' + token, ''])
        note([status, replayed.status])
      })`
    const project = createProject({ 'a.test.js': source }, { runner, settings: "{ redact: ['TOKEN'] }" })
    expect((await project.run({ env: { TOKEN: 'CANARY/"<real>' } })).notes).toEqual([['miss', 'miss']])
    expect(onDisk(project)).toContain('web GET /gzip {{testmemo:redacted:TOKEN')
    expect(onDisk(project)).not.toContain('CANARY')
    expect((await project.run('--frozen-memo', { env: { TOKEN: 'dummy' } })).notes).toEqual([['hit', 'hit']])
  })

  test('a suite that does not replay loads and patches nothing, and one that does has the same keys', async () => {
    const source = `${PRELUDE} import pg from 'pg'
      const pool = new pg.Pool()
      test('t', async () => {
        const before = await memoize(() => pool.connect()).key()
        const nameInText = (fn) => String(fn).split('(')[0].replace('function ', '')
        const state = () => [process.getBuiltinModule('http').Agent.prototype.addRequest, pg.Client.prototype.query].map(nameInText)
        note(state())
        note((await cached['re' + 'play'].info(() => 1)).status)
        note([state().includes('query'), before === (await memoize(() => pool.connect()).key())])
      })`
    expect((await createProject({ 'a.test.js': source }, { runner }).run()).notes).toEqual([
      ['addRequest', 'query'],
      'bypass',
      [false, true],
    ])
  })
})

test("options apply to a call's requests", async () => {
  const web = await started(startWeb)
  const script = `${PRELUDE}
    const get = async (route) => (await fetch('${web.url}' + route, { headers: { 'X-Request-Id': route.includes('id') ? '' + Math.random() : '' } })).json()
    const twice = async (options, route, then = options) => [await cached.replay.with(options).info(get, route()), await cached.replay.with(then).info(get, route())].map(({ status }) => status).join()
    note({
      ignore: await twice({ ignore: ['headers.X-Request-Id', 'query.ts'] }, () => '/id?ts=' + Math.random()),
      invalidate: await twice({}, () => '/a', { invalidate: true }),
      refreshKey: await twice({ refreshKey: 1 }, () => '/b', { refreshKey: 2 }),
      cacheIf: await twice({ cacheIf: ({ said }) => !said.includes('/c') }, () => '/c'),
      bypass: await twice({}, () => '/d', { bypass: true }),
      memoize: await memoize(get, { replay: true })('/d').then(() => memoize(get, { replay: true }).key('/d')).catch(({ code }) => code),
      // A cached function that has to run gets new answers.
      nested: (await cached.replay.info(() => cached(get, '/d'))).status,
    })`
  expect((await createProject({ 'main.mjs': script }).node('main.mjs')).notes).toEqual([
    {
      ignore: 'miss,hit',
      invalidate: 'miss,miss',
      refreshKey: 'miss,miss',
      cacheIf: 'miss,miss',
      bypass: 'miss,bypass',
      memoize: 'TESTMEMO_INVALID_OPTION',
      nested: 'bypass',
    },
  ])
  expect(web.requests.filter((url) => url === '/d')).toHaveLength(3)
})

test.each(runners.filter(({ kind }) => kind === 'vitest'))(
  '$id: files that only replay share the compiled bundles, and start no inspector',
  async (runner) => {
    const web = await started(startWeb)
    const source = `import fs from 'node:fs'; import http from 'node:http'; import { note } from 'probe'
    const loadedByNode = () => Object.keys(process.getBuiltinModule('module')._cache).join()
    test('t', async () => {
      await new Promise((resolve) => http.get('${web.url}/a', (response) => response.resume().on('end', resolve)))
      const names = fs.readdirSync(JSON.parse(process.env.TESTMEMO_RUN).folder)
      note([
        names.filter((name) => name.endsWith('-used')).length,
        loadedByNode().match(/dist.(engine|engine-core|replay)\\.cjs/g),
        process.sessions,
      ])
    })`
    const settings = `{ replayHosts: ['${new URL(web.url).host}'] }`
    const counting = `const { prototype } = require('node:inspector').Session, { connect } = prototype
      process.sessions = 0
      prototype.connect = function () { process.sessions++; connect.call(this) }`
    const files = { 'a.test.js': source, 'b.test.js': source, 'counting.cjs': counting }
    const project = createProject(files, { runner, settings })
    await project.run()
    const warm = await project.run('--maxWorkers=1', { env: { NODE_OPTIONS: '--require ./counting.cjs' } })
    const seen = [2, ['dist/engine.cjs'], 0]
    expect(warm).toMatchObject({ summary: '2 hits, 0 misses', notes: [seen, seen] })
  },
)
