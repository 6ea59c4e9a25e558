// What the two PostgreSQL drivers share.
import type { Past, Read, SqlSession } from './session.ts'

/** Both times are the statement's own, unless a transaction began before it. */
export const ASK_PAST = `select (now() <> statement_timestamp())::text, nullif(current_user, session_user)::text,
  (select string_agg(name || '=' || setting, ',' order by name) from pg_catalog.pg_settings where source = 'session')`

export function pastFrom([isInTransaction, role, settings]: unknown[]): Past {
  return {
    isInTransaction: String(isInTransaction) !== 'false',
    settings: role || settings ? `${role} ${settings}` : undefined,
  }
}

/**
 * A schema may have a function with a built-in's name, such as `log(text)`. Where one of those may write, so may the
 * read, and its answer is then not stored. `ask` gives the first cell of a statement's answer.
 */
export async function checkBuiltIns(
  read: Read,
  session: SqlSession,
  ask: (sql: string) => Promise<unknown>,
): Promise<void> {
  // The names are from our own list.
  const sql = `select min(proname::text) from pg_catalog.pg_proc where provolatile = 'v'
    and pronamespace <> 'pg_catalog'::regnamespace and proname in ('${read.builtIns.join("', '")}')`
  const name = await ask(sql).catch(() => read.builtIns[0])
  if (name) {
    session.noteHiddenWrite(read, `it calls ${name}, and the database may have a function of that name which writes`)
  }
}

export type Cell = string | null
/** Stored by column, so that `--verify-memo` can name what differs. */
export type Row = Record<string, Cell>

const keysOf = (names: string[]) =>
  names.map((name, i) => (names.indexOf(name) === i && name !== '__proto__' ? name : `${name} ${i}\0`))

export function toRows(names: string[], rows: Cell[][]): Row[] {
  const keys = keysOf(names)
  return rows.map((cells) => Object.fromEntries(keys.map((key, i) => [key, cells[i]!])))
}

export function fromRows(names: string[], rows: Row[]): Cell[][] {
  const keys = keysOf(names)
  return rows.map((row) => keys.map((key) => row[key]!))
}

export const sizeOf = (cells: (Cell | Uint8Array)[]) => cells.reduce((size, cell) => size + 4 + (cell?.length ?? 0), 0)
