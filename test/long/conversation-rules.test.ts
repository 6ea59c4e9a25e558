// A test sees the effect of its own requests.
import { randomUUID } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { startApi } from '../support/api.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { everyRunner, runners } from '../support/runners.ts'

const adds = (name, collection = 'jugs') => `test('a new jug is listed', async () => {
  const { id } = await post('/${collection}', { name: ${name} })
  expect(await get('/${collection}')).toEqual([{ id, name: ${name} }])
})`

describe.each(everyRunner)('$id', (runner) => {
  test('a read sees the post before it, two posts get two records, and only an edited file sends anything', async () => {
    const api = await startApi()
    const project = createProject(
      {
        'a.test.js': `${api.client} test('starts empty', async () => expect(await get('/jugs')).toEqual([]))\n${adds("'matte'")}`,
        'b.test.js': `${PRELUDE} ${api.client}
          describe.each([1, 2])('shelf %i', (n) => {
            let id
            beforeAll(async () => { ({ id } = await post('/mugs', { name: 'same' })) })
            test('has its own mug', async () => note([n, id, (await get('/mugs/' + id)).id]))
          })`,
      },
      { runner, settings: api.settings },
    )
    const notes = [
      [1, '1', '1'],
      [2, '2', '2'],
    ]
    expect(await api.run(project)).toMatchObject({ notes, summary: '0 hits, 7 misses' })
    expect(await api.run(project)).toMatchObject({ notes, summary: '7 hits, 0 misses', sent: [] })

    project.write({ 'a.test.js': project.read('a.test.js').replaceAll('matte', 'gloss') })
    const edited = await api.run(project, '--explain-memo')
    expect(edited.sent).toEqual(['POST /jugs', 'GET /jugs'])
    expect(edited.output).toContain('POST 127.0.0.1/jugs: miss, a.test.js changed')
    // A test that is run by itself gets what it got in the whole run.
    expect((await api.run(project, '--frozen-memo', '-t', 'shelf 2')).notes).toEqual([notes[1]])
  })
})

describe.each(runners)('$id', (runner) => {
  test('a run with no server, a failed run and a filtered run each leave the recording usable', async () => {
    const api = await startApi()
    const source = `${PRELUDE} ${api.client}
      test.each(['one', 'two'])('%s', async (name) => {
        note(await post('/jugs', { name }).catch(() => 'no server'))
        expect(process.env.BROKEN).toBeUndefined()
      })`
    const project = createProject({ 'a.test.js': source }, { runner, settings: api.settings })
    const { notes } = await api.run(project)
    expect((await api.run(project, '--refresh-memo', { isDown: true })).notes).toEqual(['no server', 'no server'])
    project.edit('a.test.js', "'two'", "'three'")
    await api.run(project, { env: { BROKEN: '1' }, fails: true })
    project.edit('a.test.js', "'three'", "'two'")
    expect((await api.run(project, '-t', 'two')).notes).toEqual([{ id: '1' }])
    expect(await api.run(project, '--frozen-memo')).toMatchObject({ notes, summary: '2 hits, 0 misses' })
  })

  test('two chains that ask one question in the other order are not shown a change that is yet to come', async () => {
    const api = await startApi()
    const source = `${PRELUDE} ${api.client}
      const after = (ms) => new Promise((done) => setTimeout(done, ms))
      test('checks, then adds', async () => {
        const [adder, onlooker] = JSON.parse(process.env.WAITS)
        await post('/mugs', { name: 'first' })
        const adding = after(adder).then(async () => { note(await get('/jugs')); await post('/jugs?wait=600', { name: 'matte' }) })
        await Promise.all([adding, after(onlooker).then(() => get('/jugs'))])
      })`
    const project = createProject({ 'a.test.js': source }, { runner, settings: api.settings })
    expect((await api.run(project, { env: { WAITS: '[0, 300]' } })).notes).toEqual([[]])
    expect(await api.run(project, { env: { WAITS: '[50, 0]' } })).toMatchObject({ notes: [[]], sent: [] })
  })

  test('a run that differs catches up; where an id is new it fails once, and sends no further change', async () => {
    const api = await startApi()
    const source = (collection) => `${PRELUDE} ${api.client}
      let id
      const replayed = (fn) => () => cached.replay(fn)
      afterAll(() => send('DELETE', '/${collection}/' + id))
      test('adds', replayed(async () => { ({ id } = await post('/${collection}', { name: 'first' })) }))
      test('renames', replayed(async () => { expect((await (await send('PUT', '/${collection}/' + id, { name: read('name.txt') })).json()).name).toBe(read('name.txt')) }))`
    const project = createProject(
      { 'a.test.js': source('jugs'), 'b.test.js': source('random'), 'name.txt': 'matte' },
      { runner, settings: api.settings },
    )
    await api.run(project)
    project.write({ 'name.txt': 'gloss' })
    const { sent, output } = await api.run(project, '--explain-memo', { fails: true })
    expect(sent.filter((each) => each.includes('jugs'))).toEqual(['POST /jugs', 'PUT /jugs/1', 'DELETE /jugs/1'])
    expect(sent.filter((each) => each.includes('random'))).toEqual(['POST /random'])
    expect(output).toMatch(
      /TESTMEMO_CONVERSATION {2}In b.test.js, PUT .* sent 1 replayed change again \(POST 127.0.0.1\/random\)/,
    )
    expect((await api.run(project)).output).toContain(
      'b.test.js sends its changes, and what follows them, in every run until it is edited',
    )
    expect(api.strays).toEqual([])
  })

  test('an error is kept only if its test passes, and one that asks for a retry only for a frozen run', async () => {
    let isActive = false
    const api = await startApi({
      account: () => (isActive ? [200, 'mine'] : [401, 'unknown key']),
      flaky: ({ state }) => (state.hasFailed ? [200, 'fine'] : [(state.hasFailed = 503), 'busy']),
    })
    const source = `${PRELUDE} ${api.client}
      test('account', async () => expect(await cached.replay(get, '/account')).toBe('mine'))
      test('absent', async () => expect((await cached.replay(send, 'GET', '/jugs/7')).status).toBe(404))
      test('retry', async () => expect(await cached.replay(async () => [await get('/flaky'), await get('/flaky')])).toEqual(['busy', 'fine']))`
    const project = createProject({ 'a.test.js': source }, { runner })
    await api.run(project, { fails: true })
    isActive = true
    expect((await api.run(project)).sent).toEqual(['GET /account', 'GET /flaky', 'GET /flaky'])
    expect((await api.run(project, '--frozen-memo')).output).toContain(
      'only because the run is frozen: it was answered with 503',
    )
  })
})

test('an edit to a helper on the stack sends the conversation from its start, with a new token', async () => {
  const api = await startApi({
    login: ({ state }) => [200, (state.token = randomUUID())],
    me: ({ state, headers, id }) => (headers.authorization === state.token ? [200, id] : [401, 'expired']),
  })
  const project = createProject(
    {
      'account.js': `${api.client} export async function visit() {
        const authorization = await post('/login', {})
        for (const page of ['profile']) expect(await get('/me/' + page, { authorization })).toBe(page)
      }`,
      'a.test.js': "import { visit } from './account.js'; test('visits', visit)",
    },
    { settings: api.settings },
  )
  await api.run(project)
  project.edit('account.js', "'profile'", "'profile', 'orders'")
  expect((await api.run(project, '--explain-memo')).output).toContain('POST 127.0.0.1/login: miss, account.js changed')
  expect((await api.run(project, '--frozen-memo')).summary).toBe('3 hits, 0 misses')
})

test("a model's API and a listed question stay outside the conversation, and the order of fields counts", async () => {
  const api = await startApi({
    v1: ({ body }) => [200, body.messages[0]],
    find: ({ query, body }) => [200, [...query.keys(), ...Object.keys(body.sort)].join()],
  })
  const source = `${PRELUDE} ${api.client}
    test.each(['hi', 'ho'])('says %s', async (word) => expect(await post('/v1/chat/completions', { model: 'm', messages: [word] })).toBe(word))
    test.each(['a,b,a,b', 'b,a,a,b', 'a,b,b,a'])('sorts by %s', async (order) => {
      const [p, q, r, s] = order.split(',')
      expect(await post('/find?' + p + '=1&' + q + '=1', { sort: { [r]: 1, [s]: 1 } })).toBe(order)
    })`
  const settings = api.settings.replace(' }', ", questions: 'post http://127.0.0.1/f*' }")
  const project = createProject({ 'a.test.js': source }, { settings })
  await api.run(project)
  project.edit('a.test.js', "'ho'", "'hu'")
  const { sent, output } = await api.run(project, '--explain-memo')
  expect(sent).toEqual(['POST /v1/chat/completions'])
  expect(output).toContain('miss, body.messages[0] changed')
})

describe.each(runners)('a server in the test’s own process, in $id', (runner) => {
  const app = `import express from 'express'
    import { note } from 'probe'
    const jugs = []
    export const app = express()
      .get('/total', (_, response) => response.json(2 + 3))
      .get('/outside', async (_, response) => response.json((await (await fetch(process.env.API + '/jugs')).json()).length + 7))
      .post('/jugs', (_, response) => response.json(note(jugs.push(1))))
      .get('/jugs', (_, response) => response.json(jugs.length))`
  const source = `import { cached } from 'testmemo'; import { note } from 'probe'; import request from 'supertest'; import { app } from './app.js'
    const ask = (method, path) => cached.replay.info(async () => (await request(app)[method](path)).body)
    test('total', async () => { const { status, value } = await ask('get', '/total'); note(status); expect(value).toBe(5) })
    test('outside', async () => expect((await ask('get', '/outside')).value).toBe(7))
    test('jugs', async () => { await ask('post', '/jugs'); expect((await ask('get', '/jugs')).value).toBe(1) })`

  test('is keyed by its handler on any port, is reached by every change, and has its own requests replayed', async () => {
    const api = await startApi()
    const project = createProject({ 'app.js': app, 'a.test.js': source }, { runner })
    const run = (...args) => api.run(project, ...args.slice(0, 1), { env: { API: api.url }, ...args[1] })
    expect((await run('--explain-memo')).notes).toEqual(['miss', 1])
    const warm = await run('--explain-memo')
    expect(warm).toMatchObject({ notes: ['hit', 1], sent: [] })
    expect(warm.output).not.toMatch(/ignore/)
    expect((await run('--frozen-memo')).notes).toEqual(['hit', 1])
    project.edit('app.js', '2 + 3', '2 * 3')
    project.edit('app.js', '+ 7', '+ 8')
    expect((await run('--frozen-memo', { fails: true })).output).toMatch(/Tests:? +2 failed/)
  })
})
