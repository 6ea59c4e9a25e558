// Notices the traffic of a replayed call that no hook has seen.
import net from 'node:net'
import { Duplex } from 'node:stream'
import { symbolValue } from '../base/reflect.ts'
import { load } from '../base/system.ts'
import { patch } from './driver.ts'
import type { Address } from './hosts.ts'
import { recorderFor } from './scope.ts'

/** The ports to which a hooked client has spoken. */
const known = new Set<number>()
const knownHosts = new Set<string>()
const hosts = new WeakMap<net.Socket, Address>()

export function speaksKnownProtocol({ host, port }: Address): void {
  known.add(port)
  knownHosts.add(`${host}:${port}`)
}

let isHttp2Watched = false

/** HTTP/2, and so gRPC, writes to its socket from native code. Only a session shows the class that has `request`. */
export function watchHttp2(): void {
  if (isHttp2Watched || !Reflect.get(process, 'moduleLoadList').includes('NativeModule http2')) return
  isHttp2Watched = true
  const createConnection = () => new Duplex({ read() {}, write() {} })
  const idle: import('node:http2').ClientHttp2Session = load('node:http2').connect('http://localhost', {
    createConnection,
  })
  idle.on('error', () => {}).destroy()
  patch(Object.getPrototypeOf(idle) as typeof idle, 'request', (session, request, args: unknown[]) => {
    const [, host, port] = /^(.*):(\d+)$/.exec(String(symbolValue(session, 'authority'))) ?? []
    const address = { host: host ?? 'a server', port: Number(port ?? 0) }
    // undici speaks it beneath the hook that has seen the request.
    const recorder = knownHosts.has(nameOf(address)) ? undefined : recorderFor(address)
    recorder?.pass(nameOf(address), 'it speaks HTTP/2 through node:http2')
    return request(...args)
  })
}

const nameOf = ({ host, port }: Address) => `${host}${port ? `:${port}` : ''}`

/** Undefined for the process's own output and channels, and for the server's end of a connection. */
function addressOf(socket: net.Socket): Address | undefined {
  if (hosts.has(socket)) return hosts.get(socket)
  const isClient = socket.remotePort && !Reflect.get(socket, 'server') && !Reflect.get(socket, '_server')
  return isClient
    ? { host: Reflect.get(socket, '_host') ?? socket.remoteAddress!, port: socket.remotePort! }
    : undefined
}

export function watchSockets(onConnect: () => void): void {
  patch(net.Socket.prototype, 'connect', (socket, connect, args: unknown[]) => {
    onConnect()
    const [first, second] = args.flat() as [net.TcpSocketConnectOpts & { path?: string }, unknown]
    const byPosition = { port: first, host: typeof second === 'string' ? second : undefined, path: undefined }
    const { host = 'localhost', port, path } = typeof first === 'object' ? first : byPosition
    hosts.set(socket, path ? { host: path, port: 0 } : { host, port: Number(port) })
    return connect(...args)
  })
  const reported = new WeakMap<net.Socket, object>()
  patch(net.Socket.prototype, 'write', (socket, write, args: unknown[]) => {
    const address = addressOf(socket)
    const recorder = address && !known.has(address.port) ? recorderFor(address) : undefined
    if (recorder && reported.get(socket) !== recorder) {
      reported.set(socket, recorder)
      recorder.pass(nameOf(address!), 'testmemo does not know its protocol, or this version of its driver')
    }
    return write(...args)
  })
}
