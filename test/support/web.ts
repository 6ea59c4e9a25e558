// A loopback server for replay's tests. Every answer is made from the request and from how many came before it.
import fs from 'node:fs'
import http from 'node:http'
import https from 'node:https'
import os from 'node:os'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import zlib from 'node:zlib'
import { listen, makeCertificate } from './servers.ts'

const json = (response, value, status = 200) =>
  response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value))
const compressed =
  (encoding, compress) =>
  (response, { said }) =>
    response.writeHead(200, { 'content-encoding': encoding }).end(compress(said))

async function events(response, all, pause = 5) {
  response.writeHead(200, { 'content-type': 'text/event-stream' })
  for (const data of all) {
    if (response.destroyed) return
    response.write(`data: ${typeof data === 'string' ? data : JSON.stringify(data)}\n\n`)
    await sleep(pause)
  }
  response.end()
}

const ROUTES = {
  gzip: compressed('gzip', zlib.gzipSync),
  brotli: compressed('br', zlib.brotliCompressSync),
  redirect: (response) => response.writeHead(302, { location: '/moved' }).end(),
  cookies: (response) =>
    response.writeHead(200, 'Fine', ['Set-Cookie', 'a=1', 'X-Between', 'é', 'Set-Cookie', 'b=2']).end(),
  empty: (response) => response.writeHead(204).end(),
  missing: (response) => json(response, {}, 404),
  broken: (response) => json(response, {}, 503),
  events: (response) => events(response, ['a', 'b', 'c'], 400),
  endless: (response) => events(response, Array(6000).fill('a'), 20),
  large: (response) => response.end(Buffer.alloc(300_000, 'a')),
  slow: (response) => sleep(400).then(() => response.end()),
  async cut(response) {
    response.writeHead(200, { 'content-length': 100 }).write('half')
    await sleep(20)
    response.destroy()
  },
  job: (response, { count }) => json(response, count % 3 ? 'running' : 'done'),
  flaky: (response, { count }) => json(response, 'fine', count === 1 ? 503 : 200),
  graphql: (response, { said }) => json(response, { data: { said } }),
  bucket: (response, { said }) =>
    response.end(`<ListBucketResult><Name>${said.replace(/[&<]/g, '')}</Name></ListBucketResult>`),
  rpc(response, { body, name }) {
    const reply = ({ id, method, params }) => ({
      id,
      jsonrpc: '2.0',
      result: method === 'eth_chainId' ? '0x1' : `0x${name.length}${params[0]?.at(-1) ?? ''}`,
    })
    json(response, Array.isArray(JSON.parse(body)) ? JSON.parse(body).map(reply) : reply(JSON.parse(body)))
  },
  model(response, { body, name }) {
    const { stream, messages } = JSON.parse(body)
    const content = `${name} heard ${messages.at(-1).content}`
    if (stream) {
      return events(response, [
        ...content.split(/(?= )/).map((word) => ({ choices: [{ index: 0, delta: { content: word } }] })),
        '[DONE]',
      ])
    }
    json(response, { choices: [{ index: 0, finish_reason: 'stop', message: { role: 'assistant', content } }] })
  },
}

export async function startWeb({ name = 'web', isSecure = false } = {}) {
  const requests = []
  const dir = fs.mkdtempSync(path.join(os.tmpdir(), 'web-'))
  const { cert, key } = isSecure ? makeCertificate(dir) : {}
  const server = isSecure
    ? https.createServer({ cert: fs.readFileSync(cert), key: fs.readFileSync(key) })
    : http.createServer()
  server.on('request', async (request, response) => {
    const body = await request.toArray().then(
      (chunks) => String(Buffer.concat(chunks)),
      () => '',
    )
    const { url, method, headers } = request
    requests.push(url)
    response.sendDate = false
    const who = headers.authorization?.replace(/^AWS4.*/, 'signed')
    const said = [web.name, method, url, who, body.replace(/-{2,}[\w-]+/g, '--').slice(0, 300)]
      .filter(Boolean)
      .join(' ')
    const route = ROUTES[/^\/(\w*)/.exec(url)[1]] ?? (() => json(response, { said }))
    route(response, { said, body, name: web.name, count: requests.filter((each) => each === url).length })
  })
  server.on('upgrade', (request, socket) => {
    requests.push(request.url)
    socket.end('HTTP/1.1 101 Switching\r\nConnection: upgrade\r\nUpgrade: websocket\r\n\r\n')
  })
  const port = await listen(server)
  const stop = () => [server.close().closeAllConnections(), fs.rmSync(dir, { recursive: true, force: true })]
  const web = { name, port, url: `http${isSecure ? 's' : ''}://127.0.0.1:${port}`, cert, requests, stop }
  return web
}
