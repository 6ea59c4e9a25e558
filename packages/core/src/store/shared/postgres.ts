import { codeOf } from '../../base/errors.ts'
import { FORMAT_VERSION } from '../../codec/entry.ts'
import { type Backend, type Connection, LOCK_TTL, MAX_RELATED } from './backend.ts'

// An entry, its lock and its hit count share a row, so that every operation is one atomic statement.
const TABLE = `testmemo_v${FORMAT_VERSION}`
const ROW = 'namespace = $1 AND key = $2'
const EXPIRY = `clock_timestamp() + interval '${LOCK_TTL} milliseconds'`
const UNDEFINED_TABLE = '42P01'

// Concurrent CREATE TABLE IF NOT EXISTS can still collide. Uncompressed storage lets a header be read alone.
const CREATE = `
  SELECT pg_advisory_xact_lock(hashtext('${TABLE}'));
  CREATE TABLE IF NOT EXISTS ${TABLE} (
    namespace text, key text, bytes bytea, token text, locked_until timestamptz, hit_id text COLLATE "C", hits integer,
    PRIMARY KEY (namespace, key)
  );
  ALTER TABLE ${TABLE} ALTER bytes SET STORAGE EXTERNAL, ADD IF NOT EXISTS used_at timestamptz DEFAULT now();
  CREATE INDEX IF NOT EXISTS ${TABLE}_family ON ${TABLE} (namespace, right(key, 8))`
const FIND = `SELECT to_regclass($1) AS found,
  EXISTS (SELECT FROM pg_attribute WHERE attrelid = to_regclass($1) AND attname = 'used_at') AS is_current`

export async function connectPostgres(
  pg: typeof import('pg'),
  { url, namespace, readOnly }: Connection,
): Promise<Backend> {
  const pool = new pg.Pool({ connectionString: url, max: 2, idleTimeoutMillis: 0, application_name: 'testmemo' })
  // An idle connection that is lost fails the next query, which is where it is reported.
  pool.on('error', () => {})
  const { found, is_current } = (await pool.query(FIND, [TABLE])).rows[0]
  // An older table lacks `used_at`, and gets it from the first role that owns it.
  const upgrade = () => pool.query(CREATE).then(Boolean, (error) => !found && Promise.reject(error))
  const knowsUse = is_current || (!readOnly && (await upgrade()))
  const used = knowsUse ? ', used_at = now()' : ''

  async function query(sql: string, ...values: unknown[]) {
    try {
      return await pool.query(sql, [namespace, ...values])
    } catch (error) {
      if (readOnly && codeOf(error) === UNDEFINED_TABLE) return { rows: [], rowCount: 0 }
      throw error
    }
  }
  const upsert = (columns: string, values: string, update: string) =>
    `INSERT INTO ${TABLE} AS old (namespace, key, ${columns}) VALUES ($1, $2, ${values}) ON CONFLICT (namespace, key) DO UPDATE SET ${update}`

  return {
    async get(key, limit = 2 ** 30) {
      const sql = `SELECT substring(bytes from 1 for $3) AS bytes FROM ${TABLE} WHERE ${ROW}`
      return (await query(sql, key, limit)).rows[0]?.bytes ?? undefined
    },
    put: async (key, bytes) => void (await query(upsert('bytes', '$3', `bytes = $3${used}`), key, bytes)),
    delete: async (key) => void (await query(`DELETE FROM ${TABLE} WHERE ${ROW}`, key)),
    async list(suffix) {
      const sql = `SELECT key FROM ${TABLE} WHERE namespace = $1 AND bytes IS NOT NULL AND right(key, length($2)) = $2`
      return (await query(sql, suffix)).rows.map((row) => row.key)
    },
    async related(suffix) {
      const sql = `SELECT key FROM ${TABLE} WHERE namespace = $1 AND right(key, 8) = right($2, 8) AND right(key, length($2)) = $2
        AND bytes IS NOT NULL ${knowsUse ? 'ORDER BY used_at DESC' : ''} LIMIT ${MAX_RELATED}`
      return (await query(sql, suffix)).rows.map((row) => row.key)
    },
    touch: async (key) => void (knowsUse && (await query(`UPDATE ${TABLE} SET used_at = now() WHERE ${ROW}`, key))),
    async idle() {
      const sql = `SELECT key, extract(epoch FROM now() - used_at) * 1000 AS ms FROM ${TABLE} WHERE namespace = $1`
      return knowsUse ? (await query(sql)).rows.map((row) => [row.key, Number(row.ms)]) : []
    },
    clear: async () => void (await query(`DELETE FROM ${TABLE} WHERE namespace = $1`)),
    close: () => pool.end(),
    async acquire(key, token, steal) {
      const update = `token = $3, locked_until = ${EXPIRY} WHERE $4 OR old.token IS NULL OR old.token = $3 OR old.locked_until < clock_timestamp()`
      return (await query(upsert('token, locked_until', `$3, ${EXPIRY}`, update), key, token, steal)).rowCount === 1
    },
    renew: async (key, token) =>
      void (await query(`UPDATE ${TABLE} SET locked_until = ${EXPIRY} WHERE ${ROW} AND token = $3`, key, token)),
    async commit(key, token, bytes) {
      const sql = `UPDATE ${TABLE} SET bytes = $4, token = NULL${used} WHERE ${ROW} AND token = $3`
      return (await query(sql, key, token, bytes)).rowCount === 1
    },
    async release(key, token) {
      await query(`DELETE FROM ${TABLE} WHERE ${ROW} AND token = $3 AND bytes IS NULL`, key, token)
      await query(`UPDATE ${TABLE} SET token = NULL WHERE ${ROW} AND token = $3`, key, token)
    },
    async countHit(key, id) {
      const update =
        'hits = CASE WHEN old.hit_id = $3 THEN old.hits + 1 ELSE 1 END, hit_id = $3 WHERE old.hit_id IS NULL OR old.hit_id <= $3'
      const sql = `${upsert('hit_id, hits', '$3, 1', update)} RETURNING hits`
      return (await query(sql, key, id)).rows[0]?.hits ?? Infinity
    },
  }
}
