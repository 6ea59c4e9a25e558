// mysql2. A command is held at the head of its connection's queue while the cache is asked. On a hit it is given the
// packets that the server once sent, so its own parsers and `typeCast` run.
import { getOrMake } from '../base/maps.ts'
import { nextTurn } from '../base/system.ts'
import { holdsRedacted, sizeLimit } from './database.ts'
import { type Driver, patch } from './driver.ts'
import { inCallersScope } from './scope.ts'
import { type Past, type Read, SqlSession } from './sql/session.ts'

interface Packet {
  buffer: Buffer
  offset: number
  end: number
  isError(): boolean
}

interface Command {
  sql?: string
  values?: unknown[]
  onResult?: ((error: Error | null, rows?: unknown) => void) | undefined
  _queryOptions?: { attributes?: unknown }
  _executeOptions?: { attributes?: unknown }
  start(): unknown
  /** Called with no packet to begin. True once it has ended. */
  execute(packet: Packet | undefined, connection: Connection): boolean
  emit(event: string): void
}

interface Connection {
  config: Record<string, unknown> & { host: string; port: number; socketPath?: string }
  serverCapabilityFlags?: number
  _mariadbExtendedMetadata?: boolean
  _command?: Command | null
  handlePacket(): void
}

/** The packets of an answer, of which the rows are kept apart for `--verify-memo` to name. */
interface Answer {
  columns: Buffer[]
  rows: Buffer[]
  end: Buffer
}

interface Parts {
  Packet: new (id: number, buffer: Buffer, start: number, end: number) => Packet
  Query: new (options: object, callback: Command['onResult']) => Command
}

const IN_TRANSACTION = 1
const IS_AUTOCOMMIT = 2
const sessions = new WeakMap<Connection, SqlSession>()

function newSession({ config: { host, port, socketPath } }: Connection, isNew: boolean): SqlSession {
  // One statement can write to any database of the server.
  const database = { host: socketPath ?? host, port: socketPath ? 0 : Number(port), id: `mysql ${port}` }
  return new SqlSession('mysql', database, isNew)
}

/** Queues its questions at once, ahead of the read that needs them. */
function askPast(add: (command: Command) => unknown, { Query }: Parts): Promise<Past> {
  const ask = <T>(sql: string) =>
    new Promise<T>((resolve, reject) =>
      add(
        new Query({ sql, rowsAsArray: true, typeCast: true }, (error, rows) =>
          error ? reject(error) : resolve(rows as T),
        ),
      ),
    )
  const settings =
    'select concat_ws(0x20, database(), current_user(), @@time_zone, @@sql_mode, @@collation_connection, @@character_set_results, @@lc_time_names)'
  return Promise.all([ask<{ serverStatus: number }>('do 0'), ask<unknown>(settings)]).then(
    ([{ serverStatus }, rows]) => ({
      isInTransaction: (serverStatus & (IN_TRANSACTION | IS_AUTOCOMMIT)) !== IS_AUTOCOMMIT,
      settings: String(rows),
    }),
  )
}

function recording(
  execute: Command['execute'],
  { recorder, label, isUndisturbed }: Read,
  done: (answer?: Answer) => void,
): Command['execute'] {
  let packets: Buffer[] | undefined = []
  const giveUp = () => {
    if (packets) done()
    packets = undefined
  }
  const fits = sizeLimit(label, recorder, giveUp)
  return (packet, connection) => {
    if (packet?.isError()) giveUp()
    if (packet && fits(packet.end - packet.offset)) {
      packets?.push(Buffer.from(packet.buffer.subarray(packet.offset, packet.end)))
    }
    const hasEnded = execute(packet, connection)
    if (!hasEnded) return false
    // The count of columns, the columns, an end mark, the rows, and an end mark.
    const rowsAt = (packets?.findIndex((each) => each[0] === 0xfe && each.length < 9) ?? -1) + 1
    if (!packets || rowsAt === 0 || !isUndisturbed() || holdsRedacted(packets, label, recorder)) giveUp()
    else done({ columns: packets.slice(0, rowsAt), rows: packets.slice(rowsAt, -1), end: packets.at(-1)! })
    packets = undefined
    return true
  }
}

function partsOf(command: Command, connection: Connection, session: unknown[]) {
  const { host, port, socketPath, database, user, charsetNumber, clientFlags, timezone } = connection.config
  const isPrepared = command._executeOptions !== undefined
  // A prepared statement's dates are written in this zone.
  const zone = isPrepared &&
    command.values?.some((value) => value instanceof Object) && [
      timezone,
      timezone === 'local' && Intl.DateTimeFormat().resolvedOptions().timeZone,
    ]
  return {
    target: { host: socketPath ?? host, database, user },
    port: Number(port),
    session,
    statement: command.sql,
    // Otherwise they are in the statement by now.
    parameters: isPrepared ? (command.values ?? []) : undefined,
    format: {
      charsetNumber,
      zone,
      flags: [(clientFlags as number) & (connection.serverCapabilityFlags ?? 0), connection._mariadbExtendedMetadata],
      attributes: (command._queryOptions ?? command._executeOptions)?.attributes,
    },
  }
}

function hold(
  command: Command,
  connection: Connection,
  read: Read,
  past: Promise<Past> | undefined,
  { Packet }: Parts,
): void {
  const execute = command.execute.bind(command)
  /** Has the driver go on with the command, which from now on does `next`. */
  const resume = (next: Command['execute']) => {
    command.execute = next
    if (connection._command === command) connection.handlePacket()
  }
  const play = ({ columns, rows, end }: Answer) => {
    const silent = Object.assign(Object.create(connection), { writePacket() {} })
    execute(undefined, silent)
    // In one buffer, as they came off the wire: a column's definition keeps that buffer and its own place in it.
    const payloads = [...columns, ...rows, end]
    const buffer = Buffer.alloc(payloads.reduce((size, { length }) => size + 4 + length, 0))
    let at = 0
    for (const [i, payload] of payloads.entries()) {
      const id = (i + 1) % 256
      buffer.writeUIntLE(Math.min(payload.length, 0xffffff), at, 3)
      buffer[at + 3] = id
      buffer.set(payload, at + 4)
      execute(new Packet(id, buffer, at, (at += 4 + payload.length)), silent)
    }
    return true
  }
  const decide = async () => {
    const session = await sessions.get(connection)!.stateFor(read, () => past!)
    // It has an own `start` where preparing it failed.
    if (!session || Object.hasOwn(command, 'start')) return resume(execute)
    const { onResult } = command
    const send = (done: (answer?: Answer) => void) => {
      // A timeout or a lost connection comes with no packet.
      command.onResult = (error, ...rest) => [error && done(), onResult!(error, ...rest)]
      resume(recording(execute, read, done))
    }
    const answer = await read.ask<Answer>({ parts: partsOf(command, connection, session), send })
    if (!answer) return
    await nextTurn()
    resume(() => play(answer))
  }
  const fail = (error: Error) =>
    resume(() => {
      command.onResult!(error)
      command.emit('end')
      return true
    })
  command.execute = inCallersScope(() => {
    command.execute = () => false
    Promise.resolve().then(decide).catch(fail)
    return false
  })
}

function hookedAdd(
  connection: Connection,
  add: (command: Command) => unknown,
  command: Command,
  parts: Parts,
): unknown {
  const kind = command.constructor.name
  const session = getOrMake(sessions, connection, () => newSession(connection, kind === 'ClientHandshake'))
  command.onResult = inCallersScope(command.onResult)
  if (kind === 'ChangeUser' || kind === 'ResetConnection') sessions.set(connection, newSession(connection, false))
  if (kind !== 'Query' && kind !== 'Execute') return add(command)
  const obstacle = !command.onResult
    ? 'it is a cursor or a stream'
    : connection.config.pipelining
      ? 'its connection pipelines'
      : undefined
  const read = session.note({ text: command.sql, parameters: command.values, obstacle })
  if (!read) return add(command)
  const past = session.needsAsking ? askPast(add, parts) : undefined
  past?.catch(() => {})
  hold(command, connection, read, past, parts)
  return add(command)
}

export const mysql2: Driver = {
  name: 'mysql2',
  versions: /^3\./,
  file: /[/\\]lib[/\\]pool_connection\.js$/,
  hook(use) {
    const classOf = (file: string) => use(`base/${file}`) ?? use(file)
    const parts = { Packet: use('packets/packet.js'), Query: use('commands/query.js') }
    patch(classOf('connection.js').prototype as Connection, 'addCommand', (connection, add, [command]: [Command]) =>
      hookedAdd(connection, add, command, parts),
    )
    patch(classOf('pool.js').prototype, 'getConnection', (_, getConnection, [callback]: [unknown]) =>
      getConnection(inCallersScope(callback)),
    )
  },
}
