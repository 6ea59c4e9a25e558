// Ways to set a runner up that take its hooks, or some of its test files, out of the plugin's sight.
import { describe, expect, test } from 'vitest'
import { createProject, PRELUDE, SWC } from '../support/project.ts'
import { everyRunner as all, runners } from '../support/runners.ts'

const two = Object.fromEntries(
  [...'ab'].map((name) => [`${name}.test.js`, `${PRELUDE} test('t', () => cached(() => '${name}'))`]),
)

describe.each(all.filter(({ kind }) => kind === 'vitest'))('$id', (runner) => {
  test('merging reports prunes nothing', async () => {
    const project = createProject(two, { runner })
    await project.run('--reporter=blob')
    expect((await project.run('--merge-reports', '--prune-memo')).output).toContain(
      'not pruned: its tests ran elsewhere',
    )
    expect(project.entries()).toHaveLength(2)
  })

  test.runIf(runner.major === 3)("the root plugin's settings reach the projects of a workspace file", async () => {
    const files = { ...two, 'vitest.workspace.mjs': `export default [{ test: { name: 'one', globals: true } }]` }
    const project = createProject(files, { runner, settings: `{ dir: 'sealed', secret: 'open sesame' }` })
    expect((await project.runDirectly()).summary).toBe('0 hits, 2 misses')
    expect([project.entries(), project.entries(project.at('sealed')).length]).toEqual([[], 2])
    expect((await project.testmemo('ls', '--dir', 'sealed')).stdout).toContain('sealed')
  })

  test.runIf(runner.major === 5)('a project in browser mode does not stop the others', async () => {
    // It has no test file, so no browser has to be installed.
    const config = `import { playwright } from '@vitest/browser-playwright'; import { testmemo } from 'testmemo/vitest/config'
      const browser = { enabled: true, provider: playwright(), instances: [{ browser: 'chromium' }] }
      const projects = [{ test: { name: 'web', include: ['web/*'], browser } }, { test: { name: 'node', globals: true } }]
      export default { plugins: [testmemo({ dir: 'own' })], test: { projects } }`
    const project = createProject({ ...two, 'vitest.config.mjs': config }, { runner })
    expect((await project.runDirectly()).summary).toBe('0 hits, 2 misses')
    expect(project.entries(project.at('own'))).toHaveLength(2)
  })

  test("a lease is refreshed from a setup file, a file's top level, a describe body and an afterAll", async () => {
    const leased = (name) =>
      `note(await cached.with({ name: '${name}', lease: 1 })(async () => { await sleep(300); return '${name} ' + process.env.RUN }))`
    const files = {
      'setup.js': `${PRELUDE} ${leased('setup')}`,
      'a.test.js': `${PRELUDE} ${leased('top')}; describe('d', async () => { ${leased('describe')}; test('t', () => {}) })
        afterAll(async () => { ${leased('after')} })`,
    }
    const project = createProject(files, { runner, config: `setupFiles: ['./setup.js']` })
    for (const RUN of ['0', '1']) await project.run({ env: { RUN } })
    expect((await project.run({ env: { RUN: '2' } })).notes).toEqual(['setup 1', 'top 1', 'describe 1', 'after 1'])
  })
})

describe.each(all.filter(({ kind }) => kind === 'jest'))('$id', (runner) => {
  const sequencer = `module.exports = class { sort(tests) { require('probe').note('sorted'); return process.env.HALF ? tests.slice(1) : tests } cacheResults() {} }`

  test("a preset's sequencer is kept, and one that shards inside sort prunes nothing", async () => {
    const preset = `module.exports = { testSequencer: __dirname + '/sequencer.js' }`
    const files = { ...two, 'node_modules/own/jest-preset.js': preset, 'node_modules/own/sequencer.js': sequencer }
    const project = createProject(files, { runner, config: `preset: 'own'` })
    expect((await project.run()).notes).toEqual(['sorted'])
    expect((await project.run('--prune-memo', { env: { HALF: '1' } })).output).toContain(
      'not pruned: not every test file ran',
    )
    expect(project.entries()).toHaveLength(2)
  })

  test('projects that are given as paths get the setup file, which waits for a refresh', async () => {
    const files = {
      'jest.config.cjs': `module.exports = require('testmemo/jest').withMemo({ projects: ['<rootDir>/one', '<rootDir>/two'] })`,
      ...Object.fromEntries(
        ['one', 'two'].map((name) => [`${name}/jest.config.cjs`, `module.exports = { transform: ${SWC} }`]),
      ),
      'one/a.test.js': `${PRELUDE} afterAll(() => { note('closed') })
        test('t', async () => { await cached.with({ lease: 1 })(async () => { await sleep(200); note('computed') }) })`,
    }
    const project = createProject(files, { runner })
    await project.run()
    expect((await project.run()).notes).toEqual(['computed', 'closed'])
  })
})

test.each(runners)("ttl: '10M' stays ten minutes, with one warning, in $id", async (runner) => {
  const source = `${PRELUDE} test.each([1, 2])('%i', (n) => cached.with({ maxAge: '10M' })(() => n))`
  const project = createProject({ 'a.test.js': source }, { runner, settings: `{ ttl: '10M' }` })
  const { output } = await project.run()
  expect(output.match(/\w+ "10M" is read as minutes/g).sort()).toEqual(
    ['maxAge', 'ttl'].map((name) => `${name} "10M" is read as minutes`),
  )
  const [{ createdAt, expiresAt }] = JSON.parse((await project.testmemo('ls', '--json')).stdout)
  expect(new Date(expiresAt) - new Date(createdAt)).toBe(600_000)
})
