// Real servers on loopback, each on a free port with its data in a temporary folder.
import { execFileSync, spawn, spawnSync } from 'node:child_process'
import fs from 'node:fs'
import http from 'node:http'
import net from 'node:net'
import os from 'node:os'
import path from 'node:path'
import pg from 'pg'
import { until } from './process.ts'
import { REPO } from './runners.ts'

export const PASSWORD = 'hunter2-p4ss'

export async function listen(server) {
  await new Promise((done) => server.listen(0, '127.0.0.1', done))
  return server.address().port
}

export async function freePort() {
  const server = net.createServer()
  const port = await listen(server)
  await new Promise((done) => server.close(done))
  return port
}

const accepts = (port) =>
  new Promise((done) => {
    const socket = net.connect(port, '127.0.0.1', () => done(Boolean(socket.destroy()))).on('error', () => done(false))
  })

const isInstalled = (command) => !spawnSync(command, ['--version']).error
const debianPostgres = fs.existsSync('/usr/lib/postgresql')
  ? fs.readdirSync('/usr/lib/postgresql').sort().at(-1)
  : undefined
/** E2E_POSTGRES names the `bin` folder of another version. Put that on the PATH too, for its pg_dump. */
const postgresFolder = process.env.E2E_POSTGRES ?? (debianPostgres && `/usr/lib/postgresql/${debianPostgres}/bin`)
const postgresTool = (name) => (postgresFolder ? `${postgresFolder}/${name}` : name)

/** In CI a missing server is a failure, not a skip. */
export const lacksPostgres = !process.env.CI && !isInstalled(postgresTool('initdb'))
export const lacksMariadb = !process.env.CI && !isInstalled('mariadbd')
export const lacksPgbouncer = !process.env.CI && !isInstalled('pgbouncer')
export const lacksRedis = !process.env.CI && !isInstalled('redis-server')

/** A certificate for 127.0.0.1, which is its own authority. */
export function makeCertificate(dir) {
  const [cert, key] = [path.join(dir, 'cert.pem'), path.join(dir, 'key.pem')]
  const request =
    'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=localhost -addext subjectAltName=IP:127.0.0.1,DNS:localhost'
  execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], { stdio: 'ignore' })
  fs.chmodSync(key, 0o600)
  return { cert, key }
}

export async function serve(command, args, port, dir) {
  const child = spawn(command, args, { stdio: 'ignore' })
  const exited = new Promise((done) => child.on('exit', done))
  await until(() => accepts(port), command)
  return async () => {
    child.kill('SIGKILL')
    await exited
    if (dir) fs.rmSync(dir, { recursive: true, force: true })
  }
}

export async function startRedis() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'redis-'))
  const [port, tlsPort] = [await freePort(), await freePort()]
  const { cert, key } = makeCertificate(dir)
  const settings = {
    bind: '127.0.0.1',
    port,
    'tls-port': tlsPort,
    'tls-cert-file': cert,
    'tls-key-file': key,
    'tls-auth-clients': 'no',
    requirepass: PASSWORD,
    save: '',
    dir,
  }
  const stop = await serve(
    'redis-server',
    Object.entries(settings).flatMap(([name, value]) => [`--${name}`, `${value}`]),
    port,
    dir,
  )
  return {
    url: `redis://:${PASSWORD}@127.0.0.1:${port}`,
    tlsUrl: `rediss://:${PASSWORD}@127.0.0.1:${tlsPort}`,
    cert,
    stop,
  }
}

export async function startPostgres() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'postgres-'))
  const [data, port] = [path.join(dir, 'data'), await freePort()]
  const { cert, key } = makeCertificate(dir)
  fs.writeFileSync(path.join(dir, 'password'), PASSWORD)
  // PostgreSQL refuses to run as root.
  const asOwner = process.getuid() === 0 ? ['runuser', '-u', 'postgres', '--'] : []
  if (asOwner.length > 0) execFileSync('chown', ['-R', 'postgres', dir])
  const tool = (name, ...args) => {
    const [command, ...rest] = [...asOwner, postgresTool(name), '-D', data, ...args]
    execFileSync(command, rest, { stdio: 'ignore', cwd: dir })
  }
  tool(
    'initdb',
    '-U',
    'tester',
    '-A',
    'scram-sha-256',
    `--pwfile=${dir}/password`,
    '--no-sync',
    '-E',
    'UTF8',
    '--no-locale',
  )
  const options = `-p ${port} -h 127.0.0.1 -k ${dir} -c fsync=off -c ssl=on -c ssl_cert_file=${cert} -c ssl_key_file=${key}`
  const start = () => tool('pg_ctl', '-o', options, '-l', `${dir}/log`, '-w', 'start')
  const halt = () => fs.existsSync(path.join(data, 'postmaster.pid')) && tool('pg_ctl', '-m', 'immediate', '-w', 'stop')
  start()
  const urlOf = (database) => `postgres://tester:${PASSWORD}@127.0.0.1:${port}/${database}`
  return {
    url: urlOf('postgres'),
    tlsUrl: `${urlOf('postgres').replace('127.0.0.1', 'localhost')}?sslmode=verify-full&sslrootcert=${cert}`,
    socketUrl: `postgres://tester:${PASSWORD}@${encodeURIComponent(dir)}:${port}/postgres`,
    port,
    cert,
    urlOf,
    start,
    halt,
    async sql(text, database = 'postgres') {
      const client = new pg.Client(urlOf(database))
      await client.connect()
      return client.query(text).finally(() => client.end())
    },
    async stop() {
      halt()
      fs.rmSync(dir, { recursive: true, force: true })
    },
  }
}

/** In front of a server from `startPostgres`. */
export async function startPgbouncer(server, mode) {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'pgbouncer-'))
  const port = await freePort()
  const own = `listen_addr = 127.0.0.1\nlisten_port = ${port}\nunix_socket_dir =\nauth_type = any\npool_mode = ${mode}`
  const databases = `* = host=127.0.0.1 port=${server.port} user=tester password=${PASSWORD}`
  fs.writeFileSync(`${dir}/ini`, `[databases]\n${databases}\n[pgbouncer]\n${own}\n`)
  const stop = await serve(
    'pgbouncer',
    [...(process.getuid() === 0 ? ['-u', 'postgres'] : []), `${dir}/ini`],
    port,
    dir,
  )
  return { url: server.url.replace(`:${server.port}`, `:${port}`), stop }
}

export async function startMariadb() {
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'mariadb-'))
  const port = await freePort()
  const settings = `--innodb-log-file-size=4M --innodb-flush-log-at-trx-commit=0 --bind-address=127.0.0.1 --socket=s --skip-grant-tables --port=${port}`
  const asRoot = process.getuid() === 0 ? ['--user=root'] : []
  const stop = await serve(
    'mariadbd',
    ['--no-defaults', `--datadir=${dir}`, ...settings.split(' '), ...asRoot],
    port,
    dir,
  )
  const urlOf = (database) => `mysql://tester@127.0.0.1:${port}/${database}`
  async function sql(text, database = '') {
    const { createConnection } = await import('mysql2/promise')
    const connection = await createConnection({ uri: urlOf(database), multipleStatements: true })
    return { rows: (await connection.query(text).finally(() => connection.end()))[0] }
  }
  return { urlOf, sql, stop }
}

/** The server at MONGODB_URL, or a wire-compatible one. */
export async function startMongo() {
  if (process.env.MONGODB_URL) return { url: process.env.MONGODB_URL, stop: async () => {} }
  const port = await freePort()
  const congo = fs.realpathSync(path.join(REPO, 'test/node_modules/@push.rocks/smartmongo/dist_ts/congodb/index.js'))
  const script = `const { CongoServer } = await import(${JSON.stringify(congo)}); await new CongoServer({ port: ${port}, host: '127.0.0.1' }).start()`
  return {
    url: `mongodb://127.0.0.1:${port}/cache?directConnection=true`,
    stop: await serve(process.execPath, ['--input-type=module', '-e', script], port),
  }
}

/** Answers with its own name, the path, and how many requests it has had. */
export async function startApi(name = 'api') {
  const api = { requests: 0, status: 200 }
  const server = http.createServer((request, response) => {
    response.writeHead(api.status, { 'content-type': 'application/json', 'set-cookie': ['a=1', 'b=2'] })
    const body = { name, path: request.url, request: ++api.requests }
    response.end(JSON.stringify(request.url.includes('/trpc/') ? { result: { data: body } } : body))
  })
  const url = `http://127.0.0.1:${await listen(server)}`
  return Object.assign(api, { url, stop: () => server.close().closeAllConnections() })
}
