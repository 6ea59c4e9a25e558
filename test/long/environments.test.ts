// Whatever a test does to its surroundings, a call misses and then hits.
import { describe, expect, test } from 'vitest'
import { until } from '../support/process.ts'
import { createProject, PRELUDE, SWC } from '../support/project.ts'
import { isAll, jests, runners, vitests, wideRunners } from '../support/runners.ts'

// Two concurrent calls, so that waiting is exercised too. The age limit would be past on a faked clock.
const CHECK = `
  const real = process.getBuiltinModule('timers/promises').scheduler
  const load = async (n) => { await real.wait(20); return { n, at: new Date(5), list: [new Map([[1, 2]])] } }
  async function check(n = 1, from = cached) {
    const call = () => from.with({ ttl: '1h', ignore: 'real' }).info(load, n)
    const [first, second] = await Promise.all([call(), call()])
    expect(first.value).toStrictEqual({ n, at: new Date(5), list: [new Map([[1, 2]])] })
    process.getBuiltinModule('fs').appendFileSync(process.env.E2E_NOTES, JSON.stringify(first.status + ' ' + second.status) + '\\n')
  }`
const IMPORT = `import { cached } from 'testmemo'; const mock = typeof vi !== 'undefined' ? vi : jest;`
const basic = (n = 1) => `${IMPORT} ${CHECK}; test('t', () => check(${n}))`

async function expectMissThenHit(project, count, args = [], env = {}) {
  const cold = await project.runDirectly(...args, { env })
  expect(cold.notes).toEqual(Array(count).fill('miss hit'))
  const warm = await project.runDirectly(...args, { env })
  expect(warm).toMatchObject({ notes: Array(count).fill('hit hit'), summary: `${2 * count} hits, 0 misses` })
  expect(cold.output + warm.output).not.toMatch(/warning:|open handle|did not exit/)
}

describe.each(wideRunners)('$id', (runner) => {
  const MOCK = runner.kind === 'vitest' ? 'vi' : 'jest'
  const memfs =
    runner.kind === 'vitest'
      ? `async () => { const { fs } = await import('memfs'); return { ...fs, default: fs } }`
      : `() => require('memfs').fs`
  const dom = (name) => `/** @${runner.kind}-environment ${name} */`

  test('fake timers, a mocked fs, reset modules, another working directory, a DOM and concurrent tests', async () => {
    const files = {
      'timers.test.js': `${IMPORT} ${CHECK}
        test('t', async () => { mock.useFakeTimers({ now: exists() ? 4e12 : 0 }); await check(1); mock.useRealTimers() })
        function exists() { return process.getBuiltinModule('fs').existsSync('second-run') }`,
      'early-timers.test.js': `${CHECK}; ${MOCK}.useFakeTimers({ now: process.getBuiltinModule('fs').existsSync('second-run') ? 4e12 : 0 })
        test('t', async () => check(2, (await import('testmemo')).cached))`,
      'memfs.test.js': `${IMPORT} import fs from 'node:fs'; ${CHECK}
        ${MOCK}.mock('node:fs', ${memfs}); ${MOCK}.mock('fs', ${memfs})
        test('t', async () => { await check(3); expect(fs.readdirSync('/')).toEqual([]) })`,
      'spied-fs.test.js': `${IMPORT} import fs from 'node:fs'; ${CHECK}
        test('t', async () => {
          for (const name of ['existsSync', 'renameSync', 'mkdirSync', 'readdirSync']) mock.spyOn(fs, name).mockImplementation(() => { throw new Error('spied') })
          await check(4).finally(() => mock.restoreAllMocks())
        })`,
      'spied-os.test.js': `${IMPORT} import crypto from 'node:crypto'; import os from 'node:os'; ${CHECK}
        test('t', async () => {
          const spied = [[os, 'hostname'], [os, 'tmpdir'], [os, 'uptime'], [crypto, 'hash']]
          const spies = spied.map(([module, name]) => mock.spyOn(module, name))
          await check(11)
          const used = spied.filter((_, i) => spies[i].mock.calls.length > 0).map(([, name]) => name)
          mock.restoreAllMocks()
          expect(used).toEqual([])
        })`,
      'reset.test.js': `${IMPORT} ${CHECK}; test('t', async () => { mock.resetModules(); await check(5, (await import('testmemo')).cached) })`,
      'chdir.test.js': `${IMPORT} ${CHECK}; test('t', async () => { const home = process.cwd(); process.chdir('/'); await check(6).finally(() => process.chdir(home)) })`,
      'jsdom.test.js': `${dom('jsdom')}\n${basic(7)}`,
      'concurrent.test.js': `${IMPORT} ${CHECK}; test.concurrent.each([8, 9])('%d', (n) => check(n))`,
      ...(runner.kind === 'vitest' && { 'happy-dom.test.js': `${dom('happy-dom')}\n${basic(10)}` }),
    }
    const project = createProject(files, { runner })
    const count = Object.keys(files).length + 1
    const cold = await project.runDirectly('--maxWorkers=2')
    expect(cold.notes).toEqual(Array(count).fill('miss hit'))
    project.write({ 'second-run': '' })
    const warm = await project.runDirectly('--maxWorkers=2')
    expect(warm.notes).toEqual(Array(count).fill('hit hit'))
    expect(cold.output + warm.output).not.toContain('warning:')
  })
})

describe.each(runners)('$id', (runner) => {
  test('an entry expires by the real clock while the faked one stands still', async () => {
    const source = `${PRELUDE} test('t', async () => {
      mock.useFakeTimers()
      const call = () => cached.with({ ttl: 30 }).info(() => 1)
      await call(); await sleep(40)
      note((await call()).reason)
    })`
    expect((await createProject({ 'a.test.js': source }, { runner }).run()).notes).toEqual([
      expect.stringMatching(/^expired/),
    ])
  })

  test('watch mode clears once, and gives each rerun its own summary', async () => {
    const project = createProject({ 'a.test.js': basic() }, { runner })
    await project.runDirectly()
    const watching = project.watch(runner.kind === 'vitest' ? '--watch' : '--watchAll', {
      env: { TESTMEMO: 'clear' },
      fails: 'maybe',
    })
    try {
      await until(() => watching.seen.output.includes('testmemo  1 hit, 1 miss'))
      // The watcher may not be ready when the first run ends.
      await until(async () => {
        project.write({ 'a.test.js': `${basic()} // ${Date.now()}` })
        await new Promise((done) => setTimeout(done, 1500))
        return watching.seen.output.includes('testmemo  2 hits, 0 misses')
      })
    } finally {
      watching.child.kill()
    }
    expect((await watching).notes.slice(0, 2)).toEqual(['miss hit', 'hit hit'])
  })
})

const two = { 'a.test.js': basic(1), 'b.test.js': basic(2) }

describe.each(vitests)('$id', (runner) => {
  test.each([
    '--pool=vmThreads',
    ...(isAll ? ['--pool=forks', '--pool=threads', '--pool=vmForks', '--no-isolate'] : []),
  ])('%s', (arg) => expectMissThenHit(createProject(two, { runner }), 2, [arg, '--maxWorkers=1']))

  test("without isolation, an earlier file's mock keeps no call from being stored", async () => {
    const files = {
      'kiln.js': 'export const heat = 900',
      // The larger file runs first.
      'a.test.js': `import { heat } from './kiln.js'; vi.mock('./kiln.js', () => ({ heat: 0 }))
        test('t', () => expect(heat).toBe(0)) // ${'.'.repeat(1000)}`,
      'b.test.js': `${PRELUDE} vi.mock('node:dns')
        test('t', async () => void note((await cached.info(async () => (await import('./kiln.js')).heat)).reason))`,
    }
    const { notes } = await createProject(files, { runner }).run('--no-isolate', '--maxWorkers=1')
    expect(notes).toEqual(['no earlier entry'])
  })

  test('projects use their own settings, or the root config', async () => {
    const config = `import { testmemo } from 'testmemo/vitest/config'
      const project = (name, plugins) => ({ plugins, test: { name, globals: true, include: [name + '.test.js'] } })
      export default { plugins: [testmemo({ dir: 'root' })], test: { projects: [project('a', process.env.ROOT_ONLY ? [] : [testmemo({ dir: 'own' })]), project('b', [])] } }`
    for (const [env, counts] of [
      [{}, [1, 1]],
      [{ ROOT_ONLY: '1' }, [0, 2]],
    ]) {
      const project = createProject({ ...two, 'vitest.config.mjs': config }, { runner })
      await expectMissThenHit(project, 2, [], env)
      expect(['own', 'root'].map((dir) => project.entries(project.at(dir)).length)).toEqual(counts)
    }
  })
})

describe.each(jests)('$id', (runner) => {
  test.each([
    ['--runInBand'],
    ['--workerThreads', '--maxWorkers=2', '--no-cache'],
    ['--detectOpenHandles'],
    ['--automock'],
    ['--resetModules', '--resetMocks'],
  ])('%s', (...args) => expectMissThenHit(createProject(two, { runner }), 2, args))

  test('ESM mode', () => {
    const source = (n) => `import { jest } from '@jest/globals'; ${basic(n)}`
    const project = createProject(
      { 'a.test.mjs': source(1), 'b.test.mjs': source(2) },
      { runner, config: "transform: {}, testMatch: ['**/*.test.mjs']" },
    )
    return expectMissThenHit(project, 2, [], { NODE_OPTIONS: '--experimental-vm-modules' })
  })

  test('projects use their own settings, or the root config', async () => {
    const config = `const { withMemo } = require('testmemo/jest')
      const project = (name) => ({ displayName: name, transform: ${SWC}, testMatch: ['**/' + name + '.test.js'] })
      module.exports = withMemo({ projects: [withMemo(project('a'), { dir: 'own' }), project('b')] }, { dir: 'root' })`
    const project = createProject({ ...two, 'jest.config.cjs': config }, { runner })
    await expectMissThenHit(project, 2)
    expect(['own', 'root'].map((dir) => project.entries(project.at(dir)).length)).toEqual([1, 1])
  })

  test('projects in folders, each with the preset', async () => {
    const own = `module.exports = { preset: 'testmemo', transform: ${SWC} }`
    const files = {
      'jest.config.cjs': "module.exports = { projects: ['a', 'b'] }",
      'a/jest.config.cjs': own,
      'b/jest.config.cjs': own,
      'a/a.test.js': basic(1),
      'b/b.test.js': basic(2),
    }
    await expectMissThenHit(createProject(files, { runner }), 2)
  })
})
