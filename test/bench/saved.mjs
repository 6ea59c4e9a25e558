// What the summary says that a warm run saved, against the measured difference from --no-memo. It needs PostgreSQL installed.
import assert from 'node:assert/strict'
import { execFile } from 'node:child_process'
import { once } from 'node:events'
import http from 'node:http'
import { promisify } from 'node:util'
import { importSupport, median, row } from './measure.mjs'
import { createProject } from './project.mjs'

const ROUNDS = 5
const TOLERANCE = 0.25

const numbered = (length, entryOf) => Object.fromEntries(Array.from({ length }, (_, i) => entryOf(i)))

const SOURCES = {
  ...numbered(2000, (i) => [`texts/${i}.txt`, `line ${i}\n`.repeat(50)]),
  'digest.js': `import { pbkdf2Sync } from 'node:crypto'; import fs from 'node:fs'
    export function digestAll(salt) {
      const read = (name) => fs.readFileSync(import.meta.dirname + '/texts/' + name)
      return fs.readdirSync(import.meta.dirname + '/texts').map((name) => pbkdf2Sync(read(name), salt, 2000, 8, 'sha256').toString('hex'))
    }`,
}

const MIGRATIONS = {
  ...numbered(200, (i) => [
    `migrations/${1000 + i}.sql`,
    `create table t${i} (id serial primary key, name text unique, cents int, at timestamptz default now())`,
  ]),
  'migrations/9999.sql': 'insert into t0 (name, cents) select md5(n::text), n % 9000 from generate_series(1, 100000) n',
  'migrate.js': `import fs from 'node:fs'; import pg from 'pg'
    export async function migrate(db) {
      const folder = import.meta.dirname + '/migrations/'
      for (const name of fs.readdirSync(folder)) await db.query(fs.readFileSync(folder + name, 'utf8'))
    }
    export async function using(url, work) {
      const client = new pg.Client(url)
      await client.connect()
      return work(client).finally(() => client.end())
    }
    export const setUp = (url) => using(url, migrate)
    export const count = async (db) => (await db.query('select count(*)::int from t0')).rows[0].count`,
}

/** `body` is the one test of each file, which has its number as `N`. */
async function compare(work, { files = {}, settings = {}, imports = '', body, testFiles = 3 }) {
  const { dir } = createProject({
    ...files,
    ...numbered(testFiles, (i) => [
      `${i}.test.js`,
      `import { expect, test } from 'vitest'; ${imports}\nconst N = ${i}\ntest('t', async () => { ${body} }, 120_000)`,
    ]),
    'vitest.config.js': `import { testmemo } from 'testmemo/vitest/config'
      export default { plugins: [testmemo(${JSON.stringify(settings)})], test: { maxWorkers: 1 } }`,
  })
  async function run(mode) {
    const env = { ...process.env, NO_COLOR: '1', TESTMEMO: mode }
    const args = ['node_modules/vitest/vitest.mjs', 'run']
    const startedAt = performance.now()
    const { stdout, stderr } = await promisify(execFile)(process.execPath, args, { cwd: dir, env })
    assert.match(stdout, new RegExp(`${testFiles} passed`))
    return { ms: performance.now() - startedAt, output: stdout + stderr }
  }
  const [claimed, measured] = [[], []]
  for (let round = 0; round < ROUNDS; round++) {
    // Recorded anew in each round, so that the machine's drift reaches both figures.
    await run('clear')
    const runs = {}
    for (const mode of round % 2 ? ['', 'off'] : ['off', '']) runs[mode || 'warm'] = await run(mode)
    const [, seconds, word] =
      /hits, 0 misses, ([\d.]+)s (saved|lost)/.exec(runs.warm.output) ?? assert.fail(runs.warm.output)
    claimed.push(seconds * (word === 'saved' ? 1000 : -1000))
    measured.push(runs.off.ms - runs.warm.ms)
  }
  const times = { testmemo: median(claimed), 'measured against `--no-memo`': median(measured) }
  return { ...row(`"Saved" for ${work}`, times), tolerance: TOLERANCE }
}

async function replayedHost() {
  const server = http.createServer((request, response) => setTimeout(() => response.end(request.url), 150))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  const host = `127.0.0.1:${server.address().port}`
  return compare('a replayed host', {
    settings: { replayHosts: [host] },
    body: `const ask = async (path, method) => expect(await (await fetch('http://${host}' + path, { method })).text()).toBe(path)
      for (const method of ['GET', 'POST']) {
        for (let i = 0; i < 3; i++) await ask('/' + N + '/in-turn/' + i, method)
        await Promise.all(Array.from({ length: 8 }, (_, i) => ask('/' + N + '/together/' + i, method)))
      }`,
  }).finally(() => server.close())
}

async function database() {
  const server = await (await importSupport('servers.ts')).startPostgres()
  return compare('`cachedDatabase`', {
    files: MIGRATIONS,
    imports: `import { cachedDatabase } from 'testmemo/postgres'; import { count, setUp, using } from './migrate.js'`,
    body: `expect(await using((await cachedDatabase('${server.url}', setUp)).url, count)).toBe(100000)`,
  }).finally(server.stop)
}

export async function* saved() {
  yield await compare('a function that reads and hashes 2,000 files', {
    files: SOURCES,
    imports: `import { cached } from 'testmemo'; import { digestAll } from './digest.js'`,
    body: `expect(await cached(digestAll, 'salt ' + N)).toHaveLength(2000)`,
  })
  yield await replayedHost()
  yield await database()
  yield await compare('`cachedPGlite`', {
    testFiles: 2,
    files: MIGRATIONS,
    imports: `import { cachedPGlite } from 'testmemo/postgres'; import { count, migrate } from './migrate.js'`,
    body: 'expect(await count(await cachedPGlite(migrate))).toBe(100000)',
  })
}
