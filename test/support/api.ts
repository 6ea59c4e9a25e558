// A loopback API with state, for replay's conversations. Any first segment is a collection of records:
//   POST /jugs, GET /jugs, and GET, PUT or DELETE /jugs/:id
// Ids count from 1, or are random in a collection whose name begins with `random`. `?quiet` leaves the id out of a
// POST's answer, and `?wait=20` delays any answer.
import { randomUUID } from 'node:crypto'
import http from 'node:http'
import { setTimeout as sleep } from 'node:timers/promises'
import { onTestFinished } from 'vitest'
import { listen } from './servers.ts'

function answerFrom(records, { method, body, name, id, query }, api) {
  if (method === 'POST' && !id) {
    const given = name.startsWith('random') ? randomUUID() : `${records.given.size + 1}`
    records.given.add(given)
    records.set(given, { id: given, name: body.name })
    return [201, query.has('quiet') ? {} : { id: given }]
  }
  if (!id) return [200, [...records.values()]]
  if (method !== 'GET' && !records.given.has(id)) api.strays.push(`${method} /${name}/${id}`)
  if (!records.has(id)) return [404, { error: 'no such record' }]
  if (method === 'PUT') records.get(id).name = body.name
  if (method === 'DELETE') records.delete(id)
  return [200, records.get(id) ?? {}]
}

/** `routes` answer by first segment, with `[status, value, headers]`. Each is also given `state`, which `reset` empties. */
export async function startApi(routes = {}) {
  let state = {}
  const server = http.createServer(async (request, response) => {
    if (api.isDown) return request.destroy()
    const text = String(Buffer.concat(await request.toArray()))
    const { pathname, searchParams: query } = new URL(request.url, api.url)
    const [, name, id] = pathname.split('/')
    const { method, headers } = request
    const body = /json/.test(headers['content-type']) && text ? JSON.parse(text) : undefined
    const asked = { method, headers, name, id, query, text, body, state }
    api.requests.push(`${method} ${pathname}`)
    const records = () => (state[`/${name}`] ??= Object.assign(new Map(), { given: new Set() }))
    const [status, value, more] = await (routes[name]?.(asked) ?? answerFrom(records(), asked, api))
    const json = JSON.stringify(value)
    if (query.has('wait')) await sleep(Number(query.get('wait')))
    response.writeHead(status, { 'content-type': 'application/json', ...more }).end(json)
  })
  const port = await listen(server)
  const api = {
    port,
    url: `http://127.0.0.1:${port}`,
    settings: `{ replayHosts: ['127.0.0.1:${port}'] }`,
    routes,
    requests: [],
    /** The changes that came with an id which this state never gave. */
    strays: [],
    isDown: false,
    reset() {
      state = {}
      api.requests = []
    },
    /** Source text that defines `send`, `get` and `post`. */
    client: `const send = (method, path, body, headers) => fetch('http://127.0.0.1:${port}' + path, { method, body: JSON.stringify(body), headers: { 'content-type': 'application/json', ...headers } })
      const get = async (path, headers) => (await send('GET', path, undefined, headers)).json()
      const post = async (path, body) => (await send('POST', path, body)).json();`,
    /** Runs a project against a fresh state, or with `--frozen-memo` against none. Its result also has what was `sent`. */
    async run(project, ...args) {
      api.reset()
      api.isDown = args.includes('--frozen-memo') || args.at(-1)?.isDown === true
      const result = await project.run(...args)
      return { ...result, sent: api.requests }
    },
  }
  onTestFinished(() => void server.close().closeAllConnections())
  return api
}
