// The HTTP requests of a test file, as Node and undici announce them.
import { subscribe } from 'node:diagnostics_channel'
import type { ClientRequest, IncomingMessage } from 'node:http'
import net from 'node:net'
import { attempt } from '../../base/attempt.ts'
import { stopwatch } from '../../base/system.ts'
import { natureOf } from '../../replay/http/nature.ts'
import { connectionOf, portOf } from '../../replay/http/parts.ts'
import { noticeCalls } from '../../watch/hooks/wrap.ts'
import { currentTrail } from './callers.ts'
import { current, type Request } from './log.ts'

interface Announced {
  request: ClientRequest & { origin?: string }
  response: IncomingMessage
}

const underWay = new WeakMap<object, Omit<Request, 'port'>>()

/** A subscriber's error would end the process. */
const on = (name: string, notice: (message: Announced) => void) =>
  subscribe(name, (message) => void attempt(() => notice(message as Announced)))

function begin(request: Announced['request'], origin: URL): void {
  const span = current.log?.begin()
  const head = { method: request.method, origin, path: request.path, headers: [], connection: connectionOf('', {}) }
  const isChange = natureOf(head, Buffer.from('{}'), []) === 'change'
  if (span) underWay.set(request, { ...span, host: origin.hostname, isChange })
}

function answered(request: object, port: number | undefined): Request | undefined {
  const begun = underWay.get(request)
  if (!begun || !port) return undefined
  const whole = { ...begun, port, to: stopwatch() }
  current.log?.requests.push(whole)
  return whole
}

export function hookHttp(): void {
  on('undici:request:create', ({ request }) => begin(request, new URL(request.origin!)))
  on('undici:request:trailers', ({ request }) => answered(request, portOf(new URL(request.origin!))))
  on('http.client.request.start', ({ request }) => {
    const host = net.isIPv6(request.host) ? `[${request.host}]` : request.host
    begin(request, new URL(`${request.protocol}//${host}`))
  })
  on('http.client.response.finish', ({ request, response }) => {
    // A mock's socket has no handle.
    const whole = answered(request, Reflect.get(response.socket, '_handle') && response.socket.remotePort)
    if (whole) response.once('end', () => (whole.to = stopwatch()))
  })
  noticeCalls(net.Server.prototype, 'listen', () => current.log?.noteEffect(currentTrail()))
}
