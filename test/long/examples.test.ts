import fs from 'node:fs'
import path from 'node:path'
import { describe, expect, onTestFinished, test } from 'vitest'
import { kindsOn, newServer } from '../support/databases.ts'
import { codeBlocks } from '../support/markdown.ts'
import { generatePrisma } from '../support/prisma.ts'
import { cleanEnv, start } from '../support/process.ts'
import { createProject } from '../support/project.ts'
import { REPO, wideRunners } from '../support/runners.ts'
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

describe.skipIf(lacksPostgres)('the guide to clean databases', () => {
  const blocks = codeBlocks('docs/clean-databases.md')
  const filesUnder = (title) =>
    Object.fromEntries(blocks.filter(({ heading }) => heading === title).map(({ file, code }) => [file, code]))

  test.each(wideRunners.filter(({ kind }) => kind === 'jest'))('gives a worker of $id one copy', async (runner) => {
    const server = await newServer()
    const source = `const pool = new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL })
      afterAll(() => pool.end())
      test.each([1, 2])('%i', async () => {
        require('probe').note((await pool.query('insert into orders default values returning id, current_database()')).rows[0])
      })`
    const migrate = `exports.migrate = (url) => new (require('pg').Pool)({ connectionString: url }).query('create table orders (id serial)').then(() => {})`
    const project = createProject(
      { ...filesUnder('With Jest'), 'migrate.cjs': migrate, 'a.test.js': source, 'b.test.js': source },
      { runner },
    )
    const { notes } = await project.run('--runInBand', { env: { TEST_SERVER_URL: server.url } })
    expect(notes).toEqual(Array(4).fill({ ...notes[0], id: 1 }))
    expect(await kindsOn(server)).toEqual(['template'])
  })

  test("keeps a module's Prisma client working", async () => {
    const server = await newServer()
    const { 'database.ts': database, 'set-up.ts': setUp, 'vitest.config.ts': config } = filesUnder('With Vitest')
    const project = createProject({
      'vitest.config.mjs': config,
      'set-up.ts': setUp,
      'database.ts': database.replace(
        'await pool.end',
        "await pool.query('create table answers (q text primary key, said text)')\n$&",
      ),
      'a.test.js': `import { PrismaPg } from '@prisma/adapter-pg'; import { expect, test } from 'vitest'; import { PrismaClient } from './generated/client.ts'
        ${blocks.find(({ code }) => code.includes('new PrismaClient')).code}
        test.each(['select 1', 'alter table answers add more int', 'select 2'])('%s', async (sql) => {
          await prisma.answers.create({ data: { q: 'only once', said: sql } })
          await prisma.$executeRawUnsafe(sql)
          expect(await prisma.answers.count()).toBe(1)
        })`,
    })
    await generatePrisma(project.dir)
    expect((await project.run({ env: { TEST_SERVER_URL: server.url } })).output).toContain('3 passed')
  })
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
