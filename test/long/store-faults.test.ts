// Slow, cut, full and restarted servers. None of them may fail a test.
import { createRequire } from 'node:module'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { MongoClient } from 'mongodb'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { openEntry, packEntry } from '../../packages/core/src/codec/entry.ts'
import { sealFor } from '../../packages/core/src/codec/seal.ts'
import { until } from '../support/process.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { firstRunner } from '../support/runners.ts'
import { freePort, lacksPostgres, lacksRedis, startMongo, startPostgres, startRedis } from '../support/servers.ts'
import { askRedis, SERVERS, wireTo } from '../support/shared-stores.ts'

const { openStore, storeContract } = createRequire(path.join(inject('sandbox'), firstRunner[0].name, 'index.js'))(
  'testmemo/store',
)

/** Each argument is a call, by its version; `wait` holds on until a file of that name is there. */
const MAIN = `${PRELUDE}
  for (const version of process.argv.slice(2)) {
    if (version.startsWith('wait')) { await until(note(version)); continue }
    const make = async () => {
      if (process.env.HOLD) await until(note('holding'))
      return version === 'large' ? Buffer.alloc(16 << 20, 'a') : version
    }
    note(version + ' ' + (await cached.with({ name: 'load', version }).info(make)).status)
  }`

const DAY = 86_400_000

/** The entry as if it had been written earlier. */
function backdated(key, bytes, ms) {
  const seal = sealFor(undefined)
  const { header, inputs, payload } = openEntry(key, bytes, seal).entry
  return packEntry(key, { header: { ...header, createdAt: header.createdAt - ms }, inputs, payload: [payload] }, seal)
}

async function wired(start) {
  const wire = await wireTo(await start())
  onTestFinished(() => wire.stop() ?? wire.server.stop())
  const checkout = (files = { 'main.mjs': MAIN }) => {
    const project = createProject(files)
    const ask = (versions, env, more) =>
      project.node('main.mjs', ...versions, { env: { TESTMEMO_STORE: wire.url, ...env }, ...more })
    return { ...project, ask, command: (...args) => project.testmemo(...args, { env: { TESTMEMO_STORE: wire.url } }) }
  }
  return { wire, checkout }
}

for (const { name, start, isMissing, fill, age } of SERVERS) {
  describe.skipIf(isMissing)(name, () => {
    test('the contract holds with latency, and with every connection cut before each operation', async () => {
      const { wire } = await wired(start)
      const rules = []
      const open = () => {
        const store = openStore(wire.url)
        const methods = ['get', 'put', 'delete', 'list', 'lock', 'countHit']
        let running = 0
        const afterCut =
          (method) =>
          (...args) => {
            if (running++ === 0) wire.cut()
            return store[method](...args).finally(() => running--)
          }
        return {
          ...Object.fromEntries(methods.map((method) => [method, afterCut(method)])),
          close: () => store.close(),
        }
      }
      wire.latency = 2
      storeContract((_, rule) => rules.push(rule), open)
      for (const rule of rules) await rule()
      expect(rules.length).toBeGreaterThan(10)
    })

    test('a cut connection and a restarted server are used again within one run, with no warning', async () => {
      const { wire, checkout } = await wired(start)
      const project = checkout()
      const running = project.ask(['a', 'wait 1', 'b', 'wait 2', 'c'])
      await until(() => running.notesSoFar().includes('wait 1'))
      wire.cut()
      project.write({ 'wait 1': '' })
      await until(() => running.notesSoFar().includes('wait 2'))
      expect((await checkout().ask(['b'])).notes).toEqual(['b hit'])
      await wire.server.stop()
      wire.server = await start()
      project.write({ 'wait 2': '' })
      expect((await running).stderr).toBe('')
      expect((await checkout().ask(['c'])).notes).toEqual(['c hit'])
    })

    test('a full server is still read', async () => {
      const { wire, checkout } = await wired(start)
      await checkout().ask(['a', 'b'])
      await fill(wire.server, wire)
      const { notes, stderr } = await checkout().ask(['a', 'new', 'b'])
      expect(notes).toEqual(['a hit', 'new miss', 'b hit'])
      expect(stderr).toMatch(
        /^testmemo {2}warning: The shared store \S+ did not take a write \(.+\)\. It is still read\.\n$/,
      )
    })

    test('an upload that outlasts the expiry of a lock keeps its lock', async () => {
      const { wire, checkout } = await wired(start)
      // Seven seconds.
      wire.bytesPerMs = 2400
      expect((await checkout().ask(['large'])).stderr).toBe('')
      expect((await checkout().ask(['large'])).notes).toEqual(['large hit'])
    })

    test('explaining a miss costs as few requests after 120 versions as after 10', async () => {
      const { wire, checkout } = await wired(start)
      const costs = []
      for (const [from, count] of [
        [0, 10],
        [10, 110],
      ]) {
        await checkout().ask(Array.from({ length: count }, (_, i) => `${from + i}`))
        wire.sent.length = 0
        expect((await checkout().ask([`new ${from}`], { TESTMEMO: 'explain' })).stderr).toContain(
          'miss, version changed',
        )
        expect(wire.sent.join()).not.toContain('SCAN')
        costs.push(wire.sent.length)
      }
      expect(costs[1]).toBeLessThan(costs[0] + 10)
    })

    test("a dead holder's lock ages between runs, and clear --shared removes it", async () => {
      const { wire, checkout } = await wired(start)
      const store = openStore(wire.url, { namespace: 'project' })
      onTestFinished(() => store.close())
      const abandon = async (key) => {
        const dying = openStore(wire.url, { namespace: 'project' })
        expect(await dying.lock(key)).toBeDefined()
        await dying.close()
      }
      const [old, cleared] = ['a'.repeat(64), 'b'.repeat(64)]
      await abandon(old)
      await sleep(4000)
      expect(await store.lock(old)).toBeDefined()
      const live = await store.lock(cleared)
      await checkout().command('clear', '--shared')
      expect(await live.commit(Buffer.from('a'))).toBe(false)
    })

    test('prune --shared removes what has gone unused', async () => {
      const { wire, checkout } = await wired(start)
      const store = openStore(wire.url, { namespace: 'project' })
      onTestFinished(() => store.close())
      await checkout().ask(['idle', 'used'])
      for (const key of await store.list()) await store.put(key, backdated(key, await store.get(key), DAY))
      await age(wire.server, DAY)
      expect((await checkout().ask(['used'], { TESTMEMO: 'frozen' })).notes).toEqual(['used hit'])
      expect((await checkout().command('prune', '--shared', '--older-than=2d')).stdout).toMatch(/^Removed 0 entries/)
      expect((await checkout().command('prune', '--shared', '--older-than=12h')).stdout).toMatch(/^Removed 1 entry/)
      expect((await checkout().ask(['idle', 'used'])).notes).toEqual(['idle miss', 'used hit'])
    })
  })
}

test.skipIf(lacksRedis)("all of Redis's keys expire, and use renews an entry", async () => {
  const { wire, checkout } = await wired(startRedis)
  await checkout().ask(['a'])
  const names = await askRedis(wire.server, 'KEYS', '*')
  const lives = () => Promise.all(names.map((name) => askRedis(wire.server, 'TTL', name)))
  expect(Math.min(...(await lives()))).toBeGreaterThan(29 * 86_400)
  for (const name of names) await askRedis(wire.server, 'EXPIRE', name, '60')
  await checkout().ask(['a'])
  expect(Math.min(...(await lives()))).toBeGreaterThan(29 * 86_400)
})

test("MongoDB's documents have a time to expire at, and an index that acts on it", async () => {
  const { wire, checkout } = await wired(startMongo)
  await checkout().ask(['large'])
  const client = new MongoClient(wire.server.url)
  onTestFinished(() => client.close())
  for (const name of ['testmemo_v1', 'testmemo_v1_chunks']) {
    const collection = client.db().collection(name)
    expect(Number((await collection.findOne({})).expiresAt)).toBeGreaterThan(Date.now() + 29 * DAY)
    expect(await collection.indexes()).toContainEqual(
      expect.objectContaining({ key: { expiresAt: 1 }, expireAfterSeconds: 0 }),
    )
  }
})

test.skipIf(lacksPostgres)("release 0.1's table is upgraded, and keeps its entries", async () => {
  const { wire, checkout } = await wired(startPostgres)
  await checkout().ask(['a'])
  await wire.server.sql('alter table testmemo_v1 drop used_at; drop index testmemo_v1_family')
  expect(await checkout().ask(['a'], { TESTMEMO: 'frozen' })).toMatchObject({ notes: ['a hit'], stderr: '' })
  expect(await checkout().ask(['a', 'b'])).toMatchObject({ notes: ['a hit', 'b miss'], stderr: '' })
  expect((await wire.server.sql('select used_at from testmemo_v1')).rows).toHaveLength(2)
})

test.skipIf(lacksRedis)('a lock that ran out keeps the local copy, and says so', async () => {
  const { wire, checkout } = await wired(startRedis)
  const project = checkout()
  const running = project.ask(['a'], { HOLD: '1' })
  await until(() => running.notesSoFar().includes('holding'))
  running.child.kill('SIGSTOP')
  await until(async () => (await askRedis(wire.server, 'KEYS', '*lock*')).length === 0)
  project.write({ holding: '' })
  running.child.kill('SIGCONT')
  expect((await running).stderr).toContain('its lock ran out before the entry was stored')
  expect(project.entries()).toHaveLength(1)
})

test.skipIf(lacksRedis).each(firstRunner)(
  'a server that was down is used again at the next rerun of a watch session, in $id',
  async (runner) => {
    const { wire } = await wired(startRedis)
    const up = wire.server
    const source = (n) => `${PRELUDE} test('t', () => cached(() => ${n}))`
    const project = createProject({ 'a.test.js': source(0) }, { runner })
    wire.server = { url: `redis://127.0.0.1:${await freePort()}`, stop: up.stop }
    const watching = project.watch(runner.kind === 'vitest' ? '--watch' : '--watchAll', {
      env: { TESTMEMO_STORE: wire.url },
      fails: 'maybe',
    })
    onTestFinished(() => watching.child.kill())
    await until(() => watching.seen.output.includes('cannot be used'))
    wire.server = up
    let edits = 0
    await until(async () => {
      project.write({ 'a.test.js': source(++edits) })
      await sleep(1500)
      return (await askRedis(up, 'KEYS', '*entry*')).length > 0
    })
    expect(edits).toBeLessThan(10)
  },
)
