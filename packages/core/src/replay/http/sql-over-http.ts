// Serverless drivers send SQL in a POST: Neon's, PlanetScale's, D1's, libSQL's, the RDS Data API's and ClickHouse's.
import { isClickHouse } from '../../libraries/clickhouse.ts'
import type { Posted, QuestionRule } from '../../libraries/questions/api.ts'
import { classify } from '../../sql/classify.ts'

/** Elsewhere, a statement may be something to save. */
const ROUTE = /\/(sql|query|raw|Execute|pipeline)$/
const FIELDS =
  /^(query|sql|params|parameters|args|named_args|want_rows|arrayMode|session|database|schema|resourceArn|secretArn|includeResultMetadata|formatRecordsAs)$/

function textOf(statement: unknown): unknown {
  const fields = Object(statement)
  return Object.keys(fields).every((name) => FIELDS.test(name)) ? (fields.query ?? fields.sql) : undefined
}

function statementsIn({ route, query, header, text, fields }: Posted): unknown[] {
  if (isClickHouse(header('user-agent'))) return query.has('session_id') ? [] : [`${query.get('query') ?? ''} ${text}`]
  if (!ROUTE.test(route)) return []
  if (Array.isArray(fields.queries)) return fields.queries.map(textOf)
  if (!Array.isArray(fields.requests)) return [textOf(fields)]
  // libSQL keeps a stream open, and perhaps a transaction, until it is closed.
  const isWhole = !fields.baton && Object(fields.requests.at(-1)).type === 'close'
  return isWhole ? fields.requests.slice(0, -1).map((request) => textOf(Object(request).stmt)) : []
}

function isRead(text: unknown): boolean {
  if (typeof text !== 'string') return false
  const readings = (['postgres', 'mysql'] as const).map((dialect) => classify(text, dialect))
  return readings.some((effects) => effects.length === 1 && effects[0]!.kind === 'read')
}

export const sqlOverHttp: QuestionRule = (posted) => {
  const statements = statementsIn(posted)
  return statements.length > 0 && statements.every(isRead) && 'question'
}
