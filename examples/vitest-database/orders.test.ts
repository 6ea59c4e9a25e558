import { expect, test } from 'vitest'
import { type Database, freshDatabase } from './database.ts'

const count = async (database: Database) => (await database.query('select count(*)::int from orders')).rows

test('orders can be deleted', async () => {
  const database = await freshDatabase()
  await database.query('delete from orders')
  expect(await count(database)).toEqual([{ count: 0 }])
})

test('the next test still has them all', async () => {
  expect(await count(await freshDatabase())).toEqual([{ count: 100_000 }])
})
