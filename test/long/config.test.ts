import path from 'node:path'
import { describe, expect, test } from 'vitest'
import { createProject, PRELUDE, SWC } from '../support/project.ts'
import { jests, runners, vitests, wideRunners } from '../support/runners.ts'

const simple = { 'a.test.js': `${PRELUDE} test('t', () => cached(() => 1))` }

describe.each(runners)('$id', (runner) => {
  const runnersCache = (settings) =>
    runner.kind === 'vitest'
      ? {
          'vitest.config.mjs': `import { testmemo } from 'testmemo/vitest/config'; export default { cacheDir: 'own', plugins: [testmemo(${settings})], test: { globals: true } }`,
        }
      : {
          'jest.config.cjs': `module.exports = { preset: 'testmemo', cacheDirectory: '<rootDir>/own', transform: ${SWC} }; ${settings && `module.exports = require('testmemo/jest').withMemo(module.exports, ${settings})`}`,
        }

  test.each([
    ['by default', {}, '', {}, 'node_modules/.cache/testmemo'],
    ["by find-cache-dir's CACHE_DIR", {}, '', { CACHE_DIR: 'caches' }, 'caches/testmemo'],
    ["by the runner's cache directory", runnersCache(''), '', {}, 'own/testmemo'],
    ['by dir, which beats that', runnersCache("{ dir: 'my cache' }"), '', {}, 'my cache'],
    ['under the home folder', {}, "{ dir: '~/memo' }", { HOME: 'home' }, 'home/memo'],
    ['by TESTMEMO_DIR, which beats dir', {}, "{ dir: 'unused' }", { TESTMEMO_DIR: 'from-env\r' }, 'from-env'],
  ])('the folder is chosen %s, and the commands find it', async (_, files, settings, variables, expected) => {
    const project = createProject({ ...simple, ...files }, { runner, settings })
    const env = { ...variables, ...(variables.HOME && { HOME: project.at(variables.HOME) }) }
    expect((await project.testmemo('dir', { env })).stdout).toBe(`${project.at(expected)}\n`)
    await project.runDirectly({ env })
    expect(project.entries(project.dir).map((file) => path.resolve(file, '../../../..'))).toEqual([
      project.at(expected),
    ])
  })

  test("settings are defaults for every call, in the user's global setup too", async () => {
    const settings = `{ version: new Date(Number(process.env.V)), ignore: ['env.TOKEN'], cacheIf(value) { return value !== 'skip' } }`
    const files = {
      'setup.mjs': `${PRELUDE} export default async () => { note((await cached.info(() => 'setup')).status) }`,
      'a.test.js': `${PRELUDE} test('t', async () => {
        note((await cached.with({ version: 'own' }).info(function load() { return process.env.TOKEN })).reason ?? 'hit')
        note((await cached.info(() => 'skip')).status)
      })`,
    }
    const project = createProject(files, { runner, settings, config: "globalSetup: './setup.mjs'" })
    await project.run({ env: { V: '1', TOKEN: 'a' } })
    expect(await project.run({ env: { V: '1', TOKEN: 'b' } })).toMatchObject({
      notes: ['hit', 'hit', 'miss'],
      summary: '2 hits, 1 miss',
    })
    expect((await project.run({ env: { V: '2' } })).notes).toEqual(['miss', 'version changed', 'miss'])
  })
})

describe.each(wideRunners.filter(({ kind }) => kind === 'vitest'))('$id', (runner) => {
  test("the fixture, and memoFixtures in a user's own test.extend", async () => {
    const source = `import { test as base, expect } from 'vitest'; import { memoFixtures, test } from 'testmemo/vitest'
      const own = base.extend({ ...memoFixtures, rows: async ({ cached }, use) => use(await cached(() => [1])) })
      test('fixture', async ({ cached }) => expect(await cached((n) => n, 2)).toBe(2))
      own('extended', ({ rows }) => expect(rows).toEqual([1]))`
    const project = createProject({ 'a.test.js': source }, { runner })
    await project.run()
    const { stdout, stderr } = await project.run('--reporter=tap-flat')
    expect(stdout.trim().split('\n')).toEqual([
      'TAP version 13',
      '1..2',
      expect.stringMatching(/^ok 1/),
      expect.stringMatching(/^ok 2/),
    ])
    expect(stderr).toContain('testmemo  2 hits, 0 misses')
  })
})

test.each(vitests)("Vitest's browser mode is refused in $id", async (runner) => {
  const inBrowser = await createProject({}, { runner }).node(
    '--input-type=module',
    '-e',
    "delete globalThis.process; await import('testmemo')",
    { fails: true },
  )
  expect(inBrowser.stderr).toMatch(/TESTMEMO_UNSUPPORTED_RUNTIME.*browser mode/)
  const script = `import { testmemo } from 'testmemo/vitest/config'
    try { testmemo().configureVitest({ project: { config: { browser: { enabled: true } } } }) } catch (error) { console.log(error.message) }`
  expect((await createProject({ 'main.mjs': script }, { runner }).node('main.mjs')).stdout).toMatch(
    /TESTMEMO_UNSUPPORTED_RUNTIME.*browser mode/,
  )
})

describe.each(jests)('$id', (runner) => {
  const probe = (name) => `require('probe').note('${name}')`
  const own = {
    'own-preset/jest-preset.js': `module.exports = { transform: ${SWC}, setupFiles: [__dirname + '/setup.js'] }`,
    'own-preset/setup.js': probe('preset'),
    'after-env.js': probe('setup file'),
    'global.js': `module.exports = async () => ${probe('global setup')}`,
    'reporter.js': `module.exports = class { onRunComplete() { ${probe('reporter')} } }`,
    'sequencer.js': `module.exports = class { sort(tests) { ${probe('sequencer')}; return tests } cacheResults() {} }`,
    ...simple,
  }
  const config =
    "setupFilesAfterEnv: ['./after-env.js'], globalSetup: './global.js', reporters: ['default', './reporter.js']"

  test("withMemo keeps the user's preset, setup files, reporters, global setup and sequencer", async () => {
    const text = `module.exports = require('testmemo/jest').withMemo(async () => ({ preset: './own-preset/jest-preset.js', testSequencer: '<rootDir>/sequencer.js', ${config} }))`
    const result = await createProject({ ...own, 'jest.config.cjs': text }, { runner }).runDirectly()
    expect(result).toMatchObject({
      notes: ['sequencer', 'global setup', 'preset', 'setup file', 'reporter'],
      summary: '0 hits, 1 miss',
    })
  })

  test.each(['', "testSequencer: './sequencer.js',"])(
    "preset: 'testmemo' works beside the user's own %s",
    async (more) => {
      const text = `module.exports = { preset: 'testmemo', transform: ${SWC}, ${more} ${config} }`
      const project = createProject({ ...own, 'jest.config.cjs': text }, { runner })
      const summaries = [
        await project.runDirectly(),
        await project.runDirectly(),
        await project.run('--clear-memo'),
      ].map((each) => each.summary)
      expect(summaries).toEqual(['0 hits, 1 miss', '1 hit, 0 misses', '0 hits, 1 miss'])
    },
  )
})
