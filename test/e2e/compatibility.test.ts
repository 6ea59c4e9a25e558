// The two promises to users: a released program keeps working, and a released cache keeps opening.
import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { FORMAT_VERSION } from '../../packages/core/src/codec/entry.ts'
import { createProject } from '../support/project.ts'
import { REPO } from '../support/runners.ts'
import { lacksPostgres, startPostgres } from '../support/servers.ts'

const SAMPLES = path.join(REPO, 'test/fixtures/sample-cache')

test.each(Array.from({ length: FORMAT_VERSION }, (_, i) => `v${i + 1}`))(
  'every entry of the %s sample hits, whole',
  async (version) => {
    const project = createProject({ 'main.mjs': fs.readFileSync(path.join(REPO, 'test/fixtures/sample-values.mjs')) })
    fs.cpSync(path.join(SAMPLES, version), project.at(`sample/${version}`), { recursive: true })
    const { stdout, stderr } = await project.node('main.mjs', 'sample')
    expect(Object.values(JSON.parse(stdout))).toEqual(Array(16).fill('hit true'))
    expect(stderr.match(/--refresh-memo would add it/g)).toHaveLength(1)
  },
)

/** A dump is for the major version that made it. */
async function serverForDumps() {
  const server = lacksPostgres ? undefined : await startPostgres()
  onTestFinished(() => server?.stop())
  await server?.sql('create role reader')
  return (await server?.sql('show server_version'))?.rows[0].server_version.startsWith('15.') ? server.url : undefined
}

test("the sample of a folder in parts and of a database's grants hits, on a new server", async () => {
  const project = createProject({ 'main.mjs': fs.readFileSync(path.join(REPO, 'test/fixtures/sample-copies.mjs')) })
  fs.cpSync(path.join(SAMPLES, 'v1'), project.at('sample/v1'), { recursive: true })
  const SERVER = await serverForDumps()
  const { stdout, stderr } = await project.node('main.mjs', {
    env: { TESTMEMO: 'frozen', TESTMEMO_DIR: 'sample', SERVER },
  })
  expect([JSON.parse(stdout), stderr]).toEqual([
    { folder: [9_000_000, 'gloss'], database: SERVER && [{ may: true }] },
    '',
  ])
})

test('the sample of reads, answers, folders, dumps and effects hits with no API, on a new server', async () => {
  const project = createProject({ 'main.mjs': fs.readFileSync(path.join(REPO, 'test/fixtures/sample-fixtures.mjs')) })
  fs.cpSync(path.join(SAMPLES, 'v1'), project.at('sample/v1'), { recursive: true })
  const SERVER = await serverForDumps()
  const run = (TESTMEMO) => project.node('main.mjs', { env: { TESTMEMO, TESTMEMO_DIR: 'sample', SERVER } })
  const frozen = await run('frozen')
  expect(JSON.parse(frozen.stdout)).toEqual({
    read: 'create table kilns as select 900 as heat',
    question: 'GET answer to /kilns',
    change: 'POST answer to /orders',
    folder: ['filled', 'matte'],
    database: SERVER && [{ heat: 900 }],
    advancing: 1,
    changing: 1,
    uncalled: 1,
  })
  expect(frozen.stderr).toMatch(/advances next[^]*only because the run is frozen: it changes args\[0\]/)
  expect((await run('explain')).stderr.match(/miss, .*/g)).toEqual(['miss, it changes args[0]'])
})

test('the sample of a conversation, two orders and a redacted value hits with a dummy', async () => {
  const project = createProject({
    'main.mjs': fs.readFileSync(path.join(REPO, 'test/fixtures/sample-conversation.mjs')),
  })
  fs.cpSync(path.join(SAMPLES, 'v1'), project.at('sample/v1'), { recursive: true })
  const { stdout } = await project.node('main.mjs', {
    env: { TESTMEMO: 'frozen', TESTMEMO_DIR: 'sample', KILN_KEY: 'a dummy key' },
  })
  expect(JSON.parse(stdout)).toEqual({
    conversation: ['1', '2', '2'],
    orders: ['/?a&b', '/?b&a'],
    redacted: `key=a+dummy+key ${btoa('id:a dummy key')}`,
  })
})

test("the sample of statements, decorators, dependencies, the project's files, links and spies hits, with no doubt", async () => {
  const project = createProject({
    'main.mjs': fs.readFileSync(path.join(REPO, 'test/fixtures/sample-inputs.mjs')),
    'node_modules/kiln/package.json': '{ "name": "kiln", "version": "1.0.0", "dependencies": { "probe": "1" } }',
    'node_modules/kiln/index.js': 'let heat; exports.set = (given) => { heat = given }; exports.get = () => heat',
    'data/a': 'matte',
    'glaze.cjs': `exports.shade = 'matte'`,
    current: { linkTo: 'data' },
  })
  fs.cpSync(path.join(SAMPLES, 'v1'), project.at('sample/v1'), { recursive: true })
  expect((await project.node('main.mjs', { env: { TESTMEMO_DIR: 'sample' } })).stdout).toBe('hit,hit,hit,hit\n')
})

test('a test file whose first change has only its entry from 87fd0dd is served as it was, with no server', async () => {
  const source = `const ask = async (path, init) => (await fetch('http://127.0.0.1:28431' + path, init)).text()
    test('orders', async () => expect(await ask('/orders', { method: 'POST', body: '{"jugs":2}' })).toBe('answer to /orders'))
    test('lists', async () => expect(await ask('/kilns')).toBe('answer to /kilns'))`
  const project = createProject({ 'a.test.js': source }, { settings: "{ replayHosts: ['127.0.0.1'], dir: 'sample' }" })
  fs.cpSync(path.join(SAMPLES, 'v1'), project.at('sample/v1'), { recursive: true })
  const { summary, output } = await project.run()
  expect([summary, output.includes('--refresh-memo would record them anew')]).toEqual(['2 hits, 0 misses', true])
})

test('the public exports, types and commands are as recorded', async () => {
  const { default: ts } = await import('typescript')
  const { exports } = JSON.parse(fs.readFileSync(path.join(REPO, 'package.json'), 'utf8'))
  const sections = Object.entries(exports).flatMap(([name, target]) => {
    if (name.endsWith('.json')) return []
    const file = path.join(REPO, (target.import ?? target).replace(/\.([cm])js$/, '.d.$1ts'))
    const source = ts.createSourceFile(file, fs.readFileSync(file, 'utf8'), ts.ScriptTarget.Latest)
    return `// ${path.posix.join('testmemo', name)}\n${ts.createPrinter({ removeComments: true }).printFile(source)}`
  })
  const project = createProject({})
  const atRunTime = await project.node(
    '-p',
    `['', '/vitest/config', '/jest', '/jest-preset', '/postgres', '/store'].map((name) => 'testmemo' + name + ': ' + Object.keys(require('testmemo' + name)).sort()).join('\\n')`,
  )
  const help = await project.testmemo('--help')
  await expect([...sections, atRunTime.stdout, help.stdout].join('\n')).toMatchFileSnapshot(
    '../fixtures/public-api.snap.txt',
  )
})
