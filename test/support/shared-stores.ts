// The servers of the shared stores, and a wire to one that can be made slow, cut, or led to another.
import net from 'node:net'
import { Transform } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { BSON, MongoClient } from 'mongodb'
import { createClient } from 'redis'
import { toNamespace } from '../../packages/core/src/store/shared/address.ts'
import { S3_ENV, startS3 } from './s3.ts'
import { lacksPostgres, lacksRedis, listen, startMongo, startPostgres, startRedis } from './servers.ts'

Object.assign(process.env, S3_ENV)

export async function askRedis({ url }, ...command) {
  const client = await createClient({ url }).connect()
  return client.sendCommand(command).finally(() => client.destroy())
}

const NO_SPACE = `create function no_space() returns trigger language plpgsql as $$ begin raise disk_full; end $$;
  create trigger no_space before insert or update on testmemo_v1 execute function no_space()`

/** MongoDB's stand-in cannot be filled, so the wire answers its writes as a full server does. */
function refuseMongoWrite(message) {
  if (!/^(insert|update|findAndModify)\0/.test(message.toString('latin1', 26, 42))) return undefined
  const reply = Buffer.concat([Buffer.alloc(21), BSON.serialize({ ok: 0, code: 14031, errmsg: 'out of disk space' })])
  for (const [at, value] of [
    [0, reply.length],
    [8, message.readInt32LE(4)],
    [12, 2013],
  ]) {
    reply.writeInt32LE(value, at)
  }
  return reply
}

async function ageRedis(server, ms) {
  for (const name of await askRedis(server, 'KEYS', '*')) {
    await askRedis(server, 'PEXPIRE', name, `${(await askRedis(server, 'PTTL', name)) - ms}`)
  }
}

async function ageMongo({ url }, ms) {
  const client = new MongoClient(url)
  try {
    const slots = client.db().collection('testmemo_v1')
    // The server at MONGODB_URL may hold other projects' entries.
    for (const { _id, expiresAt } of await slots.find({ namespace: toNamespace('project') }).toArray()) {
      await slots.updateOne({ _id }, { $set: { expiresAt: new Date(expiresAt - ms) } })
    }
  } finally {
    await client.close()
  }
}

/** `fill` makes a server refuse writes, and `age` moves back its record of when each entry was last used. */
export const SERVERS = [
  {
    name: 'Redis',
    start: startRedis,
    isMissing: lacksRedis,
    fill: (server) => askRedis(server, 'CONFIG', 'SET', 'maxmemory', '1'),
    age: ageRedis,
  },
  {
    name: 'PostgreSQL',
    start: startPostgres,
    isMissing: lacksPostgres,
    fill: (server) => server.sql(NO_SPACE),
    age: (server, ms) => server.sql(`update testmemo_v1 set used_at = used_at - interval '${ms} ms'`),
  },
  { name: 'MongoDB', start: startMongo, fill: (_, wire) => (wire.intercept = refuseMongoWrite), age: ageMongo },
  { name: 'S3', start: startS3, fill: (server) => (server.isFull = true), age: (server, ms) => server.age(ms) },
]

const PORT = /(?<=127\.0\.0\.1:)\d+/

/** `latency` is in milliseconds, and `bytesPerMs` limits each connection's upload. */
export async function wireTo(server) {
  const sockets = new Set()
  const wire = { server, latency: 0, bytesPerMs: Infinity, sent: [], intercept: undefined }
  const proxy = net.createServer({ noDelay: true }, (near) => {
    const far = net.connect({ port: Number(PORT.exec(wire.server.url)[0]), host: '127.0.0.1', noDelay: true })
    const slowly = new Transform({
      async transform(bytes, _, done) {
        wire.sent.push(bytes.toString('latin1', 0, 200))
        const reply = wire.intercept?.(bytes)
        if (reply) return done(null, void near.write(reply))
        const ms = wire.latency + bytes.length / wire.bytesPerMs
        if (ms > 0) await sleep(ms)
        done(null, bytes)
      },
    })
    near.pipe(slowly).pipe(far).pipe(near)
    for (const socket of [near, far]) {
      sockets.add(socket.on('error', () => {}).on('close', () => [near, far].forEach((each) => each.destroy())))
    }
  })
  const cut = () => sockets.forEach((socket) => socket.destroy())
  return Object.assign(wire, {
    url: server.url.replace(PORT, await listen(proxy)),
    cut,
    stop: () => cut(proxy.close()),
  })
}
