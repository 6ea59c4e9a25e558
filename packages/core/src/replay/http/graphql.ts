import type { QuestionRule } from '../../libraries/questions/api.ts'

const IGNORED = /"""(?:\\"""|[^])*?"""|"(?:[^"\\\n]|\\.)*"|#[^\n\r]*/g
const FIELDS = /^(query|variables|operationName|extensions)$/

/** Each definition's text up to its selections; undefined where the brackets do not match. */
function definitionsIn(document: string): string[] | undefined {
  const heads = ['']
  let depth = 0
  for (const piece of document.replace(IGNORED, ' ').split(/([{}()])/)) {
    if (piece === '{' || piece === '(') depth++
    else if (piece === '}' || piece === ')') depth--
    else if (depth === 0) heads[heads.length - 1] += piece
    if (depth < 0) return undefined
    if (depth === 0 && piece === '}') heads.push('')
  }
  return depth === 0 && heads.pop()!.trim() === '' ? heads.map((head) => head.replaceAll(',', ' ').trim()) : undefined
}

function isQuery(body: unknown): boolean {
  const { query, operationName } = Object(body)
  if (typeof query !== 'string' || !Object.keys(body as object).every((name) => FIELDS.test(name))) return false
  const operations = definitionsIn(query)?.filter((head) => !/^fragment\s/.test(head)) ?? []
  const chosen = operationName ? operations.filter((head) => head.split(/[\s@]+/)[1] === operationName) : operations
  return chosen.length > 0 && chosen.every((head) => /^(query\b|$)/.test(head))
}

/** A persisted operation has no text to tell by. */
export const graphql: QuestionRule = ({ json, text, header }) => {
  const batch = [header('content-type')?.startsWith('application/graphql') && !json ? { query: text } : json].flat()
  return batch.length > 0 && batch.every(isQuery) && 'question'
}
