import { randomUUID } from 'node:crypto'
import fs from 'node:fs'
import { createRequire } from 'node:module'
import net from 'node:net'
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, inject, onTestFinished, test } from 'vitest'
import { until } from '../support/process.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { firstRunner } from '../support/runners.ts'
import { startS3 } from '../support/s3.ts'
import { freePort, lacksRedis, listen, PASSWORD, startRedis } from '../support/servers.ts'
import { SERVERS } from '../support/shared-stores.ts'

const { openStore, storeContract } = createRequire(path.join(inject('sandbox'), firstRunner[0].name, 'index.js'))(
  'testmemo/store',
)

/** `node main.mjs <answer> [action]` asks for one entry, and computes `answer` if it must. */
const MAIN = `${PRELUDE}
  const [answer, action] = process.argv.slice(2)
  const memo = createMemo({ readOnlyStore: process.env.READ_ONLY === '1' })
  const compute = async () => {
    if (action === 'block') for (note('holding'); !exists('release'); ) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 20)
    return answer
  }
  if (action === 'drop') await memo.memoize(compute, { name: 'load' }).invalidate()
  else note(await memo.cached.with({ name: 'load', invalidate: action === 'invalidate' })(compute))`

function checkouts(count, url, files = {}, options = {}) {
  const manifest = JSON.stringify({ name: `@team/${randomUUID()}*` })
  return Array.from({ length: count }, () => {
    const project = createProject({ 'package.json': manifest, 'main.mjs': MAIN, ...files }, options)
    const start = (answer, action = '', env = {}, more = {}) =>
      project.node('main.mjs', answer, action, { env: { TESTMEMO_STORE: url, ...env }, ...more })
    return { ...project, start, ask: async (...args) => (await start(...args)).notes.at(-1) }
  })
}

for (const { name, start, isMissing } of SERVERS) {
  describe.skipIf(isMissing)(name, () => {
    let server
    beforeAll(async () => {
      server = await start()
    })
    afterAll(() => server.stop())

    describe('contract', () => storeContract(test, () => openStore(server.url, { namespace: 'contract' })))

    test('an invalidation on one machine reaches the others, despite their local copies', async () => {
      const [a, b] = checkouts(2, server.url)
      expect([await a.ask('first'), await b.ask('b'), await b.ask('b', '', { TESTMEMO_STORE: 'disk' })]).toEqual([
        'first',
        'first',
        'first',
      ])
      expect([await a.ask('second', 'invalidate'), await b.ask('b')]).toEqual(['second', 'second'])
      await a.ask('', 'drop')
      expect([await b.ask('third'), await a.ask('a')]).toEqual(['third', 'third'])
    })

    test('checkouts whose files differ keep an entry each, and a third gets the one that fits', async () => {
      const reader = `${PRELUDE} const { status, value } = await cached.info(() => read('a.txt')); note(status + ' ' + value)`
      const all = checkouts(3, server.url, { 'main.mjs': reader })
      const said = []
      for (const [i, text] of ['one', 'two', 'one', 'two', 'one'].entries()) {
        all[i % 3].write({ 'a.txt': text })
        said.push(await all[i % 3].ask(''))
      }
      expect(said).toEqual(['miss one', 'miss two', 'hit one', 'hit two', 'hit one'])
    })

    test('readOnlyStore reads the server and writes only the disk', async () => {
      const [main, fork] = checkouts(2, server.url)
      const readOnly = { READ_ONLY: '1' }
      expect([
        await fork.ask('forged', '', readOnly),
        await fork.ask('x', '', readOnly),
        await main.ask('true'),
      ]).toEqual(['forged', 'forged', 'true'])
      expect(await fork.ask('x', '', readOnly)).toBe('true')
      await fork.ask('', 'drop', readOnly)
      expect([await fork.ask('forged', '', readOnly), await main.ask('x')]).toEqual(['forged', 'true'])
    })

    test("clearing spares the server; clear --shared empties this project's namespace only", async () => {
      const [[ours], [theirs]] = [checkouts(1, server.url), checkouts(1, server.url)]
      expect([
        await ours.ask('ours'),
        await theirs.ask('theirs'),
        await ours.ask('x', '', { TESTMEMO: 'clear' }),
      ]).toEqual(['ours', 'theirs', 'ours'])
      expect((await ours.testmemo('clear', '--shared', { env: { TESTMEMO_STORE: server.url } })).stdout).toMatch(
        /^Removed 1 entry/,
      )
      expect([await ours.ask('new'), await theirs.ask('x')]).toEqual(['new', 'theirs'])
    })

    test('a blocked holder keeps its lock past the expiry, and a killed one loses it', async () => {
      const [[blocked, patient], [killed, heir]] = [checkouts(2, server.url), checkouts(2, server.url)]
      const holders = [blocked.start('holder', 'block'), killed.start('holder', 'block', {}, { fails: true })]
      await until(() => holders.every((each) => each.notesSoFar().length > 0))
      const waiting = patient.ask('waiter')
      await new Promise((done) => setTimeout(done, 2000))
      holders[1].child.kill('SIGKILL')
      // The older lock has gone without its holder's event loop for longer than the one that expires here.
      expect(await heir.ask('heir')).toBe('heir')
      // The entry depends on that file, so both checkouts need it.
      for (const project of [patient, blocked]) project.write({ release: '' })
      expect(await waiting).toBe('holder')
      await Promise.all(holders)
    })

    test.skipIf(name === 'MongoDB' || name === 'S3')(
      'TLS works by URL; a wrong password costs one warning and is never printed',
      async () => {
        const [a, b] = checkouts(2, server.tlsUrl)
        const trust = { NODE_EXTRA_CA_CERTS: server.cert }
        expect([await a.ask('over TLS', '', trust), await b.ask('x', '', trust)]).toEqual(['over TLS', 'over TLS'])
        const { notes, stderr } = await b.start('x', '', {
          TESTMEMO_STORE: server.url.replace(PASSWORD, 'wrong%40secret'),
        })
        expect(notes).toEqual(['over TLS'])
        expect(stderr).toMatch(
          /^testmemo {2}warning: The shared store \w+:\/\/127.0.0.1:\d+\S* cannot be used \(.*password.*\n$/i,
        )
        expect(stderr).not.toMatch(/secret/)
      },
    )

    test('four checkouts compute each entry once, and killing the server mid-run fails no test', async () => {
      const own = await start()
      onTestFinished(own.stop)
      const source = `${PRELUDE} test('t', async () => {
        const square = async (n) => { note(n); await sleep(20); if (n === 25) await until('killed'); return n * n }
        for (let n = 0; n < Number(process.env.COUNT); n++) expect(await cached(square, n)).toBe(n * n)
      }, 60_000)`
      const all = checkouts(4, own.url, { 'a.test.js': source })
      const runAll = (COUNT) => all.map((project) => project.runDirectly({ env: { TESTMEMO_STORE: own.url, COUNT } }))
      const computed = (await Promise.all(runAll('20'))).flatMap(({ notes }) => notes)
      expect(computed.sort((x, y) => x - y)).toEqual(Array.from({ length: 20 }, (_, n) => n))
      if (name === 'MongoDB' && process.env.MONGODB_URL) return

      const running = runAll('30')
      await until(() => running.some((each) => each.notesSoFar().includes(25)))
      await own.stop()
      for (const project of all) project.write({ killed: '' })
      for (const { output } of await Promise.all(running)) {
        expect(output.match(/warning: The shared store/g)).toHaveLength(1)
      }
    })
  })
}

describe('S3 without conditional writes', () => {
  let server
  beforeAll(async () => {
    server = await startS3({ hasConditions: false })
  })
  afterAll(() => server.stop())

  // These three rules need a lock or a count that is exclusive.
  const unlessExclusive = (name, rule) => /contenders|thief's|concurrent hits/.test(name) || test(name, rule)
  storeContract(unlessExclusive, () => openStore(server.url, { namespace: 'contract' }))

  test('a second machine computes rather than wait, with endpoint as a setting', async () => {
    const [store, endpoint] = server.url.split('?endpoint=')
    const main = MAIN.replace('createMemo({', `createMemo({ endpoint: '${endpoint}',`)
    const [slow, other, late] = checkouts(3, store, { 'main.mjs': main })
    const holding = slow.start('slow', 'block')
    await until(() => holding.notesSoFar().length > 0)
    expect([await other.ask('other'), await late.ask('late')]).toEqual(['other', 'other'])
    slow.write({ release: '' })
    await holding
  })

  test('a listing has every page', async () => {
    const store = openStore(server.url, { namespace: 'pages' })
    onTestFinished(() => store.close())
    const keys = Array.from({ length: 25 }, (_, i) => `${i}`.padStart(64, '0'))
    for (const key of keys) await store.put(key, Buffer.from('a'))
    expect((await store.list()).sort()).toEqual(keys)
  })
})

describe.each(firstRunner)('$id', (runner) => {
  const source = (n) =>
    `${PRELUDE} test('t', async () => { for (const m of [1, 2]) expect(await cached((x) => x, ${n} * m)).toBe(${n} * m) }, 60_000)`
  const files = { 'a.test.js': source(1), 'b.test.js': source(10), 'c.test.js': source(100) }

  test.each(['redis', 'postgres', 'mongodb'])(
    'a %s server that never answers is tried once, with one warning',
    async (scheme) => {
      const sockets = []
      const silent = net.createServer((socket) => sockets.push(socket.on('error', () => {})))
      onTestFinished(() => sockets.forEach((socket) => socket.destroy()) ?? silent.close())
      const env = { TESTMEMO_STORE: `${scheme}://user:${PASSWORD}@127.0.0.1:${await listen(silent)}/0` }
      const project = createProject(files, { runner })
      const { output } = await project.run('--maxWorkers=1', { env })
      expect(output.match(/warning: .*/g)).toEqual([
        expect.stringMatching(/no answer in 2\.\ds\)\. This run goes on with the local cache/),
      ])
      expect([output.includes(PASSWORD), sockets.length, project.entries().length]).toEqual([false, 1, 6])
    },
  )

  test('with the server down, local copies hit', async () => {
    const project = createProject(files, { runner, settings: `{ store: 'redis://127.0.0.1:${await freePort()}' }` })
    await project.run()
    expect(await project.run()).toMatchObject({
      summary: '6 hits, 0 misses',
      output: expect.stringContaining('ECONNREFUSED'),
    })
  })

  test.skipIf(lacksRedis)('a shared store works under fake timers, and leaves no handle open', async () => {
    const server = await startRedis()
    onTestFinished(server.stop)
    const [a, b] = checkouts(2, server.url, { 'a.test.js': `${source(1)}; mock.useFakeTimers()` }, { runner })
    const args = runner.kind === 'jest' ? ['--detectOpenHandles'] : ['--pool=threads']
    const results = [
      await a.run(...args, { env: { TESTMEMO_STORE: server.url } }),
      await b.run(...args, { env: { TESTMEMO_STORE: server.url } }),
    ]
    expect(results.map(({ summary }) => summary)).toEqual(['0 hits, 2 misses', '2 hits, 0 misses'])
    expect(results[0].output).not.toMatch(/open handle|did not exit|warning/)
  })
})

test('a missing driver is an error with its install command', async () => {
  const project = createProject({})
  const alone = fs.mkdtempSync(path.join(inject('sandbox'), 'alone-'))
  fs.cpSync(path.join(project.dir, '../node_modules/testmemo'), path.join(alone, 'node_modules/testmemo'), {
    recursive: true,
  })
  const { stderr } = await project.node(
    '-e',
    `require('testmemo').createMemo({ store: 'redis://:${PASSWORD}@127.0.0.1:1' })`,
    { cwd: alone, fails: true },
  )
  expect(stderr).toContain(
    'TESTMEMO_MISSING_DRIVER  The store redis://127.0.0.1:1 needs the redis package.\nInstall it: npm install --save-dev redis',
  )
})
