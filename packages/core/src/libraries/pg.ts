import type { Field } from '../base/reflect.ts'
import type { LibraryRules } from './library.ts'

const VARIABLES = ['PGHOST', 'PGPORT', 'PGDATABASE', 'PGUSER', 'PGOPTIONS']

export const pg: LibraryRules = {
  packages: /^pg(-pool)?$/,
  countsByAddress: true,
  countsByClosures: true,
  // It fills in what its options leave out from the environment, when it connects.
  target: ({ env, isSubclass }) =>
    VARIABLES.filter((name) => env[name] && !isSubclass).map((name): Field => [name, env[name]]),
}

export const postgresInterval: LibraryRules = { packages: /^postgres-interval$/, values: /^PostgresInterval$/ }

/** What is stored of a query's result: its parsers are functions. Undefined for any other value. */
export function postgresResultData(value: object, className: string): Record<string, unknown> | undefined {
  if (className !== 'Result' || !('_parsers' in value && 'rowCount' in value && 'fields' in value)) return undefined
  const { rows, rowCount, command, fields } = value as Record<string, unknown>
  return { rows, rowCount, command, fields: (fields as object[]).map((field) => ({ ...field })) }
}

/** Starts a statement of testmemo's own, which changes nothing, and must never be replayed. */
export const OWN_STATEMENT = '/* testmemo */'
