import fs from 'node:fs'
import path from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { cleanEnv, start } from '../support/process.ts'
import { createProject } from '../support/project.ts'
import { REPO } from '../support/runners.ts'
import { lacksPostgres, startPostgres } from '../support/servers.ts'

async function run(example, env) {
  const { output, code } = await start('npm', ['test'], {
    cwd: path.join(REPO, 'examples', example),
    env: cleanEnv(env),
  }).done
  expect(code, output).toBe(0)
  return output
}

test('npm start shows the Postgres example cold and warm, and the warm run never starts PGlite', async () => {
  const { output } = await start(process.execPath, ['scripts/demo.mjs'], { cwd: REPO, env: cleanEnv() }).done
  const [cold, warm] = output.split('Warm:')
  expect(cold).toMatch(/Starting PGlite[^]*testmemo {2}0 hits, 3 misses/)
  expect(warm).toMatch(/testmemo {2}3 hits, 0 misses[^]*cold [\d.]+s, warm [\d.]+s/)
  expect(warm).not.toContain('PGlite')
  expect(JSON.parse(fs.readFileSync(path.join(REPO, 'package.json'), 'utf8')).scripts.start).toContain(
    'scripts/demo.mjs',
  )
})

test("editing the Postgres example's seed.sql reruns every query, with no files option", async () => {
  const example = path.join(REPO, 'examples/vitest-postgres')
  const names = ['package.json', 'vitest.config.ts', 'database.ts', 'revenue.test.ts', 'seed.sql']
  const files = Object.fromEntries(names.map((name) => [name, fs.readFileSync(path.join(example, name), 'utf8')]))
  const pglite = { linkTo: path.join(example, 'node_modules/@electric-sql') }
  const project = createProject({ ...files, 'vitest.config.mjs': null, 'node_modules/@electric-sql': pglite })
  expect(files['revenue.test.ts']).not.toContain('files')
  await project.run()
  expect((await project.run()).summary).toBe('3 hits, 0 misses')
  project.edit('seed.sql', '300000', '200000')
  expect((await project.run('--explain-memo')).output.match(/miss, file seed\.sql changed/g)).toHaveLength(3)
})

test.skipIf(lacksPostgres)('the Postgres example uses the server at DATABASE_URL', async () => {
  const server = await startPostgres()
  onTestFinished(server.stop)
  expect(await run('vitest-postgres', { DATABASE_URL: server.url, TESTMEMO: 'refresh' })).toMatch(
    /Connecting to PostgreSQL[^]*0 hits, 3 misses/,
  )
  server.halt()
  expect(await run('vitest-postgres', { DATABASE_URL: server.url })).toContain('3 hits, 0 misses')
})

test.skipIf(lacksPostgres)('the database example migrates once, on PGlite and on a server', async () => {
  const server = await startPostgres()
  onTestFinished(server.stop)
  for (const env of [{}, { DATABASE_URL: server.url }]) {
    expect(await run('vitest-database', { ...env, TESTMEMO: 'clear' })).toContain('1 hit, 1 miss')
    expect(await run('vitest-database', env)).toContain('2 hits, 0 misses')
  }
})

test("the refreshKey example reruns its slow query when the cheap one's answer changes", async () => {
  await run('vitest-refresh-key', { TESTMEMO: 'clear' })
  expect(await run('vitest-refresh-key')).toContain('1 hit, 0 misses')
  expect(await run('vitest-refresh-key', { EVENTS: '3001', TESTMEMO: 'explain' })).toContain(
    'query: miss, refreshKey changed',
  )
})

test('the Jest example hits on its second run', async () => {
  expect(await run('jest-http', { TESTMEMO: 'clear' })).toContain('0 hits, 2 misses')
  expect(await run('jest-http')).toContain('2 hits, 0 misses')
})

test('the replay example answers its query and its stream from the cache, with another key', async () => {
  expect(await run('vitest-replay', { TESTMEMO: 'clear', OPENAI_API_KEY: 'made-up-key' })).toContain('0 hits, 2 misses')
  expect(await run('vitest-replay', { TESTMEMO: 'frozen', OPENAI_API_KEY: 'dummy' })).toContain('2 hits, 0 misses')
})
