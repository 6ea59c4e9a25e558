// Whether a request is a question, which changes nothing on its server. Where nothing says so, it is a change.
import { attempt } from '../../base/attempt.ts'
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import type { Posted } from '../../libraries/questions/api.ts'
import { API_RULES } from '../../libraries/questions/index.ts'
import type { Nature } from '../conversation/recording.ts'
import { graphql } from './graphql.ts'
import { jsonRpc } from './json-rpc.ts'
import { type Head, headerIn, portOf } from './parts.ts'
import { sqlOverHttp } from './sql-over-http.ts'

export type Target = Pick<Head, 'method' | 'origin' | 'path'>

const RULES = [...API_RULES, graphql, jsonRpc, sqlOverHttp]
const patterns = new BoundedMap<string, RegExp>(500)

/** `*` stands for a part of one segment, and `**` for any number of them. */
const toPattern = (question: string) =>
  new RegExp(
    `^${question.replace(/\*+|[^\w\s]/g, (mark) => (mark === '*' ? '[^/ ]*' : mark[0] === '*' ? '.*' : `\\${mark}`))}$`,
  )

export const isSafe = (method: string) => /^(GET|HEAD|OPTIONS|QUERY)$/i.test(method)

/** Whether the `questions` option names it. */
export function isListed({ method, origin, path }: Target, questions: string[] = []): boolean {
  if (questions.length === 0) return false
  const route = path.split('?')[0]!
  const spellings = ['', `:${portOf(origin)}`].flatMap((port) =>
    [route, attempt(() => decodeURI(route))].map((each) => `${method.toUpperCase()} ${origin.hostname}${port}${each}`),
  )
  return questions.some((question) =>
    spellings.some((each) => getOrMake(patterns, question, () => toPattern(question)).test(each)),
  )
}

function byRules({ path, headers }: Head, body: Buffer): Nature | undefined {
  const [route, ...query] = path.split('?')
  const text = body.toString()
  const json: unknown = /^\s*[[{]/.test(text) ? attempt(() => JSON.parse(text)) : undefined
  const posted: Posted = {
    route: route!,
    query: new URLSearchParams(query.join('?')),
    header: (name) => headerIn(headers, name),
    text,
    json,
    fields: Array.isArray(json) ? {} : Object(json),
  }
  for (const rule of RULES) {
    const nature = attempt(() => rule(posted))
    if (nature) return nature
  }
  return undefined
}

/** `body` is undefined where it was not read. */
export function natureOf(head: Head, body: Buffer | undefined, questions: string[] | undefined): Nature {
  if (isSafe(head.method)) return 'question'
  const known = body && head.method.toUpperCase() === 'POST' ? byRules(head, body) : undefined
  return known ?? (isListed(head, questions) ? 'question' : 'change')
}
