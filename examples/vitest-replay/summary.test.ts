import { drizzle } from 'drizzle-orm/node-postgres'
import OpenAI from 'openai'
import { test } from 'testmemo/vitest'
import { afterAll, expect } from 'vitest'
import { startDatabase, startModel } from './servers.ts'
import { sumUp } from './summary.ts'

const [database, model] = await Promise.all([startDatabase(), startModel()])
const db = drizzle(database.url)
const openai = new OpenAI({ baseURL: model.url, apiKey: process.env.OPENAI_API_KEY ?? 'none' })

afterAll(async () => {
  await db.$client.end()
  await Promise.all([database.stop(), model.stop()])
})

test('good reviews are summed up', async ({ cached }) => {
  expect(await cached.replay(sumUp, db, openai, 4)).toBe('Buyers call it sturdy and quick.')
})
