import pg from 'pg'
import { cachedDatabase } from 'testmemo/postgres'

async function migrate(url: string) {
  const pool = new pg.Pool({ connectionString: url })
  await pool.query('create table orders (id serial primary key, cents int not null)')
  await pool.query('insert into orders (cents) values (500)')
  await pool.end()
}

const server = process.env.TEST_SERVER_URL ?? 'postgres://postgres@localhost:5432/postgres'

export const db = await cachedDatabase(server, migrate, { scope: 'worker' })
process.env.DATABASE_URL = db.url
