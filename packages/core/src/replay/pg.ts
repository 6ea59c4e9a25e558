// node-postgres. Rows are recorded as the server's text, and played through the driver's own Query, parsers and all.
import { attempt } from '../base/attempt.ts'
import { getOrMake } from '../base/maps.ts'
import { nextTurn } from '../base/system.ts'
import { sizeLimit } from './database.ts'
import { type Driver, patch } from './driver.ts'
import { inCallersScope, outside, recorderFor } from './scope.ts'
import { Login } from './sql/password.ts'
import { type Ask, askPast, checkBuiltIns } from './sql/postgres-probes.ts'
import { type Cell, fromRows, type Row, sizeOf, toRows } from './sql/postgres-rows.ts'
import { type Read, SqlSession } from './sql/session.ts'

type Callback = (error?: Error | null, result?: unknown) => void

interface Column {
  name: string
}

interface Query {
  text?: string | undefined
  name?: string
  values?: unknown[]
  rows?: number
  binary?: boolean
  types?: unknown
  callback?: Callback
  query_timeout?: number | undefined
  /** pg-query-stream's. */
  cursor?: { text?: string }
  _result: { _types?: unknown }
  submit?: unknown
  handleRowDescription(message: { fields: Column[] }): void
  handleDataRow(message: { fields: Cell[] }): void
  handleCommandComplete(message: { text: string }): void
  handleReadyForQuery(): void
  handleError(error: Error, connection?: unknown): void
}

interface Client {
  host: string
  port: number
  password?: unknown
  binary?: boolean
  hasExecuted?: boolean
  _ending?: boolean
  _queryable: boolean
  _types: unknown
  _Promise: PromiseConstructor
  getStartupConf(): { user: string; database: string; application_name?: string }
  connect(callback: Callback): void
}

interface Answer {
  fields: Column[]
  rows: Row[]
  tag: string
}

interface Parts {
  Query: new (...args: unknown[]) => Query
  prepareValue(value: unknown): unknown
}

const sessions = new WeakMap<Client, SqlSession>()
/** A name alone runs a statement that was prepared before, which a hit has not done. */
const named = new WeakMap<Client, Map<string, string>>()
/** A pool's clients that were opened by a replayed call. Each connects once it has something to send. */
const unconnected = new WeakMap<Client, (callback: Callback) => void>()
let isPoolOpening = false

function sessionOf(client: Client): SqlSession {
  return getOrMake(sessions, client, () => {
    const { host, port } = client
    const id = `postgres ${port} ${client.getStartupConf().database}`
    return new SqlSession('postgres', { host, port: host.startsWith('/') ? 0 : Number(port), id }, !client.hasExecuted)
  })
}

/** Resolves to the error, where there is one. */
function connectIfPutOff(client: Client): Promise<Error | undefined> | undefined {
  const connect = unconnected.get(client)
  if (!connect || client._ending) return undefined
  unconnected.delete(client)
  return new Promise((resolve) =>
    outside(() =>
      connect((error) => {
        if (error) client._queryable = false
        resolve(error ?? undefined)
      }),
    ),
  )
}

function record(
  query: Query,
  { recorder, label, isUndisturbed }: Read,
  login: Login,
  done: (answer?: Answer) => void,
): void {
  const { handleRowDescription, handleDataRow, handleCommandComplete, handleReadyForQuery, handleError } = query
  let [fields, rows, tag]: [Column[], Cell[][] | undefined, string] = [[], [], '']
  const giveUp = () => {
    if (rows) done()
    rows = undefined
  }
  const fits = sizeLimit(label, recorder, giveUp)
  Object.assign(query, {
    handleRowDescription(message) {
      fields = message.fields.map((field) => ({ ...field }))
      handleRowDescription.call(query, message)
    },
    handleDataRow(message) {
      if (fits(sizeOf(message.fields))) rows?.push([...message.fields])
      handleDataRow.call(query, message)
    },
    handleCommandComplete(message) {
      tag = message.text
      handleCommandComplete.call(query, message)
    },
    handleReadyForQuery() {
      if (rows && isUndisturbed()) done({ fields, rows: toRows(fields, rows), tag })
      else giveUp()
      rows = undefined
      handleReadyForQuery.call(query)
    },
    handleError(error, connection) {
      login.noteError(error)
      giveUp()
      handleError.call(query, error, connection)
    },
  } satisfies Partial<Query>)
}

function play(query: Query, client: Client, { fields, rows, tag }: Answer): void {
  query._result._types ??= client._types
  query.handleRowDescription({ fields })
  for (const cells of fromRows(fields, rows)) query.handleDataRow({ fields: cells })
  query.handleCommandComplete({ text: tag })
  query.handleReadyForQuery()
}

async function replay(
  query: Query,
  client: Client,
  read: Read,
  parameters: unknown,
  send: Send,
  ask: Ask,
): Promise<void> {
  const session = await sessionOf(client).stateFor(read, () => askPast(ask))
  if (!session) return send()
  const { user, database, application_name: _, ...settings } = client.getStartupConf()
  const parts = {
    target: { host: client.host, database, user },
    port: Number(client.port),
    session: [settings, ...session],
    statement: query.text,
    parameters,
    format: [Boolean(query.binary || client.binary), Array.isArray(query.types) && query.types],
  }
  const login = new Login(read.recorder, parts.target, client.password)
  const check = () => checkBuiltIns(read, sessionOf(client), ask)
  const answer = await read.ask<Answer>({
    parts,
    password: await login.toPassword(Boolean(client.hasExecuted)),
    send(done) {
      record(query, read, login, done)
      send(read.builtIns.length > 0 ? check : undefined)
    },
  })
  if (!answer) return
  await nextTurn()
  play(query, client, answer)
}

/** `prepare` is run once the client has connected. */
type Send = (prepare?: () => Promise<void>) => Promise<void> | undefined

function hookedQuery(
  client: Client,
  original: (...args: unknown[]) => unknown,
  args: unknown[],
  { Query, prepareValue }: Parts,
) {
  const [config, ...rest] = args.map(inCallersScope) as [Query | string | null, ...unknown[]]
  if (config === null || config === undefined) return original(...args)
  const session = sessionOf(client)
  const isGiven = typeof config !== 'string' && typeof config.submit === 'function'
  const query = isGiven ? config : new Query(typeof config === 'string' ? config : Object.create(config), ...rest)
  let result: unknown = isGiven ? config : undefined
  if (!isGiven) {
    query.query_timeout = (config as Query).query_timeout
    const settle = (resolve: (value: unknown) => void, reject: (error: Error) => void) => {
      query.callback = (error, value) => (error ? reject(error) : resolve(value))
    }
    if (query.callback) query.callback = inCallersScope(query.callback)
    else result = new client._Promise(settle).catch(withCallersStack)
  }
  const { handleError } = query
  query.handleError = (error, connection) => {
    session.noteError()
    handleError.call(query, error, connection)
  }
  const statements = getOrMake(named, client, () => new Map())
  if (query.name && !isGiven) query.text ??= statements.get(query.name)
  if (query.name && query.text) statements.set(query.name, query.text)

  const parameters = attempt(() => (query.values ?? []).map((value) => prepareValue(value)))
  const isUsable = client._queryable && !client._ending && parameters
  const obstacle =
    isGiven || query.rows ? 'it is a cursor or a stream' : isUsable ? undefined : 'its client cannot send it'
  const read = session.note({ text: query.text ?? query.cursor?.text, parameters, obstacle })
  const sendNow = () => void original(query, ...(isGiven ? rest : []))
  const send: Send = (prepare) => {
    const connecting = connectIfPutOff(client)
    const go = () => (prepare ? prepare().then(sendNow) : sendNow())
    return connecting ? connecting.then((error) => (error ? query.handleError(error) : go())) : go()
  }
  const ask: Ask = async (text) => ((await original({ text, rowMode: 'array' })) as { rows: unknown[][] }).rows[0]!
  session.inOrder(() =>
    read ? replay(query, client, read, parameters, send, ask).catch((error) => query.handleError(error)) : send(),
  )
  return result
}

/** As the driver does, since an error is made where the socket is read. */
function withCallersStack(error: Error): never {
  Error.captureStackTrace(error)
  throw error
}

export const pg: Driver = {
  name: 'pg',
  versions: /^8\./,
  file: /[/\\]lib[/\\]client\.js$/,
  hook(use) {
    const prototype: Client = use('').prototype
    const parts = { Query: use('query.js'), prepareValue: use('utils.js').prepareValue }
    patch(prototype, 'query', (client, query, args: unknown[]) => hookedQuery(client, query, args, parts))
    // A socket that is not connected keeps a listener for each of these, and a pool calls one for each query.
    for (const name of ['ref', 'unref']) {
      patch(prototype, name, (client, original) => unconnected.has(client) || original())
    }
    patch(prototype, 'connect', (client, connect, [callback]: [Callback?]) => {
      sessionOf(client)
      if (!isPoolOpening || !callback || !recorderFor(client)) return connect(inCallersScope(callback))
      unconnected.set(client, connect)
      nextTurn().then(() => callback(null, client))
      return undefined
    })
  },
}

export const pgPool: Driver = {
  name: 'pg-pool',
  versions: /^3\./,
  file: /[/\\]pg-pool[/\\]index\.js$/,
  hook(use) {
    const prototype: object = use('').prototype
    patch(prototype, 'connect', (_, connect, [callback]: [Callback?]) => connect(inCallersScope(callback)))
    patch(prototype, 'newClient', (_, newClient, args: unknown[]) => {
      isPoolOpening = true
      try {
        return newClient(...args)
      } finally {
        isPoolOpening = false
      }
    })
  },
}
