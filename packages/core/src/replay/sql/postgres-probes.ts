// What the two PostgreSQL drivers' hooks ask a server for themselves.
import type { Past, Read, SqlSession } from './session.ts'

/** Gives the first row of a statement's answer. */
export type Ask = (sql: string) => Promise<unknown[]>

/** Both times are the statement's own, unless a transaction began before it. */
const PAST = `select (now() <> statement_timestamp())::text, nullif(current_user, session_user)::text,
  (select string_agg(name || '=' || setting, ',' order by name) from pg_catalog.pg_settings where source = 'session')`

export async function askPast(ask: Ask): Promise<Past> {
  const [isInTransaction, role, settings] = await ask(PAST)
  return {
    isInTransaction: String(isInTransaction) !== 'false',
    settings: role || settings ? `${role} ${settings}` : undefined,
  }
}

/**
 * A schema may have a function with a built-in's name, such as `log(text)`. Where one of those may write, so may the
 * read, and its answer is then not stored.
 */
export async function checkBuiltIns(read: Read, session: SqlSession, ask: Ask): Promise<void> {
  // The names are from our own list.
  const sql = `select min(proname::text) from pg_catalog.pg_proc where provolatile = 'v'
    and pronamespace <> 'pg_catalog'::regnamespace and proname in ('${read.builtIns.join("', '")}')`
  const [name] = await ask(sql).catch(() => read.builtIns)
  if (name) {
    session.noteHiddenWrite(read, `it calls ${name}, and the database may have a function of that name which writes`)
  }
}
