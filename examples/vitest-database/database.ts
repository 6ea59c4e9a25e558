import { readdir, readFile } from 'node:fs/promises'
import pg from 'pg'
import { cachedDatabase, cachedPGlite } from 'testmemo/postgres'
import { onTestFinished } from 'vitest'

export interface Database {
  query(sql: string): Promise<{ rows: unknown[] }>
}

async function migrate(database: Database): Promise<void> {
  console.log('Migrating')
  const folder = new URL('migrations/', import.meta.url)
  for (const name of (await readdir(folder)).sort()) await database.query(await readFile(new URL(name, folder), 'utf8'))
}

async function migrateServer(url: string): Promise<void> {
  const pool = new pg.Pool({ connectionString: url })
  await migrate(pool).finally(() => pool.end())
}

export async function freshDatabase(): Promise<Database> {
  if (!process.env.DATABASE_URL) return cachedPGlite(migrate)
  const { url } = await cachedDatabase(process.env.DATABASE_URL, migrateServer)
  const pool = new pg.Pool({ connectionString: url })
  onTestFinished(() => pool.end())
  return pool
}
