// A database's protocol, as far as what a client sends shows which database it asks, and what it changes.
import { BoundedMap, getOrMake } from '../../base/maps.ts'
import { classify } from '../../sql/classify.ts'
import type { Dialect } from '../../sql/tokens.ts'

/** Each message that asks or changes something is reported by one of these. */
export interface Traffic {
  asked(database: string): void
  /** `parts` are the statement and its parameters. */
  changed(database: string, ...parts: (string | Buffer)[]): void
}

export interface Wire {
  name: string
  /** Whether a connection's first write is of this protocol. */
  recognises(first: Buffer): boolean
  /** The size of the message that the bytes begin with; undefined until that can be told. */
  sizeOf(bytes: Buffer): number | undefined
  /** Gives what is handed each of one connection's messages. */
  follow(traffic: Traffic): (message: Buffer) => void
}

/** A text that ends in a zero, and where the next thing starts. */
export function textAt(bytes: Buffer, at: number): [text: string, next: number] {
  const end = bytes.indexOf(0, at)
  return end < 0 ? ['', bytes.length] : [bytes.toString('utf8', at, end), end + 1]
}

const known = new BoundedMap<string, boolean>(2000)

/** Whether SQL may change what a later query finds. Undoing a transaction does. */
export function mayChange(sql: string, dialect: Dialect): boolean {
  // A seed can be too long to be worth reading through.
  if (sql.length > 10_000 && !/^\s*(select|with)\b/i.test(sql)) return true
  const judge = () => /^\s*(rollback|abort)\b/i.test(sql) || classify(sql, dialect).some(({ kind }) => kind === 'write')
  return getOrMake(known, dialect + sql, judge)
}
