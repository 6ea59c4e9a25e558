// Postgres.js. A miss asks for the server's text, and the result is built from that with the instance's own parsers
// and transforms. Reads inside `sql.begin` and `sql.reserve` go to the server.
import { attempt } from '../base/attempt.ts'
import { getOrMake } from '../base/maps.ts'
import type { AnyFunction } from '../base/reflect.ts'
import { withResolvers } from '../base/steps.ts'
import { sizeLimit } from './database.ts'
import { type Driver, type Exports, patch } from './driver.ts'
import { engine } from './engine.ts'
import { outside } from './scope.ts'
import { Login } from './sql/password.ts'
import { type Ask, askPast, checkBuiltIns } from './sql/postgres-probes.ts'
import { type Cell, fromRows, type Row, sizeOf, toRows } from './sql/postgres-rows.ts'
import { type Read, SqlSession } from './sql/session.ts'

type Handler = (query: Query) => void
type Parser = ((text: string) => unknown) & { array?: boolean; identity?: boolean }

interface Column {
  name: string
  /** Version 4 keeps the name from before the transform. */
  _name?: string
  type: number
  table: number
  number: number
  parser?: Parser | null | undefined
}

interface Options {
  host: string[]
  port: number[]
  path: string | false
  database: string
  user: unknown
  pass: unknown
  connection: object
  parameters: object
  types: object
  parsers: Record<number, Parser | undefined>
  transform: {
    column: { from?(name: string): string }
    value: { from?(value: unknown, column: Column): unknown }
    row: { from?(row: unknown): unknown }
  }
}

type Raw = (Buffer | null)[][] & { columns?: Column[]; command: string; count: number }

interface Query extends Promise<Raw> {
  handler: Handler
  canceller?: unknown
  strings: string[]
  args: unknown[]
  options: { simple?: boolean; onexecute?: unknown }
  tagged: boolean
  executed: boolean
  isRaw?: boolean | 'values' | undefined
  build(): { text: string; values: unknown[]; oids: number[] }
  cancel(): unknown
  resolve(result: unknown): void
  reject(error: unknown): void
}

interface Answer {
  columns: (Omit<Column, 'parser'> & { isParsed: boolean })[]
  rows: Row[]
  command: string
  count: number
}

/** One installed copy. */
interface Copy {
  isVersion3: boolean
  Query: new (...args: unknown[]) => Query
  Result: new () => unknown[]
  types: Exports
}

interface Instance {
  options: Options
  /** Whether the handler is the pool's own, and not that of a transaction or a reserved connection. */
  isPool: boolean
}

const SPECIAL = [
  'cursorFn',
  'cursorRows',
  'forEachFn',
  'streaming',
  'onlyDescribe',
  'ownParsers',
  'untransformed',
  'cancelled',
]
const instances = new WeakMap<Handler, Instance | null>()
const sessions = new WeakMap<Options, SqlSession>()

/** A query knows its handler, and only that one's closure knows the instance. Null for a connection's own query. */
function instanceOf(handler: Handler): Instance | null {
  return getOrMake(instances, handler, () => {
    const scopes = engine.scopesOf(handler as AnyFunction)
    const at = scopes.findIndex(({ description }) => description === 'Closure (Postgres)')
    return at < 0 ? null : { options: scopes[at]!.object.options as Options, isPool: at === 0 }
  })
}

const hasConnected = ({ parameters }: Options) => Object.keys(parameters).length > 0

function sessionOf(options: Options): SqlSession {
  return getOrMake(sessions, options, () => {
    const { host, port, path, database } = options
    const address = { host: path || host[0]!, port: path ? 0 : Number(port[0]), id: `postgres ${port[0]} ${database}` }
    return new SqlSession('postgres', address, !hasConnected(options))
  })
}

function built(query: Query, options: Options, { isVersion3, types }: Copy): ReturnType<Query['build']> {
  if (!isVersion3) return query.build()
  const [values, oids]: [unknown[], number[]] = [[], []]
  const text = types.stringify(query, query.strings[0], query.args[0], values, oids, options)
  if (!query.tagged) for (const arg of query.args) types.handleValue(arg, values, oids, options)
  return { text, values, oids }
}

/** Sends a query like `model`, for the server's own text. */
function sendRaw(model: Query, strings: string[], args: unknown[], options: object, copy: Copy): Query {
  const query = new copy.Query(strings, args, model.handler, ...(copy.isVersion3 ? [model.canceller] : []), options)
  Object.assign(query, { isRaw: true, executed: true })
  outside(() => model.handler(query))
  return query
}

function toAnswer(raw: Raw): Answer {
  const columns = (raw.columns ?? []).map(({ name, _name, type, table, number, parser }) => ({
    name: _name ?? name,
    type,
    table,
    number,
    isParsed: Boolean(parser),
  }))
  const rows = Array.from(raw, (cells) => cells.map((cell) => cell && cell.toString()))
  return { columns, rows: toRows(columns, rows), command: raw.command, count: raw.count }
}

const parserOf = ({ parsers }: Options, type: number) => (parsers[type]?.identity ? undefined : parsers[type])

function toResult(answer: Answer, { isRaw }: Query, text: string, options: Options, copy: Copy): unknown[] {
  const { transform } = options
  // Version 3 gives only the transformed names, so there the transform is a part of the request.
  const rename = (name: string) => (copy.isVersion3 ? name : (transform.column.from?.(name) ?? name))
  const columns = answer.columns.map(({ name, type, table, number }) => ({
    name: rename(name),
    parser: parserOf(options, type),
    table,
    number,
    type,
  }))
  const read = (cell: Cell, column: Column) => {
    if (isRaw === true) return cell === null ? null : Buffer.from(cell)
    const value = cell !== null && column.parser ? column.parser(column.parser.array ? cell.slice(1) : cell) : cell
    return transform.value.from ? transform.value.from(value, column) : value
  }
  const result = new copy.Result()
  for (const cells of fromRows(answer.columns, answer.rows)) {
    const values = cells.map((cell, i) => read(cell, columns[i]!))
    const row = isRaw ? values : Object.fromEntries(columns.map(({ name }, i) => [name, values[i]]))
    result.push(transform.row.from ? transform.row.from(row) : row)
  }
  const { command, count } = answer
  return Object.assign(result, { command, count, columns, statement: { name: '', string: text, types: [], columns } })
}

/** `onSent` lets the pool's next query go, where this one has gone out. */
async function replay(query: Query, read: Read, options: Options, copy: Copy, onSent: () => void): Promise<void> {
  const { recorder, label } = read
  const { text, values, oids } = built(query, options, copy)
  const ask: Ask = async (sql) =>
    (await sendRaw(query, [sql], [], { simple: true }, copy))[0]!.map((cell) => cell?.toString())
  const session = await sessionOf(options).stateFor(read, () => askPast(ask))
  if (!session) return query.handler(query)
  const { host, port, path, database, user, connection, types, transform } = options
  const parts = {
    target: { host: path || host, database, user },
    port: port.join(),
    session: [connection, ...session],
    statement: text,
    parameters: values,
    format: { oids, serializers: values.length > 0 && types, names: copy.isVersion3 && transform.column.from },
  }
  const deliver = (answer: Answer) => query.resolve(toResult(answer, query, text, options, copy))
  const login = new Login(recorder, parts.target, options.pass)
  const send = async (done: (answer?: Answer) => void) => {
    if (read.builtIns.length > 0) await checkBuiltIns(read, sessionOf(options), ask)
    const sent = sendRaw(query, query.strings, query.args, query.options, copy)
    onSent()
    query.cancel = () => sent.cancel()
    const onRows = (raw: Raw) => {
      const answer = toAnswer(raw)
      const fits = sizeLimit(label, recorder)(raw.reduce((size, cells) => size + sizeOf(cells), 0))
      done(fits && read.isUndisturbed() ? answer : undefined)
      deliver(answer)
    }
    sent.then(onRows).catch((error) => {
      sessionOf(options).noteError()
      login.noteError(error)
      done()
      query.reject(error)
    })
  }
  const answer = await read.ask<Answer>({ parts, password: await login.toPassword(hasConnected(options)), send })
  if (!answer) return
  // The driver learns of arrays and domains from the server, when it first meets one.
  const unknown = answer.columns.find(({ isParsed, type }) => isParsed && !parserOf(options, type))
  if (unknown) {
    await sendRaw(query, ['select $1'], [new copy.types.Parameter(null, unknown.type)], { prepare: false }, copy)
  }
  deliver(answer)
}

function dispatch(query: Query, copy: Copy): void {
  const instance = attempt(() => instanceOf(query.handler))
  if (!instance) return query.handler(query)
  const { options, isPool } = instance
  const session = sessionOf(options)
  // A file or a batch has no text of its own.
  const { text, values } = (query.strings.length > 0 && attempt(() => built(query, options, copy))) || {}
  const isLeased = !isPool || query.options.onexecute !== undefined
  const isSpecial = SPECIAL.some((name) => Reflect.get(query, name))
  const obstacle = isLeased
    ? 'it is inside sql.begin or sql.reserve'
    : isSpecial
      ? 'it is a cursor or a stream'
      : undefined
  const read = session.note({ text, parameters: values, obstacle }, isLeased)
  if (isLeased) return query.handler(query)
  if (!read) Promise.prototype.then.call(query, undefined, () => session.noteError())
  session.inOrder(() => {
    if (!read) return void query.handler(query)
    const sent = withResolvers<void>()
    return Promise.race([
      sent.promise,
      replay(query, read, options, copy, sent.resolve).catch((error) => query.reject(error)),
    ])
  })
}

export const postgres: Driver = {
  name: 'postgres',
  versions: /^[34]\./,
  file: /[/\\]cjs[/\\]src[/\\]query\.js$/,
  esmFile: 'src/query.js',
  hook(use, version) {
    const result = use('result.js')
    const copy = {
      isVersion3: version.startsWith('3.'),
      Query: use('').Query,
      Result: result.default ?? result,
      types: use('types.js'),
    }
    patch(copy.Query.prototype as Query, 'handle', (query, handle, args: unknown[]) => {
      const { handler } = query
      // The handler is called a tick later, once the query's options are all set.
      const first = () => {
        query.handler = handler
        dispatch(query, copy)
      }
      if (!query.executed) query.handler = Object.assign(first, handler)
      return handle(...args)
    })
  },
}
