// The MongoDB driver, where a command goes on the wire. A reply is recorded as BSON, which the driver then decodes.
import { withResolvers } from '../base/steps.ts'
import { asBuffer } from '../codec/entry.ts'
import { askDatabase, type Database, holdsRedacted, noteWrite, obstacleToReading, sizeLimit } from './database.ts'
import { type Driver, type Exports, patch } from './driver.ts'
import type { Recorder } from './recorder.ts'
import { recorderFor } from './scope.ts'
import { speaksKnownProtocol } from './sockets.ts'

type Command = Record<string, unknown>

interface Reply {
  ok: number
  toBytes(): Uint8Array
}

interface Message {
  databaseName: string
  /** Left out for the handshake. */
  command?: Command
}

interface Connection {
  address: string
}

interface Options {
  raw?: boolean
}

type ReplyClass = { make(bytes: Uint8Array): Reply }
type Args = [message: Message, options: Options, Type?: ReplyClass]
type SendWire = (...args: Args) => AsyncGenerator<Reply>

const READS = /^(find|aggregate|count|distinct)$/
/** The driver's own talk, and the making of empty collections and indexes, which ORMs do as they start. */
const HOUSEKEEPING =
  /^(hello|ismaster|ping|buildinfo|sasl\w+|authenticate|endsessions|killcursors|aborttransaction|createindexes)$/i
const MOMENTARY = /^(getMore|list\w+|\w+Stats|serverStatus|connectionStatus|currentOp|explain)$/
const WRITING_STAGE = /^\$(out|merge)$/
const MOMENTARY_STAGE = /^\$(changeStream|currentOp|\w+Stats|list\w+)$/
/** What differs on every send. */
const VOLATILE = /^(lsid|\$clusterTime|maxTimeMS|comment)$/

const users = new WeakMap<Connection, string>()

function databaseAt({ address }: Connection): Database {
  const [, host = address, port = 0] = /^(.*):(\d+)$/.exec(address) ?? []
  // `$out` can write to any database of the server.
  return { host, port: Number(port), id: 'mongodb' }
}

function hasStage(command: Command, names: RegExp): boolean {
  const keysOf = (stage: object) =>
    Symbol.iterator in stage ? [...(stage as Map<string, unknown>).keys()] : Object.keys(stage)
  return (
    Array.isArray(command.pipeline) &&
    command.pipeline.some((stage) => keysOf(Object(stage)).some((key) => names.test(key)))
  )
}

/** Why a command that changes nothing must go out all the same. */
function obstacleTo(name: string, command: Command): string | undefined {
  if (command.autocommit === false) return 'it is in a transaction'
  if (name === 'getMore' || command.tailable || hasStage(command, MOMENTARY_STAGE)) {
    return 'it is a cursor or a change stream'
  }
  return READS.test(name) ? undefined : "it shows the server's state"
}

/** A reply's fields, each as its bytes. */
function fieldsOf(bytes: Uint8Array, bson: Exports): [name: string, element: Buffer][] {
  const buffer = asBuffer(bytes)
  const elements: [number, number, number, number, number][] = bson.parseToElementsToArray(bytes, 0)
  return elements.map(([, nameAt, nameLength, at, length]) => [
    buffer.toString('utf8', nameAt, nameAt + nameLength),
    buffer.subarray(nameAt - 1, at + length),
  ])
}

/** An element is a byte for its type, its name and a zero, and then its value. */
const valueIn = (fields: [string, Buffer][], name: string) =>
  fields.find(([each]) => each === name)?.[1].subarray(name.length + 2)

/** Undefined where more batches are to come. The cluster's time is left out: another server would not accept it. */
function toStored(reply: Reply, bson: Exports): Buffer | undefined {
  const fields = fieldsOf(reply.toBytes(), bson).filter(([name]) => name !== '$clusterTime' && name !== 'operationTime')
  const cursor = valueIn(fields, 'cursor')
  const id = cursor && valueIn(fieldsOf(cursor, bson), 'id')
  if (id?.some((byte) => byte !== 0)) return undefined
  const bytes = Buffer.concat([Buffer.alloc(4), ...fields.map(([, element]) => element), Buffer.alloc(1)])
  bytes.writeInt32LE(bytes.length)
  return bytes
}

interface Context {
  connection: Connection
  recorder: Recorder
  label: string
  bson: Exports
  Reply: ReplyClass
}

async function* replay(
  sendWire: SendWire,
  args: Args,
  { connection, recorder, label, bson, Reply }: Context,
): AsyncGenerator<Reply> {
  const [{ command = {}, databaseName }, options, Type = Reply] = args
  const database = databaseAt(connection)
  const counted = Object.fromEntries(Object.entries(command).filter(([name]) => !VOLATILE.test(name)))
  // As bytes, since the order of a document's fields can change the answer.
  const fields = fieldsOf(bson.serialize(counted, { ...options, checkKeys: false }), bson)
  const parts = {
    target: { host: database.host, database: databaseName, user: users.get(connection) },
    port: database.port,
    command: Object.fromEntries(fields.map(([name, element]) => [name, element.toString('latin1')])),
  }
  const turn = withResolvers<(stored?: Buffer) => void>()
  const asked = askDatabase<Buffer>(database, recorder, { label, parts, send: turn.resolve })
  const next = await Promise.race([asked, turn.promise])
  if (typeof next !== 'function') return yield Type.make(next!)

  // Only an answer that comes whole can be stored, so the first batch is asked to hold all that it can.
  const batches = ('find' in command ? command : command.cursor) as Command | undefined
  if (batches && batches.batchSize === undefined) batches.batchSize = 2 ** 31 - 1
  try {
    for await (const reply of sendWire(...args)) {
      const stored = reply.ok ? toStored(reply, bson) : undefined
      if (reply.ok && !stored) recorder.notStored(label, 'its answer comes in several batches')
      const isKept = stored && sizeLimit(label, recorder)(stored.length) && !obstacleToReading(database, recorder)
      next(isKept && !holdsRedacted([stored], label, recorder) ? stored : undefined)
      yield reply
    }
  } finally {
    next()
  }
}

export const mongodb: Driver = {
  name: 'mongodb',
  versions: /^(6\.([89]|\d\d)|7)\./,
  file: /[/\\]lib[/\\]cmap[/\\]connection_pool\.js$/,
  hook(use) {
    const [bson, Reply] = [use('../bson.js'), use('wire_protocol/responses.js').MongoDBResponse]
    type Pool = { options: { credentials?: { username?: string; source?: string } } }
    patch(
      use('').ConnectionPool.prototype as Pool,
      'checkOut',
      async (pool, checkOut: (...args: unknown[]) => Promise<Connection>, args) => {
        const connection = await checkOut(...args)
        const { username = '', source = '' } = pool.options.credentials ?? {}
        users.set(connection, `${username}@${source}`)
        return connection
      },
    )
    patch(
      use('connection.js').Connection.prototype as Connection,
      'sendWire',
      (connection, sendWire: SendWire, args) => {
        const database = databaseAt(connection)
        speaksKnownProtocol(database)
        const { command = {} } = args[0]
        const [name = 'hello', collection] = Object.entries(command)[0] ?? []
        const isEmptyCollection = name === 'create' && !command.viewOn
        if (HOUSEKEEPING.test(name) || isEmptyCollection || name === 'commitTransaction') return sendWire(...args)
        const recorder = recorderFor(database)
        const label = `mongodb ${name}${typeof collection === 'string' ? ` ${collection}` : ''}`
        if (!(READS.test(name) || MOMENTARY.test(name)) || hasStage(command, WRITING_STAGE)) {
          noteWrite(database, recorder)
          recorder?.pass(label, 'it writes, or might', true)
          return sendWire(...args)
        }
        if (!recorder) return sendWire(...args)
        const obstacle = obstacleTo(name, command) ?? obstacleToReading(database, recorder)
        if (!obstacle) return replay(sendWire, args, { connection, recorder, label, bson, Reply })
        recorder.pass(label, obstacle, recorder.hasWritten)
        return sendWire(...args)
      },
    )
  },
}
