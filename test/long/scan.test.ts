import fs from 'node:fs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { SCAN_NOTE } from '../../packages/core/src/scan/result.ts'
import { slowSuite } from '../fixtures/slow-suite.mjs'
import { startApi } from '../support/api.ts'
import { createProject, filesUnder, PRELUDE } from '../support/project.ts'
import { notesOf } from '../support/report.ts'
import { bothRunners, everyRunner } from '../support/runners.ts'
import { freePort, lacksPostgres, PASSWORD, startPostgres } from '../support/servers.ts'

function scan(project, runner, ...args) {
  return project.testmemo('scan', runner.kind, ...(runner.kind === 'vitest' ? ['run'] : []), ...args)
}
const findingsOf = async (...args) => JSON.parse((await scan(...args.toSpliced(2, 0, '--json'))).stdout)
const busy = (name, ms = 600) =>
  `function ${name}() { for (const end = Date.now() + ${ms}; Date.now() < end; ); return 1 }`

describe.skipIf(lacksPostgres)('a suite with one slow step of each kind', () => {
  let server
  beforeAll(async () => void (server = await startPostgres()))
  afterAll(() => server.stop())

  test.each(everyRunner)('has each of them named in $id, and not its own server', async (runner) => {
    const api = await startApi()
    const project = createProject(slowSuite(['a', 'b']), { runner, plugin: false })
    const before = filesUnder(project.dir)
    const env = { SERVER: server.url, API: api.url, SLOW: '500' }
    const { stdout, stderr } = await scan(project, runner, '--json', { env })
    const { files, findings, notWorth } = JSON.parse(stdout)
    const of = (kind) => findings.filter((finding) => finding.kind === kind)
    expect(files).toBe(2)
    expect(of('database')[0]).toMatchObject({
      text: 'migrate (support.ts:7) runs the same 10 statements in 2 files',
      code: 'const db = await cachedDatabase(serverUrl, migrate)',
      role: 'set-up',
    })
    expect(of('host')).toMatchObject([{ name: `127.0.0.1:${api.port}`, role: 'test' }])
    expect(of('host')[0].text).toMatch(/, 2 questions \([ab]\.test\.ts/)
    expect(of('host')[0].code).toContain(`{ replayHosts: ['127.0.0.1:${api.port}'] }`)
    expect(of('process')).toMatchObject([
      {
        text: 'compile (support.ts:25) runs node compile.cjs 2 times in 2 files',
        code: 'await cached(compile, …)',
        role: 'test',
      },
    ])
    expect(of('function')).toMatchObject([
      { text: 'buildRows (support.ts:29) is called in 2 files', code: 'await cached(buildRows, …)', role: 'set-up' },
    ])
    expect(notWorth).toContain('2 requests to servers that the suite starts itself.')
    expect(findings.map(({ gainMs }) => gainMs)).toEqual(findings.map(({ gainMs }) => gainMs).sort((a, b) => b - a))
    expect(stdout).not.toContain(PASSWORD)
    expect(stderr).toMatch(/testmemo scan {3}\d files? done after/)
    expect(filesUnder(project.dir).filter((file) => !before.includes(file) && !file.includes('node_modules'))).toEqual(
      [],
    )
    expect(project.entries()).toEqual([])
  })
})

describe.each(bothRunners)('$id', (runner) => {
  test('a server that a global setup starts in another process is the suite’s own', async () => {
    const port = await freePort()
    const start = `globalThis.app = require('node:child_process').fork('app.cjs'); await new Promise((done) => globalThis.app.once('message', done)); globalThis.app.unref(); globalThis.app.channel.unref()`
    const project = createProject(
      {
        'app.cjs': `require('node:http').createServer((_, response) => setTimeout(() => response.end(), 700)).listen(${port}, '127.0.0.1', () => process.send('up'))
          process.on('disconnect', () => process.exit())`,
        'global.cjs': `module.exports = async () => { ${start}; process.on('exit', () => globalThis.app.kill('SIGKILL')) }`,
        'a.test.js': `import http from 'node:http'
          test('t', () => new Promise((done) => http.get('http://127.0.0.1:${port}', { agent: false }, (response) => response.resume().on('end', done))))`,
      },
      { runner, plugin: false, config: `globalSetup: './global.cjs'` },
    )
    const { findings, notWorth } = await findingsOf(project, runner)
    expect({ findings, notWorth }).toEqual({
      findings: [],
      notWorth: ['1 request to servers that the suite starts itself.'],
    })
  })

  test('what is cached or replayed already is left out, as are secrets, and a function with effects', async () => {
    const [api, replayed, ...hidden] = await Promise.all(Array.from({ length: 6 }, () => startApi()))
    const [outer, inSetUp, brief, ofCall] = hidden.map(({ port }) => `127.0.0.1:${port}`)
    const project = createProject(
      {
        'a\u001b[31m.test.js': `${PRELUDE} ${busy('known')} ${busy('unknown')} ${busy('spin')}
          const ask = (url) => fetch(url + '/a?wait=600').then((response) => response.text())
          async function signUp() { spin(); await fetch('${api.url}/users/1', { method: 'DELETE' }) }
          class Maker { ${busy('make').replace('function ', '')} }
          test('t', async () => {
            process.env.OF_CALL = '${ofCall}'
            await cached.with({ redact: ['OF_CALL'] })(known)
            await cached.replay(ask, '${api.url}')
            await ask('${replayed.url}')
            await ask('http://' + process.env.HOST)
            await signUp()
            unknown()
            new Maker().make()
          }, 60_000)`,
        'set-up.js': `process.env.IN_SET_UP = '${inSetUp}'; process.env.SCRIPT = 'Private-Tool.cjs'`,
        'private-tool.cjs': 'setTimeout(() => {}, 600)',
        'uncached.test.js': `import { execSync } from 'node:child_process'
          const ask = (host) => fetch('http://' + host + '/a?wait=600').then((response) => response.text())
          function build() { execSync('node private-tool.cjs') }
          test('t', async () => {
            process.env.BRIEF = '${brief}'
            await Promise.all([process.env.IN_SET_UP, process.env.BRIEF, '${ofCall}'].map(ask))
            delete process.env.BRIEF
            build()
          }, 60_000)`,
      },
      {
        runner,
        settings: `{ replayHosts: ['127.0.0.1:${replayed.port}'], redact: ['HOST', 'IN_SET_UP', 'BRIEF', 'SCRIPT'], dir: 'cache' }`,
        config: `setupFiles: ['./set-up.js']`,
      },
    )
    const { stdout } = await scan(project, runner, { env: { HOST: outer } })
    const printed = stdout.slice(stdout.lastIndexOf('testmemo scan'))
    expect(
      printed
        .match(/^ {9}(await cached|testmemo|withMemo).*/gm)
        .map((line) => line.trim())
        .sort(),
    ).toEqual([
      'await cached(() => ….make(…))',
      'await cached(build, …)',
      'await cached(unknown, …)',
      ...['BRIEF', 'HOST', 'IN_SET_UP', 'OF_CALL'].map((name) =>
        expect.stringContaining(`{ replayHosts: ['{{${name}}}'] }`),
      ),
    ])
    expect(printed).toContain('unknown (a\\u001b[31m.test.js:1) is called in 1 file')
    expect(printed).toMatch(/Not worth caching: signUp .* changes or starts a server/)
    expect(printed).not.toContain(`${hidden[0].port}`)
    expect(fs.readdirSync(project.at('cache/v1/notes/last-run'))).toHaveLength(1)
    const note = JSON.stringify(notesOf(project.at('cache')).read('last-run', SCAN_NOTE))
    for (const text of [printed, note]) {
      expect(text).toContain('runs node {{SCRIPT}}')
      for (const secret of [outer, inSetUp, brief, ofCall, 'private-tool']) expect(text).not.toContain(secret)
    }
  })

  test('coverage is as it is without the scan', async () => {
    const config =
      runner.kind === 'vitest' ? `coverage: { provider: 'v8', reporter: ['text'] }` : `coverageProvider: 'v8'`
    const source = `import { slow } from './lib.js'; test('t', () => { slow() })`
    const project = createProject(
      {
        'lib.js': `export ${busy('slow', 300)}\nexport function unused() {\n  return 2\n}`,
        'a.test.js': source,
        'b.test.js': source,
      },
      { runner, plugin: false, config },
    )
    const rowOf = ({ output }) => /^ *lib\.js .*/m.exec(output)[0]
    const scanned = await scan(project, runner, '--coverage', '--maxWorkers=1')
    expect(rowOf(scanned)).toBe(rowOf(await project.runDirectly('--coverage', '--maxWorkers=1')))
    expect(scanned.stdout).toContain('slow (lib.js:1) is called in 2 files')
  })
})

test.each(bothRunners.filter(({ kind }) => kind === 'vitest'))('projects, pools and hooks of $id', async (runner) => {
  const source = `import { check, prepare } from '../lib.js'; beforeEach(() => { prepare() }); test('t', () => { check() })`
  const pools = { shared: `isolate: false, pool: 'threads'`, vm: `pool: 'vmThreads'`, dom: `environment: 'jsdom'` }
  const projects = Object.entries(pools).map(
    ([name, more]) => `{ test: { name: '${name}', globals: true, include: ['${name}/*.test.js'], ${more} } }`,
  )
  const files = Object.keys(pools).flatMap((name) => ['a', 'b'].map((file) => [`${name}/${file}.test.js`, source]))
  const project = createProject(
    { ...Object.fromEntries(files), 'lib.js': `export ${busy('prepare', 200)}\nexport ${busy('check', 200)}` },
    { runner, plugin: false, config: `projects: [${projects}]` },
  )
  const { findings } = await findingsOf(project, runner, '--maxWorkers=1')
  expect(findings.map(({ text, role }) => `${text}, ${role}`).sort()).toEqual([
    'check (lib.js:2) is called in 6 files, test',
    'prepare (lib.js:1) is called in 6 files, set-up',
  ])
})

test.each(bothRunners.slice(0, 1))('a PGlite, node:http and a child that is awaited, in $id', async (runner) => {
  const api = await startApi()
  const project = createProject(
    {
      'a.test.js': `import { exec } from 'node:child_process'; import http from 'node:http'; import { promisify } from 'node:util'
        import { PGlite } from '@electric-sql/pglite'
        async function openDatabase() {
          const db = await PGlite.create()
          await db.exec('create table orders as select generate_series(1, 100000) as id')
          await db.close()
        }
        const pause = () => promisify(exec)('sleep 1.5 # ${PASSWORD}')
        beforeAll(async () => { await openDatabase() }, 120_000)
        test('waits', async () => { await pause() })
        test('asks', () => new Promise((done) => http.get('${api.url.replace('//', `//me:${PASSWORD}@`)}/a?wait=1500', { agent: false }, (response) => response.resume().on('end', done))))`,
    },
    { runner, plugin: false },
  )
  const result = await findingsOf(project, runner)
  expect(result.findings.map(({ code }) => code).sort()).toEqual([
    'await cached(pause, …)',
    expect.stringMatching(/^const db = await cachedPGlite\(\w+\)$/),
    expect.stringContaining(`{ replayHosts: ['127.0.0.1:${api.port}'] }`),
  ])
  expect(JSON.stringify(result)).not.toContain(PASSWORD)
})
