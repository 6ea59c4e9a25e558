import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { json } from 'node:stream/consumers'
import { setTimeout as sleep } from 'node:timers/promises'
import { PGlite } from '@electric-sql/pglite'
import { PGLiteSocketServer } from '@electric-sql/pglite-socket'

export async function startDatabase() {
  const db = await PGlite.create()
  await db.exec(`create table reviews (id int primary key, stars int not null, text text not null);
    insert into reviews values (1, 5, 'sturdy'), (2, 2, 'noisy'), (3, 4, 'quick')`)
  const server = new PGLiteSocketServer({ db, host: '127.0.0.1', port: 0 })
  await server.start()
  return { url: `postgres://postgres@${server.getServerConn()}/postgres`, stop: () => server.stop() }
}

/** Repeats the prompt, a word at a time. */
export async function startModel() {
  const server = createServer(async (request, response) => {
    const { messages } = (await json(request)) as { messages: { content: string }[] }
    response.writeHead(200, { 'content-type': 'text/event-stream' })
    for (const word of messages[0]!.content.split(/(?= )/)) {
      await sleep(300)
      response.write(`data: ${JSON.stringify({ choices: [{ index: 0, delta: { content: word } }] })}\n\n`)
    }
    response.end('data: [DONE]\n\n')
  })
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return { url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, stop: () => void server.close() }
}
