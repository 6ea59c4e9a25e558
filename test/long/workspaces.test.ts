// Monorepos, shards, local packages, and what a frozen run makes of a doubt.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { configFor, createProject, PRELUDE } from '../support/project.ts'
import { oldestAndNewestNode, REPO } from '../support/runners.ts'
import { lacksPostgres, startApi, startPostgres } from '../support/servers.ts'

/** A test file that notes what one call gives, and why it missed. */
const asking = (fn, top = '', options = '{}') => `${PRELUDE} import fs from 'node:fs'; import path from 'node:path'
  import { execSync } from 'node:child_process'
  ${top}
  const ask = ${fn}
  test('t', async () => { const { value, reason } = await cached.with(${options}).info(ask); note([value, reason ?? 'hit']) })`
const FIRST = 'no earlier entry'
const WORKSPACE = { 'pnpm-workspace.yaml': "packages: ['packages/*']" }
const SHARED = { env: { TESTMEMO_DIR: 'shared' } }
const said = async (running) => (await running).notes[0]

describe.each(oldestAndNewestNode.filter(({ kind }) => kind === 'vitest'))('$id', (runner) => {
  test('two packages that share a cache folder keep their own results', async () => {
    const twin = (name) =>
      Object.entries({
        ...configFor(runner),
        'package.json': `{ "name": "${name}" }`,
        'a.test.js': asking('() => path.basename(import.meta.dirname)'),
      }).map(([file, text]) => [`packages/${name}/${file}`, text])
    const project = createProject({ ...WORKSPACE, ...Object.fromEntries(['north', 'south'].flatMap(twin)) }, { runner })
    const run = (name) => said(project.run('--root', `packages/${name}`, { ...SHARED }))
    expect([await run('north'), await run('south'), await run('north'), await run('south')]).toEqual([
      ['north', FIRST],
      ['south', "the entry is another package's: north in packages/north"],
      ['north', 'hit'],
      ['south', 'hit'],
    ])
  })

  test("a package's entries are the same from the workspace's root and from its own folder", async () => {
    const reads = `() => fs.readFileSync(new URL('glaze.txt', import.meta.url), 'utf8')`
    const project = createProject(
      {
        ...WORKSPACE,
        'packages/north/package.json': '{ "name": "north" }',
        'packages/north/vitest.config.mjs': 'export default { test: { globals: true } }',
        'packages/north/glaze.txt': 'matte',
        'packages/north/a.test.js': asking(reads, '', `{ files: 'glaze.txt' }`),
        'packages/north/b.test.js': asking('() => 1', '', `{ files: 'rates.txt' }`),
        'rates.txt': '1',
      },
      { runner, config: "projects: ['packages/*']" },
    )
    expect((await project.run({ ...SHARED })).summary).toBe('0 hits, 2 misses')
    expect(await said(project.run('a.test', '--root', 'packages/north', { ...SHARED }))).toEqual(['matte', 'hit'])
    // As in the releases, files may be spelled from the folder that has the settings.
    project.write({ 'rates.txt': '2' })
    expect(await said(project.run('b.test', { ...SHARED }))).toEqual([1, 'file ../../rates.txt changed'])
  })

  test("a package's conversation is replayed from its own folder, and pruning keeps its skipped tests' entries", async () => {
    const api = await startApi()
    onTestFinished(api.stop)
    const source = `${PRELUDE}
      const post = async () => (await (await fetch(process.env.API, { method: 'POST' })).json()).request
      test('posts', async () => note([await cached.replay(post), await cached.replay(post)]))
      test.skipIf(process.env.SKIP)('counts', async () => note((await cached.info(() => 1)).status))`
    const files = {
      'packages/north/package.json': '{ "name": "north" }',
      'packages/north/vitest.config.mjs': 'export default { test: { globals: true } }',
      'packages/north/a.test.js': source,
    }
    const project = createProject({ ...WORKSPACE, ...files }, { runner, config: "projects: ['packages/*']" })
    const env = { ...SHARED.env, API: api.url }
    await project.run({ env })
    expect((await project.run('--root', 'packages/north', { env })).notes).toEqual([[1, 2], 'hit'])
    expect((await project.run('--prune-memo', { env: { ...env, SKIP: '1' } })).output).not.toContain('not pruned')
    expect((await project.run({ env })).notes[1]).toBe('hit')
  })

  test('a module that the call imports counts as the runner transformed it', async () => {
    const config = `import { testmemo } from 'testmemo/vitest/config'
      const naming = (name) => ({ name: 'naming', transform: (code, id) => (id.endsWith('site.js') ? code.replace('SITE', name) : undefined) })
      export default { plugins: [testmemo()], test: { projects: ['north', 'south'].map((name) => ({ plugins: [naming(name)], test: { name, globals: true } })) } }`
    const project = createProject(
      {
        'vitest.config.mjs': config,
        'site.js': "export const site = 'SITE'",
        'a.test.js': asking(`async () => (await import('./site.js')).site`),
      },
      { runner },
    )
    const run = (name) => said(project.run('--project', name))
    expect([await run('north'), await run('south'), await run('north')]).toEqual([
      ['north', FIRST],
      ['south', 'site.js compiles to other code'],
      ['north', 'hit'],
    ])
  })

  test('merge keeps the entries of two shards that made one call in two folders', async () => {
    const site = (name) => ({
      [`fixtures/${name}/site.txt`]: name,
      [`${name}.test.js`]: asking(
        'build',
        `import { build } from './build.js'; beforeAll(() => process.chdir('fixtures/${name}'))`,
      ),
    })
    const build = `import fs from 'node:fs'; export const build = () => fs.readFileSync('site.txt', 'utf8')`
    const project = createProject({ 'build.js': build, ...site('north'), ...site('south') }, { runner })
    for (const n of [1, 2]) await project.run(`--shard=${n}/2`, { env: { TESTMEMO_DIR: `shard${n}` } })
    expect((await project.testmemo('merge', 'shard1', 'shard2')).stdout).toContain('2 added')
    expect((await project.testmemo('merge', 'shard2', 'shard1')).stdout).toContain('0 added')
    expect((await project.run('--frozen-memo')).notes.sort()).toEqual([
      ['north', 'hit'],
      ['south', 'hit'],
    ])
  })

  test.skipIf(lacksPostgres)(
    "a query misses once a hook's seed is edited, unless frozen or given a version",
    async () => {
      const server = await startPostgres()
      onTestFinished(server.stop)
      const top = `import pg from 'pg'; const pool = new pg.Pool({ connectionString: process.env.SERVER })
      beforeAll(() => pool.query(fs.readFileSync('seed.sql', 'utf8'))); afterAll(() => pool.end())`
      const seed = (heat) => ({
        'seed.sql': `drop table if exists kilns; create table kilns as select ${heat} as heat`,
      })
      const source = asking(
        `async () => (await pool.query('table kilns')).rows[0].heat`,
        top,
        '{ version: process.env.VERSION }',
      )
      const project = createProject({ ...seed(900), 'a.test.js': source }, { runner })
      const run = (env) => project.run({ env: { SERVER: server.tlsUrl, ...env } })
      await run({ VERSION: 'own' })
      await run()
      expect(await said(run())).toEqual([900, 'hit'])
      project.write(seed(1200))
      const cause = 'what the test file wrote to the PostgreSQL database postgres changed'
      expect((await run({ TESTMEMO: 'frozen' })).output).toContain(
        `was served only because the run is frozen: ${cause}`,
      )
      expect([await said(run()), await said(run({ VERSION: 'own' }))]).toEqual([
        [1200, cause],
        [900, 'hit'],
      ])
    },
  )
})

describe.each(oldestAndNewestNode)('$id', (runner) => {
  test('a copied or patched package counts by its text, in any checkout', async () => {
    const files = (heat) => ({
      'package.json': '{ "name": "project", "dependencies": { "local": "file:vendor/local", "@kiln/patched": "1" } }',
      'patches/@kiln+patched+1.0.0.patch': '',
      ...Object.fromEntries(
        ['local', '@kiln/patched'].flatMap((name) => [
          [`node_modules/${name}/package.json`, JSON.stringify({ name, version: '1.0.0' })],
          [`node_modules/${name}/index.js`, `const heat = require('./heat'); exports.get = () => heat`],
          [`node_modules/${name}/heat.js`, `module.exports = ${heat}`],
        ]),
      ),
      'a.test.js': asking(
        '() => local.get() + patched.get()',
        `import * as local from 'local'; import * as patched from '@kiln/patched'`,
      ),
    })
    const [first, second] = [1, 2].map(() => createProject(files(1), { runner }))
    for (const { write, dir } of [first, second]) write({ 'node_modules/local/made.js': `// Made in ${dir}/vendor` })
    await first.run()
    fs.cpSync(first.cacheDir, second.cacheDir, { recursive: true })
    expect(await said(second.run())).toEqual([2, 'hit'])
    second.write(files(2))
    expect(await said(second.run())).toEqual([
      4,
      'the files of package @kiln/patched changed, the files of package local changed',
    ])
  })

  test("the project's files are a doubt for a frozen run, and what a test makes is none of them", async () => {
    const top = `beforeAll(() => fs.writeFileSync('before.txt', '' + Math.random())); afterAll(() => fs.writeFileSync('after.txt', '' + Math.random()))`
    const project = createProject(
      { 'a.test.js': asking(`() => execSync('sh run.sh') + ''`, top), 'run.sh': 'cat data', data: 'one' },
      { runner },
    )
    await project.run()
    expect(await said(project.run())).toEqual(['one', 'hit'])
    project.write({ data: 'two' })
    expect((await project.run('--frozen-memo')).output).toContain(
      'was served only because the run is frozen: file data changed',
    )
    project.write({ 'run.sh': 'cat data data' })
    expect((await project.run('--frozen-memo', { fails: true })).output).toContain('file run.sh changed')
  })
})

test('past the limit on files, the call runs, is not stored, and the summary says to give files', async () => {
  const main = `const { cached } = require('testmemo'), { execSync } = require('node:child_process')
    cached.with({ files: process.env.FILES }).info(() => execSync('cat many/1') + '').then(({ status }) => console.log(status))`
  const project = createProject({ 'main.cjs': main, 'many/0': '' })
  for (let i = 1; i <= 20_000; i++) fs.linkSync(project.at('many/0'), project.at(`many/${i}`))
  const { stderr } = await project.node('main.cjs')
  expect(stderr).toContain(
    "it uses cat, which may read any of more than 20,000 of the project's files (give the call `files`",
  )
  expect(project.entries()).toEqual([])
  const run = async () => (await project.node('main.cjs', { env: { FILES: 'many/1' } })).stdout
  expect([await run(), await run()]).toEqual(['miss\n', 'hit\n'])
})

// To record with the release: E2E_RECORD=1 E2E_TARBALL=<its tarball> npx vitest run --mode all workspaces -t 87fd0dd
test('entries of 87fd0dd whose keys have since been narrowed still hit, frozen, until they are invalidated', async () => {
  const calls = `import { cached, memoize } from 'testmemo'; import { note } from 'probe'; import { execFileSync } from 'node:child_process'
    import fs from 'node:fs'; import { parse } from 'css-tree'
    const handsOn = () => execFileSync(process.env.NODE, ['-p', '1'], { env: { ...process.env } }) + ''
    const parses = () => parse('a {}').type
    const reads = () => fs.readFileSync(new URL('glaze.txt', import.meta.url), 'utf8')
    const relative = () => fs.readFileSync('packages/north/glaze.txt', 'utf8')
    test('t', async () => {
      const { env } = process
      // The released key has every variable.
      process.env = { NODE: 'node', TESTMEMO: env.TESTMEMO, TESTMEMO_RUN: env.TESTMEMO_RUN, TESTMEMO_PROJECT: env.TESTMEMO_PROJECT }
      if (env.FORGET) await Promise.all([memoize(handsOn).invalidate(), memoize(parses).clear(), memoize(reads).invalidate()])
      for (const fn of [handsOn, parses, reads, relative]) note((await cached.info(fn)).status)
      process.env = env
    })`
  const project = createProject(
    {
      ...WORKSPACE,
      'packages/north/package.json': '{ "name": "north" }',
      'packages/north/vitest.config.mjs': 'export default { test: { globals: true } }',
      'packages/north/glaze.txt': 'matte',
      'packages/north/a.test.js': calls,
    },
    { config: "projects: ['packages/*']", settings: "{ dir: 'sample' }" },
  )
  const archive = path.join(REPO, 'test/fixtures/sample-cache/narrowed.tar.gz')
  if (process.env.E2E_RECORD) {
    await project.run()
    execFileSync('tar', ['-czf', archive, '--owner=0', '--group=0', '--numeric-owner', 'sample/v1/entries'], {
      cwd: project.dir,
    })
    project.write({ sample: null })
  }
  execFileSync('tar', ['-xzf', archive], { cwd: project.dir })
  expect((await project.run('--frozen-memo')).notes).toEqual(['hit', 'hit', 'hit', 'hit'])
  expect((await project.run({ env: { FORGET: '1' } })).notes).toEqual(['miss', 'miss', 'miss', 'hit'])
})
