// node:sqlite opens its files from native code, so a database counts as opened whenever it is used.
import { attempt } from '../../base/attempt.ts'
import { listeners } from '../hooks/listeners.ts'
import { noticeCalls, noticeResults } from '../hooks/wrap.ts'
import { report } from './hook.ts'

interface Database {
  location?(): string | null
}

const databases = new WeakMap<object, Database>()
/** Loading it warns on some versions. That is put off until the program uses it. */
let warnLater: (() => void) | undefined
let isHooked = false

function onUse(database: Database | undefined): void {
  warnLater?.()
  warnLater = undefined
  if (!database?.location) {
    for (const listener of listeners()) listener.doubt('it uses a node:sqlite database whose file cannot be told')
    return
  }
  const file = database.location()
  if (!file) return
  report('either', file)
  // Recent writes may be in the log alone. An empty one comes and goes with each connection.
  const log = `${file}-wal`
  if (process.getBuiltinModule('fs').statSync(log, { throwIfNoEntry: false })?.size) report('either', log)
}

export function hookSqlite(): void {
  if (isHooked) return
  isHooked = true
  const { emitWarning } = process
  process.emitWarning = (...args: unknown[]) => {
    warnLater = () => Reflect.apply(emitWarning, process, args)
  }
  const { DatabaseSync, StatementSync } = Object(attempt(() => process.getBuiltinModule('node:sqlite')))
  process.emitWarning = emitWarning
  for (const name of ['exec', 'serialize', 'applyChangeset']) {
    noticeCalls<Database>(DatabaseSync?.prototype, name, onUse)
  }
  noticeResults<Database>(DatabaseSync?.prototype, 'prepare', (database, statement) => {
    databases.set(statement as object, database)
  })
  noticeResults<Database>(DatabaseSync?.prototype, 'createTagStore', (database, store) => {
    databases.set(store as object, database)
    hookQueries(Object.getPrototypeOf(store))
  })
  hookQueries(StatementSync?.prototype)
}

function hookQueries(prototype: object | undefined): void {
  for (const name of ['all', 'get', 'iterate', 'run']) {
    noticeCalls<object>(prototype, name, (statement) => onUse(databases.get(statement)))
  }
}
