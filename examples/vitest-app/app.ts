import pg from 'pg'

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL })

export const addOrder = async (cents: number) =>
  (await pool.query('insert into orders (cents) values ($1) returning id', [cents])).rows[0].id

export const revenue = async () => (await pool.query('select sum(cents)::int from orders')).rows[0].sum
