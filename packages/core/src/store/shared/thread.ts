// The thread that talks to a shared store. Here the driver is out of reach of a test's fake timers and network
// mocks, and locks are renewed even while the test blocks its own event loop.
import { parentPort, workerData } from 'node:worker_threads'
import { messageOf } from '../../base/errors.ts'
import { load } from '../../base/system.ts'
import { asBuffer } from '../../codec/entry.ts'
import { driverFor, scrub } from './address.ts'
import { type Backend, type Connection, LOCK_TTL } from './backend.ts'
import { Link, Refused } from './link.ts'
import { connectMongo } from './mongodb.ts'
import { connectPostgres } from './postgres.ts'
import { connectRedis } from './redis.ts'
import { connectS3 } from './s3.ts'

export interface Request {
  id: number
  method: keyof Backend
  args: unknown[]
  /** How many bytes it may move. */
  size: number
}

export type Reply = { id: number; result: unknown } | { id: number; refused: string } | { failure: string }

const TIMEOUT = 2500
const SLOWEST_BYTES_PER_MS = 2000

const connection: Connection = workerData
const connect = { redis: connectRedis, pg: connectPostgres, mongodb: connectMongo, '@aws-sdk/client-s3': connectS3 }[
  driverFor(connection.url)!
]
const driver = load(connection.driver)
// Renewals have a connection of their own, or they would queue behind a long upload.
const [main, forRenewals] = [1, 2].map(() => new Link(() => connect(driver, connection))) as [Link, Link]
const send = (reply: Reply) => parentPort!.postMessage(reply)
const fail = (error: unknown) => send({ failure: scrub(messageOf(error), connection.url) })

const pending = new Set<Request>()
let watchdog: NodeJS.Timeout | undefined

/** The clock runs from the last answer, so a long queue on a healthy server is no timeout. */
function watch(): void {
  clearTimeout(watchdog)
  let allowed = TIMEOUT
  for (const { size } of pending) allowed += size / SLOWEST_BYTES_PER_MS
  if (pending.size > 0) watchdog = setTimeout(() => fail(`no answer in ${(allowed / 1000).toFixed(1)}s`), allowed)
}

/** By token. A lock has lapsed where it went unrenewed for long enough that the server may have let it go. */
const held = new Map<string, { key: string; renewedAt: number; hasLapsed?: boolean }>()

function isLapsed(token: string): boolean {
  const lock = held.get(token)
  return Boolean(lock && (lock.hasLapsed ||= performance.now() - lock.renewedAt > LOCK_TTL))
}

setInterval(() => {
  for (const [token, lock] of held) {
    const renewed = () => isLapsed(token) || (lock.renewedAt = performance.now())
    forRenewals.use((server) => server.renew(lock.key, token)).then(renewed, () => forRenewals.forget())
  }
}, LOCK_TTL / 5)

parentPort!.on('message', async (request: Request) => {
  const { id, method } = request
  const args = request.args.map((arg) => (arg instanceof Uint8Array ? asBuffer(arg) : arg))
  const [key, token] = args as [string, string]
  if (pending.add(request).size === 1 || request.size > 1 << 16) watch()
  try {
    const result = await main.use((server) => Reflect.apply(server[method], undefined, args))
    if (method === 'acquire' && result) held.set(token, { key, renewedAt: performance.now() })
    if (method === 'commit' && !result && isLapsed(token)) {
      throw new Refused('its lock ran out before the entry was stored')
    }
    // A view would take the driver's whole read buffer along.
    send({ id, result: result instanceof Uint8Array ? new Uint8Array(result) : result })
  } catch (error) {
    if (!(error instanceof Refused)) fail(error)
    else {
      if (method === 'commit') await main.use((server) => server.release(key, token)).catch(() => {})
      send({ id, refused: scrub(error.message, connection.url) })
    }
  }
  if (method === 'commit' || method === 'release') held.delete(token)
  pending.delete(request)
  watch()
})
