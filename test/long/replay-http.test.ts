import fs from 'node:fs'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { newest, nodeBinary } from '../support/runners.ts'
import { lacksRedis, startRedis } from '../support/servers.ts'
import { startWeb } from '../support/web.ts'

const NEVER_STORED = [
  'broken',
  'cut',
  'large',
  'large upload',
  'paused upload',
  'abort before the answer',
  'abort in the body',
]
const setups = [
  [20, false],
  [20, true],
  [22, false],
  [24, true],
  [26, true],
].filter(([major]) => fs.existsSync(nodeBinary(major)))

async function withWeb(script, options, files) {
  const web = await startWeb(options)
  onTestFinished(web.stop)
  const project = createProject({ 'main.mjs': script, ...files })
  const run = (env, more) =>
    project.node('main.mjs', { env: { WEB: web.url, NODE_EXTRA_CA_CERTS: web.cert, ...env }, ...more })
  return { web, run }
}

test.each(setups)(
  'every client sees what it sees with the cache off, on Node %d, with TLS %s',
  async (major, isSecure) => {
    const { web, run } = await withWeb(
      fs.readFileSync(new URL('../fixtures/http-behaviours.mjs', import.meta.url)),
      {
        isSecure,
      },
      major < 26 ? {} : newest('undici'),
    )
    const observe = async (env) => {
      web.requests.length = 0
      const { notes, output } = await run(env, { node: nodeBinary(major) })
      const by = (field) => Object.fromEntries(notes.map((each) => [`${each.client} ${each.way}`, each[field]]))
      return {
        values: by('value'),
        reasons: by('reason'),
        missed: new Set(notes.filter(({ status }) => status !== 'hit').map(({ way }) => way)),
        output,
      }
    }
    const [off, cold, warm] = [await observe({ TESTMEMO: 'off' }), await observe(), await observe()]
    expect(Object.keys(off.values)).toHaveLength(95)
    expect(cold.values).toEqual(off.values)
    expect(warm.values).toEqual(off.values)
    // An answer that took a retry is asked for once more.
    expect(warm.missed, JSON.stringify(warm.reasons)).toEqual(new Set([...NEVER_STORED, 'retry']))
    expect(web.requests).toHaveLength(5 * (NEVER_STORED.length + 2))
    expect(warm.output).toContain('GET 127.0.0.1/large is not stored: its answer is larger than 200 KB')
    expect(warm.output).toContain('POST 127.0.0.1/echo is not replayed: its body is larger than 200 KB')
  },
)

test('fifty concurrent calls, replayed and not, get their own answers, and equal requests go out once', async () => {
  const { web, run } = await withWeb(`${PRELUDE} import { Agent } from 'undici'; import { request } from 'undici'
    const dispatcher = new Agent({ connections: 2 })
    const get = async (n) => (await (await request(process.env.WEB + '/' + n, { dispatcher })).body.json()).said
    note(await Promise.all(Array.from({ length: 50 }, (_, i) => (i % 2 ? cached.replay(get, i % 10) : get(i % 10)))))`)
  for (const sent of [30, 55]) {
    expect((await run()).notes).toEqual([Array.from({ length: 50 }, (_, i) => `web GET /${i % 10}`)])
    expect(web.requests).toHaveLength(sent)
  }
})

test('an answer with no end holds up no other request, and one that is never read is stored', async () => {
  const { run } = await withWeb(`${PRELUDE}
    const open = () => cached.replay.info(fetch, process.env.WEB + '/endless')
    const both = [await open(), await open()]
    await Promise.all(both.map(({ value }) => value.body.cancel()))
    for (const _ of [1, 2]) note((await cached.replay.info(fetch, process.env.WEB + '/large')).status)`)
  expect((await run()).notes).toEqual(['miss', 'hit'])
})

test("what MSW, nock and undici's mocks answer is never recorded, and never hidden by an entry", async () => {
  const { run } = await withWeb(`${PRELUDE} import axios from 'axios'; import * as undici from 'undici'
    const { WEB, MOCK } = process.env
    let dispatcher
    if (MOCK === 'nock') (await import('nock')).default(WEB).persist().get('/a').reply(200, { said: MOCK })
    if (MOCK === 'msw') (await import('msw/node')).setupServer((await import('msw')).http.get('*', () => Response.json({ said: MOCK }))).listen()
    if (MOCK === 'undici') (dispatcher = new undici.MockAgent()).get(WEB).intercept({ path: '/a' }).reply(200, { said: MOCK })
    note(await cached.replay(async () => [
      (await (await fetch(WEB + '/a')).json()).said,
      (await axios.get(WEB + '/a', { proxy: false })).data.said,
      ...(/nock|msw/.test(MOCK) ? [] : [(await (await undici.request(WEB + '/a', { dispatcher })).body.json()).said]),
    ]))`)
  const real = 'web GET /a'
  const said = { nock: ['nock', 'nock'], msw: ['msw', 'msw'], undici: [real, real, 'undici'], none: [real, real, real] }
  for (const MOCK of ['nock', 'msw', 'undici', 'none', 'nock', 'msw', 'undici']) {
    expect((await run({ MOCK })).notes).toEqual([said[MOCK]])
  }
})

test.skipIf(lacksRedis)('a WebSocket and an unknown protocol go out, are named, and fail a frozen run', async () => {
  const redis = await startRedis()
  onTestFinished(redis.stop)
  const { web, run } =
    await withWeb(`${PRELUDE} import http from 'node:http'; import { once } from 'node:events'; import Redis from 'ioredis'
    const client = new Redis('${redis.url}')
    await client.ping()
    const upgrade = () => once(http.get(process.env.WEB + '/ws', { headers: { connection: 'upgrade', upgrade: 'websocket' } }), 'upgrade').then(([, socket]) => socket.destroy() && 0)
    for (const fn of [upgrade, () => client.incr('n')]) note(await cached.replay.info(fn).then(({ status, value }) => [status, value], ({ code }) => code))
    client.disconnect()`)
  await run()
  const { notes, output } = await run()
  expect([notes, web.requests.length]).toEqual([
    [
      ['miss', 0],
      ['miss', 2],
    ],
    2,
  ])
  expect(output).toContain('GET 127.0.0.1/ws is not replayed: it opens a WebSocket')
  expect(output).toMatch(/127\.0\.0\.1:\d+ is not replayed: testmemo does not know its protocol/)
  expect((await run({ TESTMEMO: 'frozen' })).notes).toEqual(['TESTMEMO_FROZEN_MISS', 'TESTMEMO_FROZEN_MISS'])
})
