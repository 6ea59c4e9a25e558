// cachedDatabase with no options, around the command lines that people migrate with.
import path from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { createProject, PRELUDE } from '../support/project.ts'
import { REPO } from '../support/runners.ts'
import { freePort, lacksPostgres, startPostgres } from '../support/servers.ts'

const running = (line) =>
  `(url) => void execSync('${line}', { env: { ...process.env, DATABASE_URL: url }, stdio: 'pipe' })`
const command = (name, file) => ({
  [`node_modules/.bin/${name}`]: { linkTo: path.join(REPO, 'test/node_modules', name, file) },
})
const knexMigration = (sql) => `exports.up = (knex) => knex.raw('${sql}'); exports.down = () => {}`
const drizzleTable = (length) => `import { pgTable, varchar } from 'drizzle-orm/pg-core'
  export const kilns = pgTable('kilns', { name: varchar({ length: ${length} }) })`
const entity = (length) => `import { Entity, PrimaryColumn } from 'typeorm'
  @Entity('kilns') export class Kiln { @PrimaryColumn('varchar', { length: ${length} }) name!: string }`
const table = (length) => `create table kilns (name varchar(${length}))`
const LONGER = 'alter table kilns alter name type varchar(80)'

/** After `edit`, the column is 80 long. A tool that is `watched` also hits after other source is edited. */
const TOOLS = {
  knex: {
    files: {
      ...command('knex', 'bin/cli.js'),
      'knexfile.js': `module.exports = { client: 'pg', connection: process.env.DATABASE_URL }`,
      'migrations/1.js': knexMigration(table(20)),
    },
    setUp: running('npx knex migrate:latest'),
    edit: { 'migrations/2.js': knexMigration(LONGER) },
    cause: 'file migrations/2.js added',
    isWatched: true,
  },
  'Drizzle Kit': {
    files: {
      ...command('drizzle-kit', 'bin.cjs'),
      'drizzle.config.ts': `export default { dialect: 'postgresql', schema: './schema.ts', dbCredentials: { url: process.env.DATABASE_URL } }`,
      'schema.ts': drizzleTable(20),
    },
    setUp: running('npx drizzle-kit push'),
    edit: { 'schema.ts': drizzleTable(80) },
    cause: 'file schema.ts changed',
  },
  // Its migrations need an engine that it downloads. Generating and seeding do not.
  Prisma: {
    files: {
      ...command('prisma', 'build/index.js'),
      'prisma.config.js': `module.exports = { schema: 'schema.prisma', migrations: { seed: 'node seed.js' } }`,
      'schema.prisma': 'datasource db {\n provider = "postgresql"\n}',
      'seed.js': `const pool = new (require('pg').Pool)({ connectionString: process.env.DATABASE_URL })
        pool.query(require('fs').readFileSync('sql/seed.sql', 'utf8')).then(() => pool.end())`,
      'sql/seed.sql': table(20),
    },
    setUp: running('npx prisma db seed'),
    edit: { 'sql/seed.sql': table(80) },
    cause: 'file sql/seed.sql changed',
    isWatched: true,
  },
  psql: {
    files: { 'sql/all.sql': '\\ir tables.sql', 'sql/tables.sql': table(20) },
    setUp: running('psql -X -v ON_ERROR_STOP=1 -f sql/all.sql "$DATABASE_URL"'),
    edit: { 'sql/tables.sql': table(80) },
    cause: 'file sql/tables.sql changed. It uses psql',
  },
  TypeORM: {
    files: { 'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }', 'kiln.ts': entity(20) },
    top: `import { DataSource } from 'typeorm'; import { Kiln } from './kiln.ts'`,
    setUp: `async (url) => (await new DataSource({ type: 'postgres', url, entities: [Kiln], synchronize: true }).initialize()).destroy()`,
    edit: { 'kiln.ts': entity(80) },
    cause: 'decorators of Kiln in kiln.ts changed',
    isWatched: true,
  },
}

describe.skipIf(lacksPostgres)('cachedDatabase', () => {
  let server
  beforeAll(async () => void (server = await startPostgres()))
  afterAll(() => server.stop())

  test.each(Object.keys(TOOLS))('with %s hits until a migration changes', async (name) => {
    const { files, top = '', setUp, edit, cause, isWatched } = TOOLS[name]
    const source = `${PRELUDE} import { execSync } from 'node:child_process'; import pg from 'pg'
      import { cachedDatabase } from 'testmemo/postgres'; ${top}
      const migrate = ${setUp}
      test('t', async () => {
        const pool = new pg.Pool({ connectionString: (await cachedDatabase(process.env.SERVER, migrate)).url })
        note((await pool.query("select character_maximum_length as n from information_schema.columns where table_name = 'kilns'")).rows[0].n)
        await pool.end()
      }, 60_000)`
    const project = createProject({
      ...files,
      'a.test.js': source,
      'other.test.js': `test('t', () => {})`,
      'src/other.js': '',
      '.npmrc': 'update-notifier=false\noffline=true',
    })
    const env = {
      SERVER: server.url,
      CHECKPOINT_DISABLE: '1',
      PRISMA_SCHEMA_ENGINE_BINARY: '/bin/true',
      PRISMA_ENGINES_MIRROR: `http://127.0.0.1:${await freePort()}`,
    }
    const run = (BUILD_NUMBER) => project.run('a.test', '--explain-memo', { env: { ...env, BUILD_NUMBER } })
    expect((await run('1')).notes).toEqual([20])
    project.write({ 'other.test.js': `test('edited', () => {})`, ...(isWatched && { 'src/other.js': '// Edited.' }) })
    const warm = await run('2')
    expect([warm.notes, warm.summary], warm.output).toEqual([[20], '1 hit, 0 misses'])
    project.write(edit)
    const edited = await run('2')
    expect(edited.notes).toEqual([80])
    expect(edited.output).toContain(cause)
  })
})
