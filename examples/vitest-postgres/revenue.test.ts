import { memoize } from 'testmemo'
import { test } from 'testmemo/vitest'
import { afterAll, expect } from 'vitest'
import { close, query } from './database.ts'

afterAll(close)

// Opening the database reads seed.sql, so editing that file runs every query again.
test('every region earns in every month', async ({ cached }) => {
  const rows = await cached(
    query<{ region: string; month: string; cents: number }>,
    `select region, to_char(placed_on, 'YYYY-MM') as month, sum(cents)::int as cents
     from orders group by 1, 2 order by 1, 2`,
  )
  expect(rows).toHaveLength(4 * 12)
  expect(rows.every((row) => row.cents > 0)).toBe(true)
})

const topCustomers = memoize(async function topCustomers(region: string) {
  const sql = `select sum(cents)::int as cents, percentile_cont(0.5) within group (order by cents) as median
                 from orders where region = $1 group by customer_id order by 1 desc, customer_id limit 10`
  return query<{ cents: number; median: number }>(sql, [region])
})

test.for(['north', 'south'])('the top customers of the %s come in order', async (region) => {
  const totals = (await topCustomers(region)).map((row) => row.cents)
  expect(totals).toHaveLength(10)
  expect(totals).toEqual(totals.toSorted((a, b) => b - a))
})
