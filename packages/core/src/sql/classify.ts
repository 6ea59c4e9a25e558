// What a statement does. Whatever is not plainly something else is taken for a write.
import { HARMLESS, isKeyword, MOMENTARY } from './functions.ts'
import { type Dialect, statementsOf, type Token } from './tokens.ts'

export type Effect =
  /** `builtIns` are the functions that it calls by a name which a user's function could have too. */
  | { kind: 'read'; table: string | undefined; builtIns: string[] }
  /** It changes nothing, but only the server can answer it. */
  | { kind: 'momentary'; why: string }
  | { kind: 'write'; why: string }
  | { kind: 'setting'; isLocal: boolean; autocommit?: boolean | undefined; isolation?: Isolation | undefined }
  | { kind: 'begin'; isolation: Isolation | undefined }
  | { kind: 'savepoint' }
  | { kind: 'end'; isChained: boolean }

/** With `isSnapshot`, all of a transaction's reads see the rows of one moment. */
export interface Isolation {
  isSnapshot: boolean
  isDefault: boolean
}

const WRITES: Effect = { kind: 'write', why: 'it writes, or might' }
const WRITING_WORDS = /^(insert|update|delete|merge|into|lock|procedure|nextval|setval)$/

const isMark = (token: Token | undefined, text: string) => token?.kind === 'mark' && token.text === text
const wordAt = (tokens: Token[], i: number) => (tokens[i]?.kind === 'word' ? tokens[i].text : '')

/** Whether the bracket after `tokens[i]` holds the columns of an alias or the size of a type, and no arguments. */
function isNotCall(tokens: Token[], i: number): boolean {
  if (wordAt(tokens, i - 1) === 'as' || isMark(tokens[i - 1], '::')) return true
  const close = tokens.findIndex((token, at) => at > i && isMark(token, ')'))
  const inside = tokens.slice(i + 2, close)
  if (!inside.every((token, at) => (at % 2 ? isMark(token, ',') : token.kind === 'word' || token.kind === 'name'))) {
    return false
  }
  const definesQuery = wordAt(tokens, close + 1) === 'as' && isMark(tokens[close + 2], '(')
  const followsTable =
    isMark(tokens[i - 1], ')') &&
    !tokens.some((_, at) => wordAt(tokens, at) === 'distinct' && wordAt(tokens, at + 1) === 'on')
  return (
    inside.length > 0 &&
    ((definesQuery && /^(with|recursive|,)$/.test(tokens[i - 1]!.text) && wordAt(tokens, 0) === 'with') || followsTable)
  )
}

/** The functions that it calls and that are not known to be harmless. */
function unknownCalls(tokens: Token[], dialect: Dialect): string[] {
  return tokens.flatMap(({ kind, text }, i) => {
    if ((kind !== 'word' && kind !== 'name') || !isMark(tokens[i + 1], '(')) return []
    const isBuiltIn = kind === 'word' && (!isMark(tokens[i - 1], '.') || tokens[i - 2]?.text === 'pg_catalog')
    return (isBuiltIn && (HARMLESS[dialect].has(text) || MOMENTARY.test(text))) || isNotCall(tokens, i) ? [] : [text]
  })
}

function ofQuery(tokens: Token[], dialect: Dialect): Effect {
  const locks = (i: number) =>
    wordAt(tokens, i) === 'for' && (/^(share|no|key)$/.test(wordAt(tokens, i + 1)) || wordAt(tokens, i - 1) === 'value')
  if (tokens.some((token, i) => WRITING_WORDS.test(wordAt(tokens, i)) || locks(i) || isMark(token, ':='))) return WRITES
  const calls = unknownCalls(tokens, dialect)
  if (calls.length > 0 && calls.every((name) => name === 'set_config')) {
    return { kind: 'setting', isLocal: calls.length === 1 && wordAt(tokens, tokens.length - 2) === 'true' }
  }
  if (calls.length > 0) return { kind: 'write', why: `it calls ${calls[0]}, which might write` }
  const isMomentary = ({ kind, text }: Token, i: number) =>
    kind !== 'literal' &&
    ((MOMENTARY.test(text) && !(text === 'last_value' && isMark(tokens[i + 1], '('))) ||
      (dialect === 'mysql' && text === '@'))
  const momentary = tokens.find(isMomentary)?.text
  if (momentary === '@') return { kind: 'momentary', why: 'it reads a variable of the session' }
  if (momentary) return { kind: 'momentary', why: `it reads ${momentary}` }
  const from = tokens.findIndex((_, i) => wordAt(tokens, i) === 'from' && tokens[i + 1]?.kind.match(/word|name/))
  const table = from < 0 ? undefined : tokens[from + (isMark(tokens[from + 2], '.') ? 3 : 1)]?.text
  const isBuiltIn = ({ kind, text }: Token, i: number) =>
    kind === 'word' &&
    isMark(tokens[i + 1], '(') &&
    !isMark(tokens[i - 1], '.') &&
    HARMLESS[dialect].has(text) &&
    !isKeyword(text)
  return { kind: 'read', table, builtIns: [...new Set(tokens.filter(isBuiltIn).map(({ text }) => text))] }
}

function isolationIn(tokens: Token[]): Isolation | undefined {
  const words = tokens.map(({ text }) => text.toLowerCase()).join(' ')
  if (!/isolation|consistent snapshot/.test(words)) return undefined
  const isDefault = /^set (session|characteristics)\b|default_transaction|(tx|transaction)_isolation/.test(words)
  return { isSnapshot: !/read[ -](un)?committed/.test(words), isDefault }
}

function ofSetting(tokens: Token[], dialect: Dialect): Effect {
  const reachesFurther = (_: Token, i: number) =>
    /^(global|persist\w*|password|statement|select|nextval|next)$/.test(wordAt(tokens, i))
  const isDefaultRole = wordAt(tokens, 1) === 'default'
  if (tokens.some(reachesFurther) || isDefaultRole || unknownCalls(tokens, dialect).length > 0) return WRITES
  const at = tokens.findIndex(({ text }) => text === 'autocommit')
  return {
    kind: 'setting',
    isLocal: dialect === 'postgres' && /^(local|transaction|constraints)$/.test(wordAt(tokens, 1)),
    autocommit: at < 0 ? undefined : /^(1|on|true)$/.test(tokens[at + 2]?.text ?? ''),
    isolation: isolationIn(tokens),
  }
}

function effectOf(tokens: Token[], dialect: Dialect): Effect {
  const words = tokens
    .slice(0, 12)
    .map(({ kind, text }) => (kind === 'word' || kind === 'mark' ? text : '?'))
    .join(' ')
  if (/^(\( )*(select|with|values|table)\b/.test(words)) return ofQuery(tokens, dialect)
  if (/^show\b/.test(words)) {
    return dialect === 'postgres' ? ofQuery(tokens, dialect) : { kind: 'momentary', why: "it shows the server's state" }
  }
  if (/^(set|reset (?!master|slave|replica|query|persist|binary)|use|discard)\b/.test(words)) {
    return ofSetting(tokens, dialect)
  }
  if (/^(begin|start transaction)\b(?! not atomic)/.test(words)) {
    return { kind: 'begin', isolation: isolationIn(tokens) }
  }
  if (/^(savepoint|release|rollback( work| transaction)? to)\b/.test(words)) return { kind: 'savepoint' }
  if (/^(commit|rollback|end|abort)\b(?! prepared)/.test(words)) {
    return { kind: 'end', isChained: /\band chain\b/.test(words) }
  }
  return WRITES
}

/** One effect for each statement of the text. */
export function classify(sql: string, dialect: Dialect): Effect[] {
  return statementsOf(sql, dialect)?.map((tokens) => effectOf(tokens, dialect)) ?? [WRITES]
}
