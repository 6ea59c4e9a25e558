// Conversations through each client, mock and server framework.
import fs from 'node:fs'
import http2 from 'node:http2'
import { describe, expect, onTestFinished, test } from 'vitest'
import { startApi } from '../support/api.ts'
import { compareWithNoMemo, withProviders } from '../support/differential.ts'
import { createProject, filesUnder, PRELUDE } from '../support/project.ts'
import { bothRunners, hasOtherNodes, newest, nodeBinary, toRunner } from '../support/runners.ts'
import { listen } from '../support/servers.ts'

/** Runs `main.mjs`, in which each replayed call has a conversation of its own. */
function script(api, source, { node = process.execPath, files } = {}) {
  const project = createProject({
    'main.mjs': `${PRELUDE} const URL = '${api.url}'; ${api.client}\n${source}`,
    ...files,
  })
  async function run(env) {
    api.reset()
    return { ...(await project.node('main.mjs', { node, env })), sent: api.requests }
  }
  return Object.assign(run, { project })
}

test.each(hasOtherNodes ? [20, 26] : [20])(
  'each client catches up with what it had sent, on Node %d',
  async (major) => {
    const api = await startApi()
    const source = `import axios from 'axios'; import * as undici from 'undici'
    const headers = { 'content-type': 'application/json' }
    const clients = {
      fetch: post,
      axios: async (path, body) => (await axios.post(URL + path, body, { proxy: false })).data,
      async undici(path, body) {
        const client = new undici.Client(URL)
        return (await client.request({ path, method: 'POST', headers, body: JSON.stringify(body) })).body.json().finally(() => client.close())
      },
    }
    for (const [path, add] of Object.entries(clients)) {
      await cached.replay(async () => {
        for (const name of ['first', process.env.NAME]) await add('/' + path, { name })
        note((await get('/' + path)).map(({ name }) => name).join())
      })
    }`
    const run = script(api, source, { node: nodeBinary(major), files: major > 20 ? newest('undici') : {} })
    await run({ NAME: 'matte' })
    expect(await run({ NAME: 'matte' })).toMatchObject({ notes: Array(3).fill('first,matte'), sent: [] })
    expect((await run({ NAME: 'gloss' })).notes).toEqual(Array(3).fill('first,gloss'))
  },
)

test('an id that only a question gave is never sent back once the server has another', async () => {
  const api = await startApi()
  const run = script(
    api,
    `note(await cached.replay(async () => {
      await post('/random?quiet', { name: 'matte' })
      const [{ id }] = await get('/random')
      return (await send('PUT', '/random/' + id, { name: process.env.NAME })).status
    }).catch(({ message }) => message))`,
  )
  await run({ NAME: 'a' })
  expect((await run({ NAME: 'b' })).notes[0]).toContain('holds a value from a recorded answer')
  expect([(await run({ NAME: 'b' })).notes, api.strays]).toEqual([[200], []])
})

test('after a change outside replay its server is asked, unless the call has a version', async () => {
  const [api, other] = [await startApi(), await startApi()]
  const source = `${PRELUDE} ${api.client}
    const statusOf = async (options, url) => (await cached.replay.with(options).info(async () => (await fetch(url)).json())).status
    test('t', async () => {
      await post('/graphql', { query: '{ a }' })
      note(await statusOf({}, '${api.url}/jugs'))
      await post('/jugs', { name: 'matte' })
      expect(await cached.replay(get, '/jugs')).toHaveLength(1)
      note([await statusOf({ version: 1 }, '${api.url}/jugs'), await statusOf({}, '${other.url}/jugs')])
    })`
  const read = `${PRELUDE} ${api.client}
    test('t', async () => { await cached.replay(post, '/mugs', { name: 'matte' }); expect(await get('/mugs')).toHaveLength(1) })`
  const project = createProject({ 'a.test.js': source, 'b.test.js': read })
  await api.run(project)
  const { notes, output } = await api.run(project)
  expect(notes).toEqual(['hit', ['hit', 'hit']])
  expect(output).toContain('b.test.js sends its changes, and what follows them, in every run: a request outside replay')
  api.reset()
  expect((await project.run('a.test.js', { env: { TESTMEMO: 'frozen' } })).output).toContain(
    'has changed its server outside replay',
  )
})

test('a failure after a request went out marks the conversation, so that the next run is live', async () => {
  const auth = await startApi({ login: ({ state }) => [200, (state.token = Math.random())] })
  const shop = await startApi({
    check: async ({ id }) => [200, (await fetch(`${auth.url}/token`).then((each) => each.json())) === Number(id)],
  })
  Object.assign(auth.routes, { token: ({ state }) => [200, state.token ?? null] })
  const source = `${auth.client} test('t', async () => expect(await (await fetch('${shop.url}/check/' + (await post('/login', {})))).json()).toBe(true))`
  const project = createProject({ 'a.test.js': source }, { settings: auth.settings })
  const verdicts = []
  for (let i = 0; i < 4; i++) verdicts.push((await auth.run(project, { fails: 'maybe' })).code)
  expect(verdicts).toEqual([0, 1, 0, 0])
})

test('a conversation is aged, refreshed, verified and pruned whole, and a change that often goes out is named', async () => {
  const api = await startApi()
  const source = `${PRELUDE} ${api.client}
    test('t', async () => {
      await cached.replay(post, '/jugs', { name: 'matte' })
      await cached.replay.with({ maxHits: 3, tags: 'shelf' })(get, '/jugs')
    })`
  const project = createProject({ 'a.test.js': source })
  const both = ['POST /jugs', 'GET /jugs']
  await api.run(project)
  expect((await api.run(project, '--refresh-memo=shelf')).sent).toEqual(both)
  expect(await api.run(project, '--verify-memo')).toMatchObject({
    sent: both,
    output: expect.stringContaining('2 verified'),
  })
  expect((await api.run(project, '--prune-memo')).output).toContain('pruned 0 unused entries')
  expect((await api.run(project)).sent).toEqual([])
  const { sent, output } = await api.run(project)
  expect([sent, project.entries().length]).toEqual([both, 1])
  expect(output).toMatch(/POST 127.0.0.1\/jugs .* has gone out 3 times .* only if it changes nothing/)
})

test('on a server that keeps its state, a count from before the changes fails a test only once', async () => {
  const api = await startApi()
  const source = `${api.client} test('t', async () => {
    const { length } = await get('/jugs')
    await post('/jugs', { name: 'matte' })
    expect(await get('/jugs')).toHaveLength(length + 1)
  })`
  const project = createProject({}, { settings: api.settings })
  const verdicts = []
  for (const edit of ['', ' ', ' ', ' ', '  ']) {
    project.write({ 'a.test.js': source + edit })
    verdicts.push((await project.run({ fails: 'maybe' })).code)
  }
  expect(verdicts).toEqual([0, 1, 0, 0, 0])
})

test.each(['', 'await memo.close(); process.exit()'])(
  'replayHosts records a whole script that ends with "%s"',
  async (end) => {
    const api = await startApi()
    const source = `const memo = createMemo({ replayHosts: ['127.0.0.1'] })
    note([await post('/jugs', {}), await post('/jugs', {})]); ${end}`
    const run = script(api, source)
    await run()
    expect(await run()).toMatchObject({ notes: [[{ id: '1' }, { id: '2' }]], sent: [] })
  },
)

test('Jest may clear its globals, and go on to a file that does not replay', async () => {
  const api = await startApi()
  const files = {
    'a.test.js': `${PRELUDE} ${api.client} test('t', () => cached.replay(post, '/jugs', {}))`,
    'b.test.js': `${api.client} test('t', () => post('/mugs', {}))`,
  }
  for (const globalsCleanup of ['on', 'soft']) {
    const project = createProject(files, {
      runner: toRunner('jest30'),
      config: `testEnvironmentOptions: { globalsCleanup: '${globalsCleanup}' }`,
    })
    expect((await api.run(project, '-i')).output).not.toContain('arning')
    expect((await api.run(project, '-i')).sent).toEqual(['POST /mugs'])
  }
})

test.each(withProviders(bothRunners))(
  "an own server's coverage is that of --no-memo, with hits, in $id",
  async (how) => {
    const project = createProject(
      {
        'src/app.js': `import http from 'node:http'
        const priceOf = (name) => (name === '/jug' ? 12 : 5)
        export const server = http.createServer(async ({ url }, response) => { await null; response.end('' + priceOf(url)) })`,
        'a.test.js': `${PRELUDE} import { server } from './src/app.js'
        beforeAll(() => new Promise((done) => server.listen(0, '127.0.0.1', done)))
        afterAll(() => server.close().closeAllConnections())
        const ask = async (path) => (await fetch('http://127.0.0.1:' + server.address().port + path)).json()
        test.each(['/jug', '/mug'])('%s', async (path) => { note(await cached.replay(ask, path)) })`,
      },
      how,
    )
    const { differences, warm } = await compareWithNoMemo(project, how, [])
    expect([differences, warm.hits]).toEqual([[], 2])
  },
)

test("a plain call to the test's own server is never advised to ignore its port", async () => {
  const source = `import http from 'node:http'; import { once } from 'node:events'
    const server = http.createServer((_, response) => response.end('5')).listen(0, '127.0.0.1')
    await once(server, 'listening')
    const { port } = server.address()
    await cached(async function total() { return (await fetch('http://127.0.0.1:' + port)).json() })
    server.close().closeAllConnections()`
  const run = script(await startApi(), source)
  for (let i = 0; i < 4; i++) {
    expect((await run({ TESTMEMO: 'explain' })).output).toMatch(/^(?![^]*ignore)[^]*total: miss/)
  }
})

test('SQL over HTTP: two equal inserts are both counted', async () => {
  const api = await startApi({
    sql: ({ body, state }) => [200, (state.count = (state.count ?? 0) + Number(body.query.startsWith('insert')))],
  })
  const source = `${api.client} test.each([1, 2])('logs %i', () => post('/sql', { query: 'insert into firings values (1)' }))
    test('counts', async () => expect(await post('/sql', { query: 'select count(*) from firings' })).toBe(2))`
  const project = createProject({ 'a.test.js': source }, { settings: api.settings })
  expect([(await api.run(project)).sent.length, (await api.run(project)).sent.length]).toEqual([3, 0])
})

test('a request that is never answered holds up no other for long', async () => {
  const api = await startApi({
    poll: ({ state }) => (state.isHeld ? [200, 'news'] : new Promise(() => (state.isHeld = true))),
  })
  const source = `const stop = new AbortController()
    const first = cached.replay(fetch, URL + '/poll', { signal: stop.signal }).catch(() => {})
    await sleep(200)
    note(await cached.replay(async () => (await fetch(URL + '/poll')).json()))
    stop.abort()`
  expect((await script(api, source)()).notes).toEqual(['news'])
})

test('HTTP/2 goes out, is named, and fails a frozen run', async () => {
  const server = http2.createServer((_, response) => response.end('12'))
  const url = `http://127.0.0.1:${await listen(server)}`
  onTestFinished(() => void server.close())
  const source = `import http2 from 'node:http2'; const session = http2.connect('${url}')
    note(await cached.replay(async () => String(await session.request({ ':path': '/' }).toArray())).catch(({ code }) => code))
    session.close()`
  const run = script(await startApi(), source)
  expect(await run()).toMatchObject({
    notes: ['12'],
    output: expect.stringContaining('is not replayed: it speaks HTTP/2'),
  })
  expect((await run({ TESTMEMO: 'frozen' })).notes).toEqual(['TESTMEMO_FROZEN_MISS'])
})

test('a driver that no hook fits is named', async () => {
  const files = {
    'node_modules/pg/package.json': '{ "name": "pg", "version": "99.0.0", "main": "lib/client.js" }',
    'node_modules/pg/lib/client.js': 'module.exports = class Client {}',
  }
  const { output } = await script(await startApi(), "import 'pg'; await cached.replay(() => {})", { files })()
  expect(output).toContain('Replay has no hook that fits pg 99.0.0')
})

test('a redacted value is found in the path, the headers and the body of a conversation', async () => {
  const api = await startApi({
    exports: ({ headers: { 'x-key': key } }) => [
      201,
      btoa(`id:${key}`),
      { location: `/7?${new URLSearchParams({ key })}` },
    ],
  })
  const source = `const key = process.env.KEY
    const response = await cached.replay.with({ redact: ['KEY', 'OTHER'] })(send, 'POST', '/exports', {}, { 'x-key': key, 'x-other': process.env.OTHER })
    note([new URLSearchParams(response.headers.get('location').slice(2)).get('key'), atob(await response.json())])
    await cached.replay.with({ redact: 'KEY' })(get, '/' + key.replace('!', '%21')).catch(() => {})`
  const run = script(api, source)
  await run({ KEY: 'CANARY-key!7', OTHER: 'made-up-other' })
  const onDisk = filesUnder(run.project.cacheDir).map((file) => fs.readFileSync(file, 'latin1'))
  expect(onDisk.join()).not.toMatch(new RegExp(`CANARY|${btoa('id:CANARY')}`))
  expect((await run({ KEY: 'dummy-for-ci', OTHER: 'dummy-for-ci', TESTMEMO: 'frozen' })).notes).toEqual([
    ['dummy-for-ci', 'id:dummy-for-ci'],
  ])
})

describe.runIf(hasOtherNodes)('the newest', () => {
  const MOCKS = {
    msw: `import { http } from 'msw'; import { setupServer } from 'msw/node'
      setupServer(...PRICES.map((price) => http.get(URL + '/price', () => Response.json(price)))).listen({ onUnhandledFrame: 'bypass' })`,
    nock: `import nock from 'nock'; const scope = nock(URL, { allowUnmocked: true }).persist()
      for (const price of PRICES) scope.get('/price').reply(200, '' + price)`,
  }

  test.each(Object.keys(MOCKS))(
    '%s: what it answers is never recorded or hidden, and what it lets through is replayed',
    async (name) => {
      const api = await startApi({ price: () => [200, 'real'] })
      const source = `import axios from 'axios'; const PRICES = JSON.parse(process.env.PRICES); ${MOCKS[name]}
      const viaAxios = async (path) => (await axios.get(URL + path, { proxy: false })).data
      note(await cached.replay(async () => [await get('/price'), await viaAxios('/price')]))
      await cached.replay(async () => {
        await Promise.all(['a', 'b'].map((name) => post('/jugs', { name }).then(({ id }) => viaAxios('/jugs/' + id)).then((jug) => note(jug.name === name))))
      })
      note(await cached.with({ name: 'plain' })(get, '/price'))`
      const run = script(api, source, { node: nodeBinary(24), files: newest(name) })
      const told = (price) => [[price, price], true, true, price]
      expect((await run({ PRICES: '[10]' })).notes).toEqual(told(10))
      expect((await run({ PRICES: '[]' })).notes).toEqual(told('real'))
      expect(await run({ PRICES: '[12]' })).toMatchObject({ notes: told(12), sent: [] })
    },
  )

  test("Azure's storage SDK and ClickHouse's client hit", async () => {
    const api = await startApi({ account: () => [200, 'blob', { etag: '"1"' }], '': () => [200, { data: [1] }] })
    const source = `import { BlobClient, StorageSharedKeyCredential } from '@azure/storage-blob'; import { createClient } from '@clickhouse/client'
      const blob = new BlobClient(URL + '/account/jugs/a', new StorageSharedKeyCredential('account', btoa('made-up')))
      const warehouse = createClient({ url: URL })
      note((await cached.replay.info(() => blob.getProperties())).status)
      note((await cached.replay.info(async () => (await warehouse.query({ query: 'select 1' })).json())).status)
      await warehouse.close()`
    const run = script(api, source, {
      node: nodeBinary(24),
      files: newest('@azure/storage-blob', '@clickhouse/client'),
    })
    await run()
    expect(await run()).toMatchObject({ notes: ['hit', 'hit'], sent: [] })
  })

  test.each(['vitest5@26', 'jest30@26'].map(toRunner))('fetch is replayed in $id', async (runner) => {
    const api = await startApi()
    const source = `${api.client} test('t', async () => { await post('/jugs', { name: 'a' }); expect(await get('/jugs')).toHaveLength(1) })`
    const project = createProject({ 'a.test.js': source }, { runner, settings: api.settings })
    await api.run(project)
    expect((await api.run(project, '--frozen-memo')).summary).toBe('2 hits, 0 misses')
  })
})

const SERVERS = {
  bare: "http.createServer((_, response) => response.end('' + total()))",
  express: "http.createServer((await import('express')).default().get('/', (_, response) => response.json(total())))",
  koa: "http.createServer(new (await import('koa')).default().use((context) => { context.body = total() }).callback())",
  fastify: "(await (await import('fastify')).default().get('/', async () => total()).ready()).server",
}

test.each(Object.keys(SERVERS))(
  "an edit to a handler, or to a file that it reads, reaches the test's own %s server",
  async (name) => {
    const source = `import http from 'node:http'; import fs from 'node:fs'; import { once } from 'node:events'
    const total = () => 2 + Number(fs.readFileSync('rate.txt'))
    const server = ${SERVERS[name]}
    await once(server.listen(0, '127.0.0.1'), 'listening')
    const { status, value } = await cached.replay.info(async () => (await fetch('http://127.0.0.1:' + server.address().port)).json())
    note([status, value])
    server.close().closeAllConnections()`
    const run = script(await startApi(), source, { files: { 'rate.txt': '3' } })
    await run()
    // Koa's handler cannot be keyed, and Fastify's numbers its requests.
    expect((await run()).notes).toEqual([[/koa|fastify/.test(name) ? 'miss' : 'hit', 5]])
    run.project.edit('main.mjs', '2 +', '2 *')
    expect((await run()).notes).toEqual([['miss', 6]])
    run.project.write({ 'rate.txt': '4' })
    expect((await run()).notes).toEqual([['miss', 8]])
  },
)

test("an own server's answer is not stored where asking moves its state on, or where it names its port", async () => {
  const source = `import http from 'node:http'; import { once } from 'node:events'
    let asked = 0
    for (const handler of [(_, response) => response.end('' + ++asked), (request, response) => response.end(request.headers.host)]) {
      const server = http.createServer(handler).listen(0, '127.0.0.1')
      await once(server, 'listening')
      const host = '127.0.0.1:' + server.address().port
      for (const _ of [1, 2]) note((await cached.replay(async () => (await fetch('http://' + host)).text())).replace(host, 'own'))
      server.close().closeAllConnections()
    }
    note(asked)`
  const run = script(await startApi(), source)
  for (let i = 0; i < 2; i++) expect((await run()).notes).toEqual(['1', '2', 'own', 'own', 2])
})
