import { FORMAT_VERSION } from '../../codec/entry.ts'
import { type Backend, type Connection, IDLE_TTL, LOCK_TTL, MAX_RELATED } from './backend.ts'

// Each script gets the entry, the lock, the hit count and two indexes as its keys, and the entry's own key last.
const ifHeld = (then: string) => `if redis.call('GET', KEYS[2]) ~= ARGV[1] then return 0 end ${then} return 1`
// Finding keys by a pattern would scan the whole server, so the latest of each function are kept in order.
const INDEX = `local time = redis.call('TIME') for i = 4, 5 do
  redis.pcall('ZADD', KEYS[i], time[1] + time[2] / 1e6, ARGV[#ARGV])
  redis.pcall('ZREMRANGEBYRANK', KEYS[i], 0, ${-MAX_RELATED - 1})
  redis.pcall('PEXPIRE', KEYS[i], ${IDLE_TTL}) end`
const store = (bytes: string) => `redis.call('SET', KEYS[1], ${bytes}, 'PX', ${IDLE_TTL}) ${INDEX}`
const PUT = store('ARGV[1]')
const COMMIT = ifHeld(`${store('ARGV[2]')} redis.call('DEL', KEYS[2])`)
const TOUCH = `if redis.call('PEXPIRE', KEYS[1], ${IDLE_TTL}) == 1 then redis.call('PEXPIRE', KEYS[3], ${IDLE_TTL}) ${INDEX} end`
const DELETE = `redis.call('DEL', KEYS[1], KEYS[2], KEYS[3]) for i = 4, 5 do redis.call('ZREM', KEYS[i], ARGV[1]) end`
const ACQUIRE = `local holder = redis.call('GET', KEYS[2])
  if holder and holder ~= ARGV[1] and ARGV[2] ~= 'true' then return 0 end
  redis.call('SET', KEYS[2], ARGV[1], 'PX', ${LOCK_TTL}) return 1`
const RENEW = ifHeld(`redis.call('PEXPIRE', KEYS[2], ${LOCK_TTL})`)
const RELEASE = ifHeld("redis.call('DEL', KEYS[2])")
const COUNT = `
  local id = redis.call('HGET', KEYS[3], 'id')
  if id and id > ARGV[1] then return -1 end
  if id ~= ARGV[1] then redis.call('HSET', KEYS[3], 'id', ARGV[1], 'count', 0) end
  local place = redis.call('HINCRBY', KEYS[3], 'count', 1)
  redis.call('PEXPIRE', KEYS[3], ${IDLE_TTL})
  return place`

export async function connectRedis(redis: typeof import('redis'), { url, namespace }: Connection): Promise<Backend> {
  const client = redis.createClient({ url, socket: { reconnectStrategy: false } })
  // A lost connection also rejects the commands in flight, which is where it is reported.
  client.on('error', () => {})
  await client.connect()
  const prefix = `testmemo:v${FORMAT_VERSION}:{${namespace}}:`
  const entryOf = (key: string) => `${prefix}entry:${key}`
  const indexOf = (suffix: string) => `${prefix}index:${suffix}`
  // Version 4 of the driver and its successors each have their own way to ask for bytes.
  const asBytes = { returnBuffers: true, typeMapping: { [redis.RESP_TYPES?.BLOB_STRING]: Buffer } }
  const send = <T>(...command: (string | Buffer)[]) => client.sendCommand<T>(command, asBytes)
  function run(script: string, key: string, ...args: (string | Buffer)[]) {
    const keys = [
      entryOf(key),
      `${prefix}lock:${key}`,
      `${prefix}hits:${key}`,
      indexOf(key.slice(-8)),
      indexOf(key.slice(-16)),
    ]
    return send<number>('EVAL', script, '5', ...keys, ...args, key)
  }

  async function scan(pattern: string): Promise<string[]> {
    const names = new Set<string>()
    let cursor = '0'
    do {
      const [next, found] = await send<[Buffer, Buffer[]]>('SCAN', cursor, 'MATCH', prefix + pattern, 'COUNT', '5000')
      for (const name of found) names.add(String(name))
      cursor = String(next)
    } while (cursor !== '0')
    return [...names]
  }
  const list = async (suffix: string) => (await scan(`entry:*${suffix}`)).map((name) => name.slice(-64))

  return {
    async get(key, limit) {
      const bytes = await send<Buffer | null>(
        ...(limit === undefined ? ['GET', entryOf(key)] : ['GETRANGE', entryOf(key), '0', `${limit - 1}`]),
      )
      return bytes?.length ? bytes : undefined
    },
    put: async (key, bytes) => void (await run(PUT, key, bytes)),
    delete: async (key) => void (await run(DELETE, key)),
    list,
    related: async (suffix) => (await send<Buffer[]>('ZREVRANGE', indexOf(suffix), '0', '-1')).map(String),
    touch: async (key) => void (await run(TOUCH, key)),
    async idle() {
      const keys = await list('')
      const left = await Promise.all(keys.map((key) => send<number>('PTTL', entryOf(key))))
      return keys.flatMap((key, i) => (left[i]! < 0 ? [] : [[key, IDLE_TTL - left[i]!]]))
    },
    clear: async () => void (await Promise.all((await scan('*')).map((name) => send('DEL', name)))),
    acquire: async (key, token, steal) => (await run(ACQUIRE, key, token, `${steal}`)) === 1,
    renew: async (key, token) => void (await run(RENEW, key, token)),
    commit: async (key, token, bytes) => (await run(COMMIT, key, token, bytes)) === 1,
    release: async (key, token) => void (await run(RELEASE, key, token)),
    async countHit(key, id) {
      const place = await run(COUNT, key, id)
      return place < 0 ? Infinity : place
    },
    close: async () => (client.destroy ?? client.disconnect).call(client),
  }
}
