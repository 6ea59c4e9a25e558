import fs from 'node:fs'
import http from 'node:http'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { expect, onTestFinished, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { dataIn, notesOf } from '../support/report.ts'
import { REPO } from '../support/runners.ts'
import { listen } from '../support/servers.ts'

const MAIN = `${PRELUDE}
  const slow = async (n) => { await sleep(60); return { n, at: new Date(0), big: 1n } }
  const cyclic = () => { const node = { name: 'loop' }; node.self = node; return node }
  for (const n of [1, 2]) await cached.with({ tags: n === 1 ? ['billing'] : [] })(slow, n)
  await cached(cyclic)
  await cached.with({ name: '表\\u001b[2J' })(() => new Error('a\\u001b[2Jb'))`

async function setUp() {
  const project = createProject({ 'main.mjs': MAIN, 'vitest.config.mjs': null, 'jest.config.cjs': null })
  await project.node('main.mjs')
  const json = async (...args) => JSON.parse((await project.testmemo(...args, '--json')).stdout)
  return { project, json, names: async () => (await json('ls')).map((entry) => entry.function).sort() }
}

test("ls, show and stats, with users' text kept as text", async () => {
  const { project, json } = await setUp()
  await project.node('main.mjs')
  const lines = (await project.testmemo('ls')).stdout.split('\n')
  expect(lines[0]).toMatch(/^KEY +FUNCTION +SIZE +TOOK +AGE {2}TAGS$/)
  expect(lines.slice(1, 5).map((line) => line.replace('表', '--').search(/B {2}/))).toEqual(
    Array(4).fill(lines[0].indexOf('E  TOOK')),
  )
  expect(lines.join()).toContain('表\\u001b[2J')

  const [entry] = await json('ls', '--tag', 'billing')
  expect(await json('show', entry.key.slice(0, 12))).toMatchObject({
    function: 'slow',
    value: { n: 1, at: '1970-01-01T00:00:00.000Z', big: '1' },
  })
  expect((await project.testmemo('show', entry.key)).stdout).toMatch(/inputs +code slow.*argument args\[0\][^]*big: 1n/)
  expect((await project.testmemo('show', (await json('ls'))[0].key)).stdout).not.toContain('\u001b')
  const [loop] = await json('ls', '--function', 'cyclic')
  const { value } = (await import('flatted')).parse((await project.testmemo('show', loop.key, '--json')).stdout)
  expect([value.name, value.self === value]).toEqual(['loop', true])

  const { functions } = await json('stats')
  const slow = functions.find((each) => each.function === 'slow')
  expect(slow).toMatchObject({ entries: 2, hits: 2 })
  expect(slow.spentMs).toBeGreaterThan(0)
  expect(slow.savedMs).toBeCloseTo(slow.computeMs - slow.spentMs)
  expect(functions).toEqual(functions.toSorted((a, b) => b.savedMs - a.savedMs))
  expect((await project.testmemo('stats', { env: { NO_COLOR: '', FORCE_COLOR: '1' } })).stdout).toContain(
    '\u001b[1mFUNCTION',
  )
  expect((await project.testmemo('stats', { env: { NO_COLOR: '1', FORCE_COLOR: '1' } })).stdout).toMatch(
    /^FUNCTION .* SPENT +SAVED\n(.*\n)*slow +2 /,
  )
})

const NO_CONFIG = { 'vitest.config.mjs': null, 'jest.config.cjs': null }

/** Gives a function that prints the entry with a name, without the facts above its value. */
async function showing(project, ...options) {
  const entries = JSON.parse((await project.testmemo('ls', '--json', ...options)).stdout)
  return async (name, ...args) => {
    const { key } = entries.find((entry) => entry.function === name)
    const { stdout } = await project.testmemo('show', key, ...options, ...args)
    return args[0] === '--json' ? JSON.parse(stdout) : stdout.slice(stdout.indexOf('\n\n') + 2, -1)
  }
}

test('show prints answers and conversations as text, and a value that looks like an answer as a value', async () => {
  const KEY = 'sk-live-0123456789'
  const answers = {
    '/json': [{ 'content-encoding': 'gzip' }, gzipSync('{"id":12345678901234567890,"tags":[],"at":{"é":[1,"a,b"]}}')],
    '/image': [{}, Buffer.alloc(3072, 0x80)],
    '/text': [{ 'content-type': 'text/plain; charset=latin1' }, Buffer.from('caf\xe9\r\n\u001b[31mred', 'latin1')],
    '/echo': [{ 'x-auth': btoa(`user:${KEY}`) }, `key ${KEY}`],
  }
  const server = http.createServer(({ url }, response) => response.writeHead(200, answers[url][0]).end(answers[url][1]))
  onTestFinished(() => void server.close().closeAllConnections())
  const project = createProject({
    ...NO_CONFIG,
    'main.mjs': `${PRELUDE}
      const ask = async (path, method) => (await fetch('http://127.0.0.1:${await listen(server)}' + path, { method })).text()
      for (const path of ['/json', '/image', '/text']) await cached.replay(ask, path)
      async function talk() { await ask('/echo', 'POST'); await ask('/echo', 'DELETE') }
      await cached.with({ redact: ['KEY'] }).replay(talk)
      await cached(function alike() { return { status: 200, statusText: 'OK', headers: {}, body: Buffer.alloc(5000) } })`,
  })
  await project.node('main.mjs', { env: { KEY } })
  const show = await showing(project)
  const [json, image, text, talk, alike, asJson] = await Promise.all([
    show('GET 127.0.0.1/json'),
    show('GET 127.0.0.1/image'),
    show('GET 127.0.0.1/text', { env: { NO_COLOR: '', FORCE_COLOR: '1' } }),
    show('conversation of talk'),
    show('alike'),
    show('GET 127.0.0.1/json', '--json'),
  ])
  const body =
    '{\n  "id": 12345678901234567890,\n  "tags": [],\n  "at": {\n    "é": [\n      1,\n      "a,b"\n    ]\n  }\n}'
  expect(json.split('\n\n')).toEqual([expect.stringMatching(/^HTTP 200 OK\ncontent-encoding: gzip\n/), body])
  expect(image).toMatch(/\n\n<3 KB of binary data>$/)
  expect(text).toMatch(/\n\ncafé\n\\u001b\[31mred$/)
  expect(talk).toMatch(
    /^1\. POST 127.0.0.1\/echo \(change, \d+ms\)\n {3}HTTP 200 OK\n {3}x-auth: \w*{{base64 with KEY}}\n/,
  )
  expect(talk).toMatch(/\n {3}key {{KEY}}\n\n2\. DELETE [^]*key {{KEY}}\n\n2 requests$/)
  expect(alike).toMatch(/^{\s+status: 200,[^]*body: <4.9 KB of binary data>\s+}$/)
  expect(asJson).toMatchObject({ value: { status: 200, body: { $type: 'Buffer' } }, recorded: { kind: 'http', body } })
})

test('show and report read the entries and the notes of earlier releases', async () => {
  const project = createProject(NO_CONFIG)
  fs.cpSync(path.join(REPO, 'test/fixtures/sample-cache/v1'), project.at('sample/v1'), { recursive: true })
  const show = await showing(project, '--dir', 'sample')
  const names = ['GET 127.0.0.1/kilns', 'POST 127.0.0.1/orders', 'conversation of addTwo', 'dump of fillLarge']
  expect(await Promise.all(names.map((name) => show(name)))).toEqual([
    expect.stringMatching(/^HTTP 200 OK\n[^]*\n\nanswer to \/kilns$/),
    expect.stringMatching(/^HTTP 200 OK\n[^]*\n\nanswer to \/orders$/),
    expect.stringMatching(/^1\. [^]*\n {3}HTTP 20\d [^]* requests$/),
    expect.stringMatching(/^<[\d.]+ KB of binary data>$/),
  ])
  const misses = [{ site: 'a.test.ts:3', label: 'fire', reason: 'code of fire changed' }]
  notesOf(project.at('sample')).write('last-run', 'last', { id: 'old 0', at: Date.now() - 7_200_000, misses })
  expect((await project.testmemo('why', '--dir', 'sample')).stdout).toContain('fire: miss, code of fire changed')
  expect((await project.testmemo('report', '--dir', 'sample')).stdout).toMatch(/^The last run was 2h ago\.\n/)
  const { run, cache } = dataIn(project.read('testmemo-report.html'))
  expect([run.misses.items, run.figures]).toEqual([[{ ...misses[0], times: 1 }], undefined])
  expect(cache.items.filter(({ label, shown }) => label && !shown)).toEqual([])
  expect(cache.items.filter(({ shown }) => shown?.kind === 'http')).toHaveLength(5)
})

test('report says when there is no run, refuses a bad --out, and replaces only a report unless told to', async () => {
  const project = createProject({ ...NO_CONFIG, 'testmemo-report.html': '<p>mine', 'out.html/a': '' })
  // A config that cannot be loaded shows that the refusal comes first.
  const bad = [
    [[], 'that file is not a report'],
    [['--out', 'out.html'], 'it is a folder'],
    [['--out', 'package.json'], 'does not end in .html'],
    [['--out', 'absent/a.html'], 'there is no folder absent'],
    [['--out'], '--out needs a file'],
  ]
  for (const [args, message] of bad) {
    expect(await project.testmemo('report', '--config', 'absent.js', ...args, { fails: true })).toMatchObject({
      code: 2,
      stderr: expect.stringContaining(message),
    })
  }
  expect(project.read('testmemo-report.html')).toBe('<p>mine')
  expect((await project.testmemo('report', '--out', 'testmemo-report.html')).stdout).toMatch(
    /^No run has been recorded/,
  )
  expect(JSON.parse((await project.testmemo('report', '--json')).stdout)).toEqual({
    file: project.at('testmemo-report.html'),
    size: fs.statSync(project.at('testmemo-report.html')).size,
    entries: 0,
    run: null,
    scan: null,
  })
  expect(project.exists('node_modules/.cache')).toBe(false)
})

test('clear by tag, key and function, then everything', async () => {
  const { project, json, names } = await setUp()
  expect(await json('clear', '--tag', 'billing')).toMatchObject({ removed: 1 })
  await project.testmemo('clear', '--key', (await json('ls'))[0].key.slice(0, 12))
  expect(await names()).toEqual(['cyclic', 'slow'])
  await project.testmemo('clear', '--function=slow')
  expect(await names()).toEqual(['cyclic'])
  await project.testmemo('clear')
  expect(fs.readdirSync(project.cacheDir)).toEqual([])
})

test('prune by size and by age', async () => {
  const { project, json, names } = await setUp()
  const { size } = await json('stats')
  expect(await json('prune', '--older-than', '1 Day')).toMatchObject({ removed: 0 })
  expect(await json('prune', '--max-size', '0', '--dry-run')).toMatchObject({ removed: 4 })
  await project.testmemo('prune', '--max-size', `${size - 1}`)
  expect(await json('ls', '--tag', 'billing')).toEqual([])
  expect(await names()).toHaveLength(3)
  await sleep(20)
  expect(await json('prune', '--older-than', '10ms')).toMatchObject({ removed: 3 })
})

test('check finds damage and exits with 1, and --fix removes it', async () => {
  const { project } = await setUp()
  fs.truncateSync(project.entries()[0], 150)
  const found = await project.testmemo('check', { fails: true })
  expect(found).toMatchObject({
    code: 1,
    stdout: expect.stringMatching(/\.entry: it is cut short\nChecked 4 entries: 1 problem\. Run/),
  })
  await project.testmemo('check', '--fix')
  expect((await project.testmemo('check')).stdout).toBe('Checked 3 entries: no problems.\n')
})

test("merge joins shards' folders, and the newer entry wins whatever the order and the mtimes", async () => {
  const script = `${PRELUDE} for (const name of process.argv.slice(2)) note(await cached.with({ name })(() => process.env.TESTMEMO_DIR))`
  const project = createProject({ 'main.mjs': script, 'vitest.config.mjs': null, 'jest.config.cjs': null })
  await project.node('main.mjs', 'a', 'both', 'broken', { env: { TESTMEMO_DIR: 'older' } })
  await project.node('main.mjs', 'b', 'both', { env: { TESTMEMO_DIR: 'newer' } })
  for (const file of project.entries(project.at('newer'))) fs.utimesSync(file, 1, 1)
  fs.appendFileSync(
    project.entries(project.at('older')).find((file) => fs.readFileSync(file).includes('broken')),
    'x',
  )
  for (const shards of [
    ['older', 'newer'],
    ['newer', 'older'],
  ]) {
    const env = { TESTMEMO_DIR: shards.join() }
    expect((await project.testmemo('merge', ...shards, { env })).stdout).toMatch(/3 added, .* 1 skipped as damaged/)
    expect((await project.node('main.mjs', 'a', 'b', 'both', { env })).notes).toEqual(['older', 'newer', 'newer'])
  }
})

test('help, version and bad usage', async () => {
  const { project, names } = await setUp()
  expect((await project.testmemo('--version')).stdout).toMatch(/^\d+\.\d+\.\d+\n$/)
  expect((await project.testmemo('--help')).stdout).toMatch(/--frozen-memo[^]*merge <dir…>/)
  expect((await project.testmemo('prune', '--help')).stdout).toContain('--older-than <duration>')
  const bad = [
    [['stat'], 2, 'Did you mean stats?'],
    [['clear', '--tags', 'a'], 2, 'Did you mean --tag?'],
    [['clear', '--tag'], 2, '--tag needs a tag'],
    [['clear', '--tag='], 2, '--tag needs a tag'],
    [['clear', 'slow'], 2, '"slow" is not a key'],
    [['clear', '--shared'], 2, 'this project has none'],
    [['prune', '--older-than', 'soon'], 2, '--older-than cannot be "soon"'],
    [['merge', 'typo'], 2, 'is not a testmemo cache folder'],
    [['show', '0000000000'], 1, 'No entry has the key'],
  ]
  for (const [args, code, message] of bad) {
    expect(await project.testmemo(...args, { fails: true })).toMatchObject({
      code,
      stderr: expect.stringContaining(message),
    })
  }
  expect(await names()).toHaveLength(4)
})
