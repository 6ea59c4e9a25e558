// The summary's figure is checked against the tests' own clocks, which take in the same stalls of the machine.
import { describe, expect, test } from 'vitest'
import { startApi } from '../support/api.ts'
import { createProject, PRELUDE } from '../support/project.ts'
import { runners } from '../support/runners.ts'

/** Source text that defines `events`, to which the worker's are added. */
const LISTENING = `const events = []
  const memo = globalThis[Symbol.for('testmemo.realm')].defaultMemo(), { report } = memo
  memo.report = (event) => { events.push(event); report.call(memo, event) };`

describe.each(runners)('$id', (runner) => {
  test('a suite of cheap calls reports a loss, names the call once, and stats says the same', async () => {
    const source = `${PRELUDE} const rows = Array.from({ length: 20_000 }, (_, id) => ({ id }))
      const count = (all) => all.length
      test('t', async () => { for (let i = 0; i < 20; i++) await cached(count, rows) }, 60_000)`
    const project = createProject({ 'a.test.js': source, 'b.test.js': source }, { runner })
    await project.run()
    const { output } = await project.run()
    expect(output).toMatch(/^testmemo {2}40 hits, 0 misses, \d+\.\ds lost$/m)
    expect(
      output.match(
        /\w\.test\.js:3 count costs more than it saves: .* lost in 40 hits\. Do not cache it, or use cached\.replay if it waits for a server\.$/gm,
      ),
    ).toHaveLength(1)
    expect((await project.testmemo('stats')).stdout).toMatch(/^count .* -\d[^]* lost$/m)
  })

  test('a suite of slow calls reports a gain within 15% of the measured difference', async () => {
    const source = `${PRELUDE} const slow = async (n) => { await sleep(700); return n }
      test('t', async () => {
        const startedAt = performance.now()
        for (let n = 0; n < 6; n++) await cached(slow, n)
        note(performance.now() - startedAt)
      }, 60_000)`
    const project = createProject({ 'a.test.js': source }, { runner })
    const [direct, , warm] = [await project.run('--no-memo'), await project.run(), await project.run()]
    const reported = 1000 * /6 hits, 0 misses, ([\d.]+)s saved$/m.exec(warm.output)[1]
    expect(Math.abs(reported / (direct.notes[0] - warm.notes[0]) - 1)).toBeLessThan(0.15)
    expect(warm.output).not.toContain('costs more')
  })

  test('requests that overlap count as the longest of them, and one with no answer says so', async () => {
    const api = await startApi({ large: () => [200, 'x'.repeat(20_000)] })
    const source = `${PRELUDE} import http from 'node:http'; ${LISTENING} ${api.client}
      const viaNode = (path) => new Promise((resolve) => http.get('${api.url}' + path, (response) => response.resume().on('end', resolve)))
      const clients = { get, viaNode, post: (path) => post(path, {}) }
      test('large', async () => {
        await get('/large')
        await sleep(50)
        note(events.filter(({ type }) => type === 'unstored').map(({ account }) => account.reason))
      })
      test.each(Object.keys(clients))('%s', async (name) => {
        events.length = 0
        await Promise.all([1, 2, 3, 4].map((n) => clients[name]('/' + name + n + '?wait=200')))
        note(events.filter(({ status }) => status === 'hit').map(({ savedMs }) => savedMs))
      })`
    const settings = api.settings.replace('{', "{ maxEntrySize: '10KB',")
    const project = createProject({ 'a.test.js': source }, { runner, settings })
    expect((await api.run(project)).notes[0]).toEqual(['its answer is larger than 10 KB'])
    const { notes } = await api.run(project)
    expect(notes).toHaveLength(4)
    for (const shares of notes.slice(1)) {
      expect(shares).toHaveLength(4)
      // The first is credited with its own wait, and the others only with what they add to it.
      expect(shares[0]).toBeGreaterThan(190)
      expect(shares.reduce((sum, ms) => sum + ms) - shares[0]).toBeLessThan(3 * 190)
    }
    const { functions } = JSON.parse((await project.testmemo('stats', '--json')).stdout)
    const spared = functions.reduce((sum, { savedMs, spentMs }) => sum + savedMs + spentMs, 0)
    expect(spared).toBeCloseTo(
      notes
        .slice(1)
        .flat()
        .reduce((sum, ms) => sum + ms),
    )
  })

  test("a folder's duration leaves out packing it, and one that cannot be packed says so once", async () => {
    const source = `${PRELUDE} import fs from 'node:fs'; import { randomBytes } from 'node:crypto'; ${LISTENING}
      const fill = (size) => (dir) => { fs.writeFileSync(dir + '/a', randomBytes(size)); return performance.now() }
      test('t', async () => {
        const { value: filledAt } = await cached.dir(fill(8e6))
        note([performance.now() - filledAt, events.findLast(({ type }) => type === 'spent').ms])
        await cached.with({ onRefusal: 'run' }).dir(fill(12e6))
        note(events.filter(({ type }) => type === 'unstored').map(({ account }) => account.reason))
      }, 60_000)`
    const project = createProject({ 'a.test.js': source }, { runner, settings: "{ maxEntrySize: '10MB' }" })
    const [[afterSetUp, spent], reasons] = (await project.run()).notes
    expect(spent).toBeGreaterThan(afterSetUp * 0.9)
    expect(reasons).toEqual(['it is larger than maxEntrySize (10 MB)'])
  })
})
