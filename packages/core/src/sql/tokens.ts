export type Dialect = 'postgres' | 'mysql'

export interface Token {
  /** A `name` is a quoted identifier. */
  kind: 'word' | 'name' | 'literal' | 'mark'
  /** A word is in lower case, and a name is without its quotes. */
  text: string
}

const WORD = /[a-z_\u0080-\uffff][\w$\u0080-\uffff]*/iy
const NUMBER = /\d+(?:\.\d*)?/y
const PATTERNS: Record<Dialect, { blank: RegExp; name: RegExp; mark: RegExp }> = {
  postgres: { blank: /\s+|--[^\r\n]*/y, name: /"(?:[^"]|"")*"/y, mark: /::|[^'"]/y },
  mysql: { blank: /\s+|(?:#|--(?=\s|$))[^\n]*/y, name: /`(?:[^`]|``)*`/y, mark: /:=|@@|[^'"`]/y },
}

/** Where the text that opens at `start` ends; -1 where it does not. */
function endOfQuoted(sql: string, start: number, hasEscapes: boolean): number {
  for (let at = start + 1; at < sql.length; at++) {
    if (sql[at] === '\\' && hasEscapes) at++
    else if (sql[at] === sql[start] && sql[++at] !== sql[start]) return at
  }
  return -1
}

function endOfComment(sql: string, start: number, dialect: Dialect): number {
  // MySQL runs what is inside /*! … */.
  if (dialect === 'mysql') {
    return /^\/\*M?!/.test(sql.slice(start, start + 4)) ? -1 : sql.indexOf('*/', start + 2) + 2 || -1
  }
  const edges = /\/\*|\*\//g
  edges.lastIndex = start
  for (let depth = 0, edge = edges.exec(sql); edge; edge = edges.exec(sql)) {
    depth += edge[0] === '/*' ? 1 : -1
    if (depth === 0) return edges.lastIndex
  }
  return -1
}

/** The statements of a text; undefined where the server might cut it up in another way. */
export function statementsOf(sql: string, dialect: Dialect): Token[][] | undefined {
  const { blank, name, mark } = PATTERNS[dialect]
  const statements: Token[][] = [[]]
  let at = 0
  const match = (pattern: RegExp) => {
    pattern.lastIndex = at
    return pattern.exec(sql)?.[0]
  }
  const take = (end: number, token?: Token) => {
    if (token) statements.at(-1)!.push(token)
    at = end > at ? end : Number.NaN
  }
  const literal = (end: number) => take(end, { kind: 'literal', text: sql.slice(at, end) })

  while (at < sql.length) {
    let text: string | undefined
    if ((text = match(blank))) take(at + text.length)
    else if (sql.startsWith('/*', at)) take(endOfComment(sql, at, dialect))
    else if (dialect === 'postgres' && match(/e'/iy)) literal(endOfQuoted(sql, at + 1, true))
    else if (dialect === 'postgres' && (text = match(/\$(?:[a-z_\u0080-\uffff][\w\u0080-\uffff]*)?\$/iy))) {
      const close = sql.indexOf(text, at + text.length)
      literal(close < 0 ? -1 : close + text.length)
    } else if (match(dialect === 'postgres' ? /'/y : /['"]/y)) {
      const end = endOfQuoted(sql, at, dialect === 'mysql')
      // A setting of the server decides whether a backslash escapes.
      literal(dialect === 'postgres' && end !== endOfQuoted(sql, at, true) ? -1 : end)
    } else if ((text = match(name))) take(at + text.length, { kind: 'name', text: text.slice(1, -1) })
    else if ((text = match(WORD))) take(at + text.length, { kind: 'word', text: text.toLowerCase() })
    else if ((text = match(NUMBER))) literal(at + text.length)
    else if (sql[at] === ';') {
      statements.push([])
      at++
    } else take(at + (text = match(mark) ?? '').length, { kind: 'mark', text })
  }
  return Number.isNaN(at) ? undefined : statements.filter((tokens) => tokens.length > 0)
}
