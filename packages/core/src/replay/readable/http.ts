import { attempt } from '../../base/attempt.ts'
import { type Stored, textOf } from '../http/answer.ts'
import { type Excerpt, isText, MARGIN, sizeOfBytes } from './excerpt.ts'
import type { ShownHttp } from './shown.ts'

const TOKENS = /"[^"\\]*(?:\\.[^"\\]*)*"|\{\s*\}|\[\s*\]|[{}[\],:]|[^\s"{}[\],:]+/g
const MAX_INDENT = 40

/** By its tokens, since parsing would round a long number. It stops once it has `enough` characters. */
function indented(json: string, enough: number): string {
  let [text, depth] = ['', 0]
  const newLine = (change: number) => `\n${'  '.repeat(Math.min((depth += change), MAX_INDENT))}`
  for (const [token] of json.matchAll(TOKENS)) {
    if (token === '{' || token === '[') text += token + newLine(1)
    else if (token === '}' || token === ']') text += newLine(-1) + token
    else if (token === ',') text += token + newLine(0)
    else text += token === ':' ? ': ' : token
    if (text.length > enough) break
  }
  return text
}

function bodyOf(stored: Stored, enough: number): string {
  const bytes = Buffer.from(textOf(stored), 'latin1')
  const charset = /charset="?([\w-]+)/i.exec(String(stored.headers['content-type']))?.[1] ?? 'utf-8'
  const decoded = attempt(() => new TextDecoder(charset, { fatal: true }).decode(bytes))
  const text = decoded ?? (isText(bytes) ? bytes.toString() : undefined)
  if (text === undefined || text.includes('\0')) return sizeOfBytes(bytes.length)
  return (/^\s*[{[]/.test(text) && attempt(() => JSON.parse(text) && indented(text, enough))) || text
}

export function showHttp(stored: Stored, excerpt: Excerpt): ShownHttp {
  const pairs = Object.entries(stored.headers).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, value] as const),
  )
  return {
    kind: 'http',
    status: stored.status,
    statusText: excerpt.take(stored.statusText),
    headers: excerpt.some(pairs, ([name, value]) => [excerpt.take(name), excerpt.take(value, excerpt.left / 3)], 1 / 3),
    body: excerpt.take(bodyOf(stored, excerpt.left + MARGIN)),
  }
}
