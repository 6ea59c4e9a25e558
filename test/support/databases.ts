// For projects that use cachedDatabase.
import { onTestFinished } from 'vitest'
import { PRELUDE } from './project.ts'
import { startPostgres } from './servers.ts'

export const HEAD = `${PRELUDE} import { cachedDatabase, cachedPGlite, contentKey } from 'testmemo/postgres'; import pg from 'pg'
  const { SERVER } = process.env
  async function ask(url, sql) {
    const client = new pg.Client(url)
    await client.connect()
    return client.query(sql).then(({ rows }) => rows).finally(() => client.end())
  }`

const databasesOn = async (server) =>
  (
    await server.sql(
      `select datname, datistemplate from pg_database where datname !~ '^(postgres|template\\d)$' order by 1`,
    )
  ).rows
/** The names of the databases that a run has left, with `template` for each of those. */
export const kindsOn = async (server) =>
  (await databasesOn(server)).map((row) => (row.datistemplate ? 'template' : row.datname))

export async function newServer() {
  const server = await startPostgres()
  onTestFinished(server.stop)
  return server
}
