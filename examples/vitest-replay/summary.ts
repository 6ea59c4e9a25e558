import { gte } from 'drizzle-orm'
import type { NodePgDatabase } from 'drizzle-orm/node-postgres'
import { integer, pgTable, text } from 'drizzle-orm/pg-core'
import type OpenAI from 'openai'

const reviews = pgTable('reviews', { id: integer().primaryKey(), stars: integer().notNull(), text: text().notNull() })

export async function sumUp(db: NodePgDatabase, openai: OpenAI, minStars: number): Promise<string> {
  const rows = await db.select().from(reviews).where(gte(reviews.stars, minStars)).orderBy(reviews.id)
  const content = `Buyers call it ${rows.map((row) => row.text).join(' and ')}`
  let summary = ''
  const stream = await openai.chat.completions.create({
    model: 'small',
    stream: true,
    messages: [{ role: 'user', content }],
  })
  for await (const part of stream) summary += part.choices[0]?.delta.content ?? ''
  return `${summary}.`
}
