import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { describe, expect, onTestFinished, test } from 'vitest'
import { createProject, filesUnder, PRELUDE } from '../support/project.ts'
import { nodeBinary, runners } from '../support/runners.ts'
import { lacksPostgres, lacksRedis, startPostgres, startRedis } from '../support/servers.ts'

/** Through tar, which gives every file a new mtime. */
function restore(from, to) {
  execFileSync('tar', ['-cf', to.at('cache.tar'), '-C', from.dir, 'node_modules/.cache/testmemo'])
  execFileSync('tar', ['-xmf', 'cache.tar'], { cwd: to.dir })
}

const contentsOf = (dir) => filesUnder(dir).map((file) => [file, fs.readFileSync(file, 'hex')])

describe.each(runners)('$id', (runner) => {
  test.skipIf(lacksPostgres)(
    'record in one checkout, pass frozen in another with no database, then catch an edit and a drift',
    async () => {
      const server = await startPostgres()
      onTestFinished(server.stop)
      await server.sql('create table orders as select id, id * 10 as total from generate_series(1, 3) id')
      const files = {
        'money.js': 'export const toCents = (amount) => amount * 100',
        'orders.test.js': `${PRELUDE} import pg from 'pg'; import { toCents } from './money.js'
        const pool = new pg.Pool({ connectionString: '${server.url}' })
        afterAll(() => pool.end())
        async function orders(sql) { note('query'); return (await pool.query(sql)).rows.map((row) => ({ ...row, total: toCents(row.total) })) }
        test.each([1, 2])('orders %d', async () => expect(await cached(orders, 'select * from orders order by id')).toHaveLength(3))`,
      }
      const [a, b] = [createProject(files, { runner }), createProject(files, { runner })]
      await a.run()
      restore(a, b)
      server.halt()
      const before = contentsOf(b.cacheDir)
      expect(await b.run('--frozen-memo')).toMatchObject({ summary: '2 hits, 0 misses', notes: [] })

      b.edit('money.js', '* 100', '* 1000')
      const frozen = await b.run('--frozen-memo', { fails: true })
      expect(frozen.output).toContain(
        'TESTMEMO_FROZEN_MISS  orders.test.js:5 orders may not run under --frozen-memo, and it missed: code of toCents changed',
      )
      expect([frozen.notes, contentsOf(b.cacheDir)]).toEqual([[], before])

      b.edit('money.js', '* 1000', '* 100')
      server.start()
      expect(await b.run('--verify-memo')).toMatchObject({
        notes: ['query'],
        output: expect.stringContaining('1 verified'),
      })
      await server.sql('update orders set total = 0 where id = 2')
      const verified = await b.run('--verify-memo', { fails: true })
      expect(verified.output).toContain(
        'TESTMEMO_DRIFT  orders.test.js:5 orders no longer returns what is cached: result[1].total differs',
      )
      expect(verified.notes).toEqual(['query'])
    },
  )

  test('pruning keeps skipped tests and nested calls, and refuses after a run that is not whole', async () => {
    const call = (name) => `cached(function ${name}() { return '${name}' })`
    const files = {
      'a.test.js': `${PRELUDE}
        const inner = () => 'inner'
        test('outer', () => cached(function outer() { return cached(inner) }))
        test('writer', async () => { if (!process.env.LATER) await Promise.all([${call('dropped')}, ${call('borrowed')}]) })
        describe('group', () => { (process.env.LATER ? test.skip : test)('skipped', () => Promise.all([${call('skipped')}, ${call('borrowed')}])) })
        test('fails', () => expect(process.env.FAIL).toBeUndefined())`,
      'b.test.js': `${PRELUDE} test('other', () => ${call('other')})`,
    }
    const project = createProject(files, { runner })
    const functions = async () =>
      JSON.parse((await project.testmemo('ls', '--json', '--dir', project.cacheDir)).stdout)
        .map((entry) => entry.function)
        .sort()
    await project.run()
    const partial = [
      [['a.test'], {}, 'the run was filtered'],
      [['-t', 'outer'], {}, 'the run was filtered'],
      [['--shard=1/2'], {}, 'the run was one shard'],
      [[], { FAIL: '1' }, 'the run failed'],
      [[runner.kind === 'jest' ? '--bail' : '--bail=1'], { FAIL: '1' }, 'bailed'],
    ]
    for (const [args, env, reason] of partial) {
      const { output } = await project.run('--prune-memo', ...args, {
        env: { LATER: '1', ...env },
        fails: 'FAIL' in env,
      })
      expect(output).toMatch(new RegExp(`not pruned: .*${reason}`))
      expect(project.entries()).toHaveLength(6)
    }
    expect((await project.run('--prune-memo', { env: { LATER: '1' } })).output).toContain('pruned 1 unused entry')
    expect(await functions()).toEqual(['borrowed', 'inner', 'other', 'outer', 'skipped'])
  })
})

describe.each(runners)('$id', (runner) => {
  test('a cache hits from another path, time zone, locale and Node major, unless the value holds the path', async () => {
    const files = {
      'data/a.csv': 'a',
      'a.test.js': `${PRELUDE} import fs from 'node:fs/promises'; import path from 'node:path'; import { promisify } from 'node:util'
        const data = path.join(__dirname, 'data')
        const later = promisify((value, done) => done(null, value))
        const load = async (name) => later([await fs.readFile(path.join(data, name), 'utf8'), new URL('http://a').host, Buffer.from('a'), typeof fetch, Math.max(1)])
        test('t', async () => {
          const args = [new Date(0), 1234.5, { ä: 1, z: 2, I: 3, i: 4 }, new URL('http://a/'), new Headers({ a: '1' }), new Error('a'), new Set(['ı', 'i'])]
          note((await cached.with({ files: data }).info(load, 'a.csv', ...args)).reason ?? 'hit')
          const { reason, value } = await cached.info(function locate() { return data })
          note([reason, value === data])
        })`,
    }
    const [a, b] = [createProject(files, { runner }), createProject(files, { runner })]
    await a.run({ env: { TZ: 'UTC', LC_ALL: 'en_US.UTF-8' } })
    restore(a, b)
    const other = nodeBinary(runner.node === nodeBinary(24) ? 22 : 24)
    const { notes } = await b.run({
      env: { TZ: 'Asia/Kolkata', LC_ALL: 'tr_TR.UTF-8', USER: 'other', HOME: b.dir },
      node: fs.existsSync(other) ? other : runner.node,
    })
    expect(notes).toEqual(['hit', ['the value holds the path of another checkout', true]])
  })

  test('on GitHub Actions the job summary gets the totals and the causes, as text', async () => {
    const project = createProject(
      {
        'a.test.js': `${PRELUDE} test('t', () => cached.with({ name: 'a|<b>\\n', version: process.env.V })(() => 1))`,
        'summary.md': 'earlier step',
      },
      { runner },
    )
    await project.run({ env: { V: '1' } })
    await project.run({ env: { V: '2', GITHUB_STEP_SUMMARY: project.at('summary.md') } })
    expect(project.read('summary.md')).toMatch(/^earlier step\n### testmemo\n\n0 hits, 1 miss/)
    expect(project.read('summary.md')).toContain('| a.test.js:1 | a&#124;&#60;b&#62;&#92;n | version changed |')
  })
})

test.skipIf(lacksRedis)('a second checkout hits through a shared store', async () => {
  const server = await startRedis()
  onTestFinished(server.stop)
  const run = () =>
    createProject({ 'a.test.js': `${PRELUDE} test('t', () => cached(() => 1))` }).run({
      env: { TESTMEMO_STORE: server.url },
    })
  expect([(await run()).summary, (await run()).summary]).toEqual(['0 hits, 1 miss', '1 hit, 0 misses'])
})

// Only root can become another user.
test.skipIf(process.getuid() !== 0)(
  'another user hits in a cache that it cannot write, and a miss there warns once',
  async () => {
    const script = `import { cached } from 'testmemo'
    const load = (n) => n
    if (process.argv.length > 3) process.setuid('nobody')
    for (const n of process.argv.slice(2)) console.log((await cached.info(load, n)).status)`
    const project = createProject({ 'main.mjs': script })
    await project.node('main.mjs', 'a')
    const { stdout, stderr } = await project.node('main.mjs', 'a', 'b', 'c')
    expect(stdout).toBe('hit\nmiss\nmiss\n')
    expect(stderr).toMatch(/^testmemo {2}warning: The cache folder .* cannot be used \(EACCES.*\n$/)
  },
)
